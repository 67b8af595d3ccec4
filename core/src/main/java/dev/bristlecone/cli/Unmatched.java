package dev.bristlecone.cli;

import dev.bristlecone.io.text.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What is left of two lists of rows when equal ones cancel out, one for one and in any order. */
record Unmatched(List<Row> older, List<Row> newer) {
  static Unmatched of(List<Row> older, List<Row> newer, Function<Row, List<?>> content) {
    return new Unmatched(without(older, newer, content), without(newer, older, content));
  }

  private static List<Row> without(
      List<Row> rows, List<Row> others, Function<Row, List<?>> content) {
    Map<List<?>, Integer> counts = new HashMap<>();
    others.forEach(row -> counts.merge(content.apply(row), 1, Integer::sum));
    List<Row> left = new ArrayList<>();
    for (Row row : rows) {
      if (counts.merge(content.apply(row), -1, Integer::sum) < 0) {
        left.add(row);
      }
    }
    return left;
  }
}
