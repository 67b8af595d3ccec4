package dev.bristlecone.cli;

import static java.util.stream.Collectors.joining;

import dev.bristlecone.internal.text.Row;
import dev.bristlecone.internal.text.RowWriter;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the differences between two tables or two entry files, in key order. Each difference is a
 * line that starts with {@code +} (added), {@code -} (removed) or {@code ~} (changed).
 */
final class RowDiff {
  private final boolean isOfTables;
  private final StringBuilder lines = new StringBuilder();

  private RowDiff(boolean isOfTables) {
    this.isOfTables = isOfTables;
  }

  static String between(Input older, Input newer) {
    RowDiff diff = new RowDiff(older.isTable);
    diff.compare(older.rows.subList(0, older.start), newer.rows.subList(0, newer.start));
    diff.compareByKey(older, newer);
    if (older.isTable) {
      diff.compare(rowsBelow(older), rowsBelow(newer));
    }
    return diff.lines.toString();
  }

  /**
   * Returns the location of the first line that {@code input} skips and {@code other} does not,
   * such as "line 5 of films.txt", if there is such a line.
   */
  static Optional<String> amongSkipped(Input input, Input other) {
    List<Row> skipped = rowsOf(input, input.notEntries());
    List<Row> left = new RowDiff(false).without(skipped, rowsOf(other, other.notEntries()));
    return left.stream().findFirst().map(row -> "line " + row.line() + " of " + input.name);
  }

  private static List<Row> rowsBelow(Input table) {
    IntStream footers = IntStream.range(table.end, table.rows.size());
    return rowsOf(table, IntStream.concat(table.withoutUsableKey(), footers));
  }

  private static List<Row> rowsOf(Input input, IntStream indexes) {
    return indexes.mapToObj(input.rows::get).toList();
  }

  private void compareByKey(Input older, Input newer) {
    IntBuffer left = IntBuffer.wrap(older.sorted().toArray());
    IntBuffer right = IntBuffer.wrap(newer.sorted().toArray());
    while (left.hasRemaining() || right.hasRemaining()) {
      int side = left.hasRemaining() ? -1 : 1;
      if (left.hasRemaining() && right.hasRemaining()) {
        side = older.key(peek(left)).compareTo(newer.key(peek(right)));
      }
      compare(
          side <= 0 ? takeKey(older, left) : List.of(),
          side >= 0 ? takeKey(newer, right) : List.of());
    }
  }

  private static List<Row> takeKey(Input input, IntBuffer sorted) {
    List<Row> group = new ArrayList<>();
    int first = peek(sorted);
    while (sorted.hasRemaining() && input.haveSameKey(first, peek(sorted))) {
      group.add(input.rows.get(sorted.get()));
    }
    return group;
  }

  private static int peek(IntBuffer rows) {
    return rows.get(rows.position());
  }

  /**
   * Appends the differences between two groups of rows. Rows that are in both groups are ignored,
   * and the rest are paired in order. A pair with the same key is a change, and any other pair is a
   * removal and an addition.
   */
  private void compare(List<Row> older, List<Row> newer) {
    Iterator<Row> removed = without(older, newer).iterator();
    Iterator<Row> added = without(newer, older).iterator();
    while (removed.hasNext() || added.hasNext()) {
      Row before = removed.hasNext() ? removed.next() : null;
      Row after = added.hasNext() ? added.next() : null;
      String key = before == null ? "" : key(before);
      if (before != null && after != null && !key.isEmpty() && key.equals(key(after))) {
        lines.append("~ " + key + "," + side(before) + " -> " + side(after) + "\n");
      } else {
        lines.append(entireRow("- ", before)).append(entireRow("+ ", after));
      }
    }
  }

  /** Returns the rows that remain after each of {@code others} cancels one equal row. */
  private List<Row> without(List<Row> rows, List<Row> others) {
    Map<List<String>, Integer> counts = new HashMap<>();
    others.forEach(row -> counts.merge(content(row), 1, Integer::sum));
    return rows.stream().filter(row -> counts.merge(content(row), -1, Integer::sum) < 0).toList();
  }

  /**
   * Returns the fields by which rows are compared, without empty ones at the end. The key is
   * compared as text like any other cell, so {@code 007} differs from {@code 7}.
   */
  private List<String> content(Row row) {
    List<String> fields = fields(row);
    int end = fields.size();
    while (end > 0 && fields.get(end - 1).isEmpty()) {
      end--;
    }
    return fields.subList(0, end);
  }

  /**
   * Returns the row's fields as they are printed, quoted where needed. An entry's value is a single
   * field, unless it has columns that do not read as a phrase (see {@link Row#isProse}).
   */
  private List<String> fields(Row row) {
    Stream<String> rest =
        isOfTables || !row.isProse()
            ? row.cells().stream().skip(1).map(cell -> cell.isEmpty() ? "" : RowWriter.field(cell))
            : Optional.ofNullable(row.value()).map(RowWriter::field).stream();
    return Stream.concat(Stream.of(key(row)), rest).toList();
  }

  private String key(Row row) {
    boolean isEmpty = isOfTables ? row.cell(0).isEmpty() : row.key() == null;
    return isEmpty ? "" : RowWriter.entry(row.cell(0), ',', null);
  }

  private String entireRow(String sign, @Nullable Row row) {
    return row == null ? "" : sign + String.join(",", fields(row)) + "\n";
  }

  private String side(Row row) {
    return fields(row).stream()
        .skip(1)
        .map(field -> field.contains("->") && !field.startsWith("\"") ? '"' + field + '"' : field)
        .collect(joining(","));
  }
}
