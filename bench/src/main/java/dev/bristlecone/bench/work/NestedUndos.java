package dev.bristlecone.bench.work;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.history.Replayers;
import dev.bristlecone.history.UndoStack;
import dev.bristlecone.history.UndoStack.Replayer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * An undo of a step that changed one cell in a book of sheets, after many untracked edits to the
 * other cells of all the sheets. Its rival is the bare edit of that cell.
 */
public class NestedUndos extends Workload {
  public static final String DEEP = "nested undo, against a bare edit";
  public static final String ALL_OR_NOTHING = "nested undo under allOrNothing, against a bare edit";

  private static final int CELLS_IN_A_SHEET = 100;
  private static final int STACKS = 1024;
  private static final int UNTRACKED_EDITS = 10_000;

  private record Address(Object sheet, Object cell) {
    OrderedMap<Object, OrderedMap<Object, Object>> set(
        OrderedMap<Object, OrderedMap<Object, Object>> book, Object value) {
      return book.update(sheet, cells -> cells.put(cell, value));
    }
  }

  private record Edit(
      Address address, UndoStack<OrderedMap<Object, OrderedMap<Object, Object>>> stack) {}

  private final List<Edit> edits = new ArrayList<>();
  private int next;

  @Setup
  public void setUp() {
    List<Object> sheets = List.of(keys.first(size / CELLS_IN_A_SHEET));
    List<Object> cells = List.of(keys.first(CELLS_IN_A_SHEET));
    OrderedMap<Object, OrderedMap<Object, Object>> first =
        OrderedSet.<Object>copyOf(sheets)
            .withValues(sheet -> OrderedSet.<Object>copyOf(cells).<Object>withValues(cell -> cell));

    // The steps edit the first half of the cells, and the untracked edits the second half.
    SplittableRandom random = new SplittableRandom(1);
    int half = CELLS_IN_A_SHEET / 2;
    var refreshed = first;
    for (int edit = 0; edit < UNTRACKED_EDITS; edit++) {
      Object sheet = sheets.get(edit % sheets.size());
      refreshed = new Address(sheet, cells.get(half + random.nextInt(half))).set(refreshed, edit);
    }
    Replayer<OrderedMap<Object, OrderedMap<Object, Object>>> replayer =
        switch (job) {
          case DEEP -> Replayers.deep();
          case ALL_OR_NOTHING -> Replayers.allOrNothing(Replayers.deep());
          default -> throw unknownJob();
        };
    for (int index = 0; index < STACKS; index++) {
      Address address =
          new Address(
              Keys.copy(sheets.get(index % sheets.size())),
              Keys.copy(cells.get(random.nextInt(half))));
      var stack =
          UndoStack.of(first, replayer)
              .commit("Edit", address.set(first, "edited"))
              .commitUntracked(address.set(refreshed, "edited"));
      check(stack.undo().current().equals(refreshed));
      edits.add(new Edit(address, stack));
    }
    settle();
  }

  @Benchmark
  public Object run() {
    Edit edit = edits.get(next++ & (STACKS - 1));
    return library == Library.BARE_AVL
        ? edit.address.set(edit.stack.current(), "again")
        : edit.stack.undo();
  }
}
