package dev.bristlecone.history;

import static dev.bristlecone.Fixtures.assertMatches;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.bristlecone.Balancing;
import dev.bristlecone.Fixtures;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.history.UndoStack.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class UndoStackProperties {
  private static final int KEYS = 12;

  @Property(seed = "1", tries = 200)
  void withNoUntrackedChangesItIsAHistory(@ForAll long seed, @ForAll @IntRange(max = 9) int limit) {
    Random random = new Random(seed);
    History<Object> history = History.of(new Object()).withLimit(limit);
    UndoStack<Object> stack =
        UndoStack.of(
                history.current(),
                (now, from, to) -> {
                  throw new AssertionError("There is nothing to replay");
                })
            .withLimit(limit);
    for (int n = 0; n < 80; n++) {
      Object next = random.nextInt(5) == 0 ? history.current() : new Object();
      switch (random.nextInt(8)) {
        case 0, 1, 2 -> {
          history = history.commit(next);
          stack = stack.commit("step " + n, next);
        }
        case 3 -> {
          history = history.amend(next);
          stack = stack.amend(next);
        }
        case 4, 5 -> {
          history = history.undo();
          stack = stack.undo();
        }
        case 6 -> {
          history = history.redo();
          stack = stack.redo();
        }
        default -> {
          history = history.withLimit(random.nextInt(10));
          stack = stack.withLimit(history.limit());
        }
      }
      assertSame(history.current(), stack.current());
      assertEquals(history.past(), stack.undoSteps().stream().map(Step::before).toList());
      assertEquals(history.future(), stack.redoSteps().stream().map(Step::after).toList());
      assertEquals(
          List.of(history.canUndo(), history.canRedo()), List.of(stack.canUndo(), stack.canRedo()));
    }
  }

  @Property(seed = "2", tries = 300)
  void itMatchesALogOfChangesAndNeverAltersAnUntrackedValue(
      @ForAll long seed, @ForAll Balancing balancing) {
    Random random = new Random(seed);
    var stack = UndoStack.of(Fixtures.<Integer, String>empty(balancing), OrderedMap::replay);
    ChangeLog log = new ChangeLog();
    List<Runnable> checksOfOldVersions = new ArrayList<>();
    for (int n = 0; n < 80; n++) {
      int action = random.nextInt(7);
      int key = random.nextInt(KEYS);
      String value = random.nextInt(5) == 0 ? null : (action < 2 ? "theirs " : "ours ") + n;
      var before = stack.current();
      var next = value == null ? before.remove(key) : before.put(key, value);
      switch (action) {
        case 0, 1 -> {
          stack = stack.commitUntracked(next);
          log.write(key, value);
        }
        case 2, 3 -> {
          stack = stack.commit("step " + n, next);
          log.commit(key, value);
        }
        case 4 -> {
          stack = stack.amend(next);
          log.amend(key, value);
        }
        case 5 -> {
          if (stack.canUndo()) {
            assertSame(before, stack.undo().redo().current());
          }
          stack = stack.undo();
          log.revert(log.undo, log.redo);
          OrderedMap<Integer, String> theirs = before.filterValues(v -> v.startsWith("theirs"));
          assertEquals(theirs, stack.current().intersect(theirs));
        }
        default -> {
          stack = stack.redo();
          log.revert(log.redo, log.undo);
        }
      }
      assertEquals(log.undo.size(), stack.undoSteps().size());
      assertEquals(log.redo.size(), stack.redoSteps().size());
      var version = stack.current();
      NavigableMap<Integer, String> expected = new TreeMap<>(log.current);
      checksOfOldVersions.add(() -> assertMatches(expected, version));
    }
    checksOfOldVersions.forEach(Runnable::run);
  }

  /**
   * The model: a mutable map, and for each step the old and new value of each key that it wrote.
   */
  private static final class ChangeLog {
    private record Write(String from, String to) {}

    final NavigableMap<Integer, String> current = new TreeMap<>();
    final Deque<Map<Integer, Write>> undo = new ArrayDeque<>();
    final Deque<Map<Integer, Write>> redo = new ArrayDeque<>();

    Write write(int key, String value) {
      return new Write(value == null ? current.remove(key) : current.put(key, value), value);
    }

    void commit(int key, String value) {
      if (!Objects.equals(current.get(key), value)) {
        undo.push(new HashMap<>());
        amend(key, value);
      }
    }

    void amend(int key, String value) {
      redo.clear();
      if (!undo.isEmpty() && !Objects.equals(current.get(key), value)) {
        Map<Integer, Write> step = undo.peek();
        step.entrySet().removeIf(each -> !isInEffect(each.getKey(), each.getValue()));
        Write earlier = step.get(key);
        step.put(key, new Write(earlier == null ? current.get(key) : earlier.from, value));
      }
      write(key, value);
    }

    void revert(Deque<Map<Integer, Write>> source, Deque<Map<Integer, Write>> target) {
      if (!source.isEmpty()) {
        Map<Integer, Write> reverted = new HashMap<>();
        source
            .pop()
            .forEach(
                (key, write) -> {
                  if (isInEffect(key, write)) {
                    reverted.put(key, write(key, write.from));
                  }
                });
        target.push(reverted);
      }
    }

    private boolean isInEffect(int key, Write write) {
      return Objects.equals(current.get(key), write.to);
    }
  }
}
