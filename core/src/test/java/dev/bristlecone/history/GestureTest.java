package dev.bristlecone.history;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.history.UndoStack.Step;
import java.lang.ref.WeakReference;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gestures, and the dropping of empty steps. */
class GestureTest {
  /** A stack with two steps to undo and one to redo. */
  private final UndoStack<OrderedMap<String, Integer>> start =
      UndoStack.of(OrderedMap.of("x", 0), OrderedMap::replay)
          .update("Add a", map -> map.put("a", 1))
          .update("Add b", map -> map.put("b", 1))
          .update("Add c", map -> map.put("c", 1))
          .undo();

  private static UndoStack<OrderedMap<String, Integer>> drag(
      UndoStack<OrderedMap<String, Integer>> stack,
      UndoStack<OrderedMap<String, Integer>> start,
      int x) {
    return stack.commitGesture(start, "Drag", stack.current().put("x", x));
  }

  private static UndoStack<OrderedMap<String, Integer>> receive(
      UndoStack<OrderedMap<String, Integer>> stack, String key) {
    return stack.commitUntracked(stack.current().put(key, 9));
  }

  private static List<String> labels(UndoStack<?> stack) {
    return stack.undoSteps().stream().map(Step::label).toList();
  }

  @Test
  void aDragWhoseFirstMoveChangesNothingIsStillAStepOfItsOwn() {
    assertSame(start, drag(start, start, 0));
    var stack = drag(drag(drag(start, start, 0), start, 1), start, 2);
    assertEquals(List.of("Add a", "Add b", "Drag"), labels(stack));
    assertFalse(stack.canRedo());
    assertSame(start.current(), stack.undo().current());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, Integer.MAX_VALUE})
  void aGestureIsOneStepThatCanBeCancelledUnderAnyLimit(int limit) {
    var begun = start.withLimit(limit);
    var stack = begun;
    for (int x = 1; x <= 5; x++) {
      stack = receive(drag(receive(stack, "y"), begun, x), "z" + x % 2);
    }
    var expected = start.current().put("y", 9).put("z0", 9).put("z1", 9);
    assertEquals(Math.min(3, limit), stack.undoSteps().size());
    assertEquals(limit == 0 ? stack.current() : expected, stack.undo().current());

    var cancelled = stack.cancelGesture(begun);
    assertEquals(expected, cancelled.current());
    assertEquals(begun.undoSteps(), cancelled.undoSteps());
    assertEquals(expected.put("c", 1), cancelled.redo().current());
    assertSame(cancelled, cancelled.cancelGesture(begun));
    assertEquals(expected, drag(cancelled, begun, 7).cancelGesture(begun).current());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, Integer.MAX_VALUE})
  void cancellingDoesNothingUnlessTheGestureMadeTheOnlyStep(int limit) {
    var begun = start.withLimit(limit);
    var dragged = drag(begun, begun, 1);
    for (var stack :
        List.of(
            begun,
            receive(begun, "y"),
            begun.update("Drag", map -> map.put("x", 1)),
            dragged.update("Other", map -> map.put("y", 1)),
            drag(dragged.update("Other", map -> map.put("y", 1)), begun, 2),
            drag(begun.redo(), begun, 2),
            drag(begun.amend(OrderedMap.of()), begun, 2),
            drag(dragged, dragged, 2))) {
      assertSame(stack, stack.cancelGesture(begun));
    }
  }

  @Test
  void afterAnUndoOrAnotherCommitTheGestureAddsANewStep() {
    var dragged = drag(start, start, 1);
    var interrupted = dragged.update("Other", map -> map.put("y", 1));
    assertEquals(
        List.of("Add a", "Add b", "Drag", "Other", "Drag"),
        labels(drag(drag(interrupted, start, 2), start, 3)));
    assertEquals(List.of("Add a", "Drag"), labels(drag(dragged.undo().undo(), start, 2)));
    assertEquals(List.of("Add a", "Add b", "Drag", "Drag"), labels(drag(dragged, dragged, 2)));

    var resumed = drag(dragged.undo(), start, 2);
    assertEquals(List.of("Add a", "Add b", "Drag"), labels(resumed));
    assertEquals(start.redoSteps(), resumed.cancelGesture(start).redoSteps());
  }

  @Test
  void anAmendOrANewLimitDoesNotEndAGesture() {
    var dragged = drag(start, start, 1);
    var stack = drag(dragged.amend(dragged.current().put("y", 1)).withLimit(1), start, 2);
    assertEquals(start.current(), stack.undo().current());
    assertEquals(List.of("Add b"), labels(stack.cancelGesture(start)));
  }

  @Test
  void aGestureKeepsNoEarlierStackAlive() {
    var stack = UndoStack.<Object>of(new Object(), (current, from, to) -> to).withLimit(1);
    var first = new WeakReference<>(stack.current());
    stack = stack.commitGesture(stack, "One", "a");
    stack = stack.commitGesture(stack, "Two", "b");
    System.gc();
    assertNull(first.get());
    assertEquals("a", stack.undo().current());
  }

  @Test
  void emptyStepsAreDroppedUpToTheFirstThatChangesSomething() {
    assertSame(start, start.dropEmptySteps());
    assertEquals(List.of("Add a", "Add b"), labels(receive(start, "a").dropEmptySteps()));

    var overwritten = receive(receive(start, "b"), "c");
    var dropped = overwritten.dropEmptySteps();
    assertEquals(List.of("Add a"), labels(dropped));
    assertFalse(dropped.canRedo());
    assertSame(overwritten.current(), dropped.current());
    assertFalse(receive(overwritten, "a").dropEmptySteps().canUndo());
  }

  @Test
  void aDragThatReturnsToItsStartIsEmptyAndCanGoOn() {
    var back = drag(drag(start, start, 1), start, 0).dropEmptySteps();
    assertEquals(List.of("Add a", "Add b"), labels(back));
    var onward = drag(back, start, 2);
    assertEquals(List.of("Add a", "Add b", "Drag"), labels(onward));
    assertEquals(start.redoSteps(), onward.cancelGesture(start).redoSteps());
  }

  @Test
  void badInputIsNamed() {
    Class<NullPointerException> npe = NullPointerException.class;
    assertFails(npe, "start", () -> drag(start, null, 0).current());
    assertFails(npe, "start", () -> start.cancelGesture(null).current());
    assertFails(npe, "label", () -> start.commitGesture(start, null, start.current()).current());
  }
}
