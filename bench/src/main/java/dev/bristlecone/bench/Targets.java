package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import java.math.BigDecimal;
import java.util.List;

/** The rows that miss their targets. This is for those who work on the library. */
final class Targets {
  private Targets() {}

  /** A line for each target that any of ours misses. */
  static String missed(Results results) {
    StringBuilder text = new StringBuilder();
    for (Row row : results.rows()) {
      if (row.hasCeiling()) {
        List<Double> bytes = results.figures(row, Library.ours());
        if (row.target() > 0 && bytes.stream().anyMatch(each -> each > row.target())) {
          text.append(line(row, Tables.roundedDown(bytes) + " bytes", row.target()));
        }
      } else {
        text.append(shortfall(row, results.ratios(row, row.section().rivals()), row.target(), ""));
        text.append(
            shortfall(
                row, results.ratios(row, Library.longPeers()), row.longTarget(), " to tries"));
      }
    }
    return text.toString();
  }

  private static String shortfall(Row row, List<Double> ratios, double target, String against) {
    boolean isShort = ratios.stream().anyMatch(ratio -> ratio < target);
    return isShort ? line(row, Tables.roundedDown(ratios) + against, target) : "";
  }

  private static String line(Row row, String measured, double target) {
    String plain = BigDecimal.valueOf(target).stripTrailingZeros().toPlainString();
    return row.id() + ": " + measured + ", target " + plain + "\n";
  }
}
