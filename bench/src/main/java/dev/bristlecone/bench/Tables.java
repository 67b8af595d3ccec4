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
  private static final String MISSED = " **missed**";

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
            section.libraries().stream()
                .filter(
                    library -> rows.stream().anyMatch(row -> results.of(row).containsKey(library)))
                .toList());
      }
    }
    return text.toString();
  }

  private static void appendTable(
      StringBuilder text, Results results, List<Row> rows, List<Library> libraries) {
    List<Library> rivals = rows.get(0).section().rivals();
    boolean hasRatios = hasRatios(results, rows, rivals);
    boolean hasLongRatios = hasRatios(results, rows, Library.longPeers());
    List<String> head = new ArrayList<>(List.of("Work", "Data"));
    head.addAll(hasRatios ? List.of("Ratio", "Target") : List.of());
    head.addAll(hasLongRatios ? List.of("Long-key ratio") : List.of());
    libraries.forEach(library -> head.add(library.label));
    text.append(line(head)).append("|---".repeat(head.size())).append("|\n");
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(List.of(row.label(), row.data()));
      if (hasRatios) {
        cells.add(ratios(results, row, rivals));
        cells.add(target(row) + (results.missesTarget(row) ? MISSED : ""));
      }
      if (hasLongRatios) {
        cells.add(ratios(results, row, Library.longPeers()) + longTarget(results, row));
      }
      libraries.forEach(library -> cells.add(figure(results.of(row).get(library))));
      text.append(line(cells));
    }
  }

  /** Rounded down, so that a near miss does not look like a hit. */
  static String ratio(double value) {
    return round(value, RoundingMode.DOWN);
  }

  private static boolean hasRatios(Results results, List<Row> rows, List<Library> rivals) {
    return rows.stream().anyMatch(row -> !results.ratios(row, rivals).isEmpty());
  }

  private static String ratios(Results results, Row row, List<Library> rivals) {
    return results.ratios(row, rivals).stream()
        .map(Tables::ratio)
        .collect(Collectors.joining(" / "));
  }

  private static String target(Row row) {
    return row.target() == 0 ? "" : (row.isMemory() ? "≤ " : "") + plain(row.target());
  }

  private static String longTarget(Results results, Row row) {
    boolean missed = results.fallsShort(row, Library.longPeers(), row.longTarget());
    return row.longTarget() == 0
        ? ""
        : ", target " + plain(row.longTarget()) + (missed ? MISSED : "");
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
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
