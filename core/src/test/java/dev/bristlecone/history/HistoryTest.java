package dev.bristlecone.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
  @Property(tries = 200, seed = "12")
  void matchesTwoStacks(@ForAll @Size(max = 300) List<@IntRange(max = 99) Integer> steps) {
    History<Integer> history = History.of(-1);
    ArrayDeque<Integer> past = new ArrayDeque<>();
    ArrayDeque<Integer> future = new ArrayDeque<>();
    int current = -1;
    int limit = Integer.MAX_VALUE;
    int next = 0;
    for (int step : steps) {
      if (step % 10 < 3) {
        history = history.undo();
        current = shift(past::pollLast, future::addFirst, current);
      } else if (step % 10 < 5) {
        history = history.redo();
        current = shift(future::pollFirst, past::addLast, current);
      } else if (step > 95) {
        limit = next % 40;
        history = history.withLimit(limit);
      } else {
        past.addLast(current);
        future.clear();
        current = next++;
        history = history.commit(current);
      }
      while (past.size() > limit) {
        past.removeFirst();
      }
      assertEquals(
          List.of(
              List.copyOf(past), current, List.copyOf(future), !past.isEmpty(), !future.isEmpty()),
          List.of(
              history.past(),
              history.current(),
              history.future(),
              history.canUndo(),
              history.canRedo()));
    }
  }

  private static int shift(Supplier<Integer> from, Consumer<Integer> to, int current) {
    Integer reached = from.get();
    if (reached == null) {
      return current;
    }
    to.accept(current);
    return reached;
  }

  @Test
  void aCommitDropsTheRedoSide() {
    History<Integer> history = History.of(1).withLimit(5).commit(2).commit(3).undo().commit(9);
    assertFalse(history.canRedo());
    assertEquals(2, history.undo().current());
  }

  @Test
  void stepsThatChangeNothingReturnTheSameInstance() {
    History<String> history = History.of(null);
    Stream.of(history.undo(), history.redo(), history.commit(null))
        .forEach(same -> assertSame(history, same));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 40, 1100})
  void versionsThatCannotBeReachedAreCollected(int limit) {
    Versioned<Object> versioned = Versioned.of(new Object(), limit);
    List<WeakReference<Object>> all = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      if (i % 7 == 0) {
        versioned.undo();
      }
      all.add(new WeakReference<>(versioned.update(old -> new Object())));
    }
    System.gc();
    assertEquals(limit + 1, all.stream().filter(version -> version.get() != null).count());
    assertEquals(limit, versioned.history().past().size());
  }

  @Test
  void badInputChangesNothing() {
    Versioned<Integer> versioned = Versioned.of(0);
    History<Integer> before = versioned.history();
    assertThrows(ArithmeticException.class, () -> versioned.update(n -> 1 / n));
    assertSame(before, versioned.history());
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Versioned.of(0, -1))
            .getMessage()
            .contains("negative"));
  }
}
