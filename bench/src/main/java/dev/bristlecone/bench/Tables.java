package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The results as Markdown. */
final class Tables {
  private Tables() {}

  static String of(Results results) {
    StringBuilder text = new StringBuilder();
    for (Section section : Section.values()) {
      List<Row> rows = results.rows(section);
      if (!rows.isEmpty()) {
        text.append("\n### ")
            .append(section.title)
            .append("\n\nIn ")
            .append(section.unit)
            .append(".\n\n");
        appendTable(
            text,
            results,
            rows,
            section.libraries().stream().filter(results.of(rows.get(0))::containsKey).toList());
      }
    }
    return text.toString();
  }

  private static void appendTable(
      StringBuilder text, Results results, List<Row> rows, List<Library> libraries) {
    boolean hasRatios = !results.ratios(rows.get(0)).isEmpty();
    List<String> head = new ArrayList<>(List.of("Work", "Data"));
    head.addAll(hasRatios ? List.of("Ratio", "Target") : List.of());
    libraries.forEach(library -> head.add(library.label));
    text.append(line(head)).append("|---".repeat(head.size())).append("|\n");
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(List.of(row.label(), row.data()));
      if (hasRatios) {
        cells.add(
            results.ratios(row).stream().map(Tables::ratio).collect(Collectors.joining(" / ")));
        cells.add(target(row) + (results.missesTarget(row) ? " **missed**" : ""));
      }
      libraries.forEach(library -> cells.add(figure(results.of(row).get(library))));
      text.append(line(cells));
    }
  }

  /** Rounded down, so that a near miss does not look like a hit. */
  static String ratio(double value) {
    return round(value, RoundingMode.DOWN);
  }

  private static String target(Row row) {
    return row.target() == 0
        ? ""
        : (row.isMemory() ? "≤ " : "")
            + BigDecimal.valueOf(row.target()).stripTrailingZeros().toPlainString();
  }

  private static String figure(@Nullable DoubleSummaryStatistics forks) {
    if (forks == null) {
      return "";
    }
    long spread = Math.round(50 * (forks.getMax() - forks.getMin()) / forks.getAverage());
    return round(forks.getAverage(), RoundingMode.HALF_UP)
        + (forks.getCount() > 1 ? " ±" + spread + "%" : "");
  }

  private static String round(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(3, mode)).toPlainString();
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
