package dev.bristlecone.bench.work;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.history.UndoStack;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * An undo and a redo of a step that changed one key, after many untracked edits. Its rival is one
 * bare edit. Both take the same keys in turn, so that they meet the same caches.
 */
public class Undos extends Probing {
  private static final int STACKS = 1024;
  private static final int UNTRACKED_EDITS = 10_000;

  private record Edit(Object key, UndoStack<OrderedMap<Object, Object>> stack) {}

  private final List<Edit> edits = new ArrayList<>();
  private int next;

  @Setup
  @SuppressWarnings("unchecked") // The contender builds an OrderedMap.
  public void setUp() {
    Object[] stored = drawKeys(true);
    var first = (OrderedMap<Object, Object>) keys.contender(Library.AVL).grow(stored);
    int stepKeys = Math.min(STACKS, size / 2);
    OrderedMap<Object, Object> refreshed = first;
    for (int edit = 0; edit < UNTRACKED_EDITS; edit++) {
      refreshed = refreshed.put(stored[stepKeys + edit % (size - stepKeys)], edit);
    }
    for (int index = 0; index < STACKS; index++) {
      Object key = Keys.copy(stored[index % stepKeys]);
      var stack =
          UndoStack.of(first, OrderedMap::replay)
              .commit("Edit", first.put(key, "edited"))
              .commitUntracked(refreshed.put(key, "edited"));
      check(stack.undo().current().equals(refreshed));
      edits.add(new Edit(key, stack));
    }
    settle();
  }

  @Benchmark
  public Object run() {
    Edit edit = edits.get(next++ & (STACKS - 1));
    return library == Library.BARE_AVL
        ? edit.stack.current().put(edit.key, "again")
        : edit.stack.undo().redo();
  }
}
