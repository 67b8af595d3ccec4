package dev.bristlecone.cli;

import static java.util.stream.Collectors.joining;

import dev.bristlecone.io.text.Row;
import dev.bristlecone.io.text.RowWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The differences between two tables, or two entry files, a line each and in key order. */
final class RowDiff {
  private static final String ARROW = "->";

  private final boolean isOfTables;
  private final StringBuilder lines = new StringBuilder();

  /** Takes the sorted rows of one input, a key at a time. */
  private static final class Groups {
    private final Input input;
    private final int[] sorted;
    private int next;

    Groups(Input input) {
      this.input = input;
      sorted = input.sorted().toArray();
    }

    boolean hasNext() {
      return next < sorted.length;
    }

    Key nextKey() {
      return input.key(sorted[next]);
    }

    List<Row> take() {
      List<Row> group = new ArrayList<>();
      for (int first = sorted[next]; hasNext() && input.haveOneKey(first, sorted[next]); next++) {
        group.add(input.rows.get(sorted[next]));
      }
      return group;
    }
  }

  private RowDiff(boolean isOfTables) {
    this.isOfTables = isOfTables;
  }

  static String between(Input older, Input newer) {
    RowDiff diff = new RowDiff(older.isTable);
    if (older.isTable) {
      diff.compare(older.rows.subList(0, older.topRows), newer.rows.subList(0, newer.topRows));
    }
    diff.compareByKey(new Groups(older), new Groups(newer));
    if (older.isTable) {
      diff.compare(
          rowsOf(older, older.withoutUsableKey()), rowsOf(newer, newer.withoutUsableKey()));
    }
    return diff.lines.toString();
  }

  private static List<Row> rowsOf(Input input, IntStream indexes) {
    return indexes.mapToObj(input.rows::get).toList();
  }

  private void compareByKey(Groups older, Groups newer) {
    while (older.hasNext() || newer.hasNext()) {
      int side =
          !older.hasNext() ? 1 : !newer.hasNext() ? -1 : older.nextKey().compareTo(newer.nextKey());
      compare(side <= 0 ? older.take() : List.of(), side >= 0 ? newer.take() : List.of());
    }
  }

  /** Rows that have no equal are paired in their order, and a pair with one key is a change. */
  private void compare(List<Row> older, List<Row> newer) {
    Unmatched left = Unmatched.of(older, newer, this::content);
    for (int i = 0; i < Math.max(left.older().size(), left.newer().size()); i++) {
      Row before = i < left.older().size() ? left.older().get(i) : null;
      Row after = i < left.newer().size() ? left.newer().get(i) : null;
      if (before != null && after != null && isChange(before, after)) {
        add("~ " + key(before) + "," + side(before) + " " + ARROW + " " + side(after));
        continue;
      }
      if (before != null) {
        add("- " + whole(before));
      }
      if (after != null) {
        add("+ " + whole(after));
      }
    }
  }

  /** In a table the key is a cell like any other, so 007 is not 7. */
  private List<?> content(Row row) {
    if (!isOfTables) {
      return Collections.singletonList(row.value());
    }
    List<String> cells = row.cells();
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(0, end);
  }

  private boolean isChange(Row before, Row after) {
    return !isOfTables || (before.key() != null && Objects.equals(before.key(), after.key()));
  }

  private String whole(Row row) {
    boolean hasRest = isOfTables ? row.width() > 1 : row.value() != null;
    return hasRest ? key(row) + "," + rest(row, RowWriter::field) : key(row);
  }

  private String side(Row row) {
    return rest(row, text -> text.contains(ARROW) ? RowWriter.quoted(text) : RowWriter.field(text));
  }

  private static String key(Row row) {
    String key = row.key();
    return key == null ? "" : RowWriter.entry(key, ',', null);
  }

  private String rest(Row row, UnaryOperator<String> field) {
    if (!isOfTables) {
      String value = row.value();
      return value == null ? "" : field.apply(value);
    }
    return row.cells().stream()
        .skip(1)
        .map(cell -> cell.isEmpty() ? "" : field.apply(cell))
        .collect(joining(","));
  }

  private void add(String line) {
    lines.append(line).append('\n');
  }
}
