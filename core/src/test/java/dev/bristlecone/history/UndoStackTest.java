package dev.bristlecone.history;

import static dev.bristlecone.Fixtures.assertCausedBy;
import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.reflect.TypeToken;
import dev.bristlecone.Fixtures;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.history.UndoStack.Step;
import dev.bristlecone.storage.KnownSerializer;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UndoStackTest {
  private final UndoStack<OrderedMap<String, Integer>> start =
      UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);

  @Test
  void labelsFollowTheirSteps() {
    var stack =
        start
            .update("Add y", map -> map.put("y", 1))
            .update("Move", map -> map.put("x", 2))
            .amend(OrderedMap.of("x", 3, "y", 1))
            .update("Clear", OrderedMap::clear);
    assertEquals(List.of("Add y", "Move", "Clear"), labels(stack.undoSteps()));
    assertEquals("Clear", stack.nextUndo().label());
    assertNull(stack.nextRedo());

    var undone = stack.undo().undo();
    assertEquals(List.of("Move", "Clear"), labels(undone.redoSteps()));
    assertEquals("Move", undone.nextRedo().label());
    assertEquals("UndoStack[{x=1, y=1}, 1 to undo, 2 to redo]", undone.toString());
    assertEquals(stack.undoSteps(), undone.redo().redo().undoSteps());
  }

  @Test
  void whatChangesNothingReturnsTheSameStack() {
    var same = start.current();
    List.of(
            start.undo(),
            start.redo(),
            start.commit("Nothing", same),
            start.amend(same),
            start.commitUntracked(same),
            start.withLimit(start.limit()))
        .forEach(result -> assertSame(start, result));
    assertNotEquals(start, UndoStack.of(same, OrderedMap::replay));
  }

  @Test
  void aReplayerThatThrowsLeavesTheStackUsable() {
    AtomicInteger failures = new AtomicInteger(2);
    UndoStack.Replayer<Integer> flaky =
        (now, from, to) -> {
          if (failures.getAndDecrement() > 0) {
            throw new IllegalStateException("offline");
          }
          return now + to - from;
        };
    var stack = UndoStack.of(0, flaky).commit("Add 5", 5).commitUntracked(25);
    assertFails(IllegalStateException.class, "offline", () -> stack.undo().current());
    assertFails(IllegalStateException.class, "offline", () -> stack.amend(26).current());
    assertEquals(List.of(new Step<>("Add 5", 0, 5)), stack.undoSteps());
    assertEquals(20, stack.undo().current());
  }

  @Test
  void anUndoCostsWhatItsStepChanged() {
    AtomicInteger comparisons = new AtomicInteger();
    var map =
        IntStream.range(0, 50_000)
            .boxed()
            .collect(
                OrderedMap.<Integer, Integer>empty(Fixtures.countingOrder(comparisons))
                    .collector(n -> n, n -> n));
    var stack = UndoStack.of(map, OrderedMap::replay).commit("Edit", map.put(7, -1));
    for (int key = 10; key < 50_000; key += 5) {
      stack = stack.commitUntracked(stack.current().put(key, -1));
    }
    comparisons.set(0);
    var undone = stack.undo();
    var redone = undone.commitUntracked(undone.current().put(1, -1)).redo();
    assertTrue(comparisons.get() < 200, comparisons + " comparisons");
    assertEquals(stack.current().put(7, 7), undone.current());
    assertEquals(stack.current().put(1, -1), redone.current());
  }

  @Test
  void onlyTheEndsOfKeptStepsAndTheCurrentVersionStayAlive() {
    List<WeakReference<Object>> all = new ArrayList<>();
    UndoStack<Object> stack = UndoStack.<Object>of("", (now, from, to) -> to).withLimit(3);
    for (int n = 0; n < 5005; n++) {
      Object next = new Object();
      all.add(new WeakReference<>(next));
      stack = n % 100 == 0 ? stack.commit("Edit", next) : stack.commitUntracked(next);
    }
    System.gc();
    assertEquals(2 * 3 + 1, all.stream().filter(version -> version.get() != null).count());
    assertEquals(3, stack.undoSteps().size());
  }

  @Test
  void badInputIsNamed() {
    var map = start.current();
    Class<NullPointerException> npe = NullPointerException.class;
    assertFails(npe, "label", () -> start.commit(null, map).current());
    assertFails(npe, "label", () -> new Step<>(null, map, map).label());
    assertFails(npe, "function", () -> start.update("Edit", null).current());
    assertFails(npe, "replayer", () -> UndoStack.of(map, null));
    assertFails(npe, "steps", () -> UndoStack.restore(null, map, List.of(), OrderedMap::replay));
    List<Step<OrderedMap<String, Integer>>> holed = Arrays.asList(null, null);
    assertFails(npe, "A step", () -> UndoStack.restore(List.of(), map, holed, OrderedMap::replay));
    assertFails(IllegalArgumentException.class, "-1", () -> start.withLimit(-1).current());
    assertThrows(UnsupportedOperationException.class, () -> start.undoSteps().add(null));
  }

  @ParameterizedTest
  @EnumSource(KnownSerializer.class)
  void storingAStackFailsWithAdvice(KnownSerializer serializer) {
    var type = new TypeToken<UndoStack<String>>() {}.getType();
    var stack = UndoStack.of("a", (now, from, to) -> to).commit("Type", "ab");
    assertCausedBy("Store its steps", () -> serializer.writer().write(stack, type));
  }

  @Test
  void storedStepsRestoreTheStack() throws Exception {
    var stack = start.update("Add y", map -> map.put("y", 1)).update("Clear", OrderedMap::clear);
    stack = stack.undo().commitUntracked(OrderedMap.of("x", 1, "y", 1, "z", 9));
    var restored =
        UndoStack.restore(
            Fixtures.roundTrip(stack.undoSteps()),
            Fixtures.roundTrip(stack.current()),
            Fixtures.roundTrip(stack.redoSteps()),
            OrderedMap::replay);
    assertEquals(OrderedMap.of("x", 1, "z", 9), restored.undo().current());
    assertEquals(OrderedMap.of("z", 9), restored.redo().current());
  }

  @Test
  void aStepThatWasStoredEarlierStillOpens() throws Exception {
    var step = new Step<>("Move", OrderedMap.of("x", 1), OrderedMap.of("x", 2));
    byte[] stored = Files.readAllBytes(Path.of("src/test/resources/format-2/step.ser"));
    assertEquals(step, Fixtures.deserialize(stored));

    String json = "{\"label\":\"Move\",\"before\":{\"x\":1},\"after\":{\"x\":2}}";
    var type = new TypeReference<Step<OrderedMap<String, Integer>>>() {};
    assertEquals(step, new ObjectMapper().readValue(json, type));
  }

  private static List<String> labels(List<? extends Step<?>> steps) {
    return steps.stream().map(Step::label).toList();
  }
}
