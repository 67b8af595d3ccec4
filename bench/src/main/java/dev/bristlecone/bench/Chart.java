package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import java.util.List;

/** A bar for each headline row: how many times as fast as the best peer we are. */
final class Chart {
  private static final List<String> COLOURS = List.of("#1f6feb", "#cf3b3b");
  private static final int WIDTH = 760;
  private static final int LEFT = 260;
  private static final int TOP = 70;
  private static final int ROW_HEIGHT = 24;
  private static final int UNIT = 64;

  /** Longer bars are cut here; their figures are written out all the same. */
  private static final int LONGEST = 6;

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String of(Results results) {
    List<Row> rows =
        Plan.headlines().stream()
            .filter(row -> !results.ratios(row, Library.peers()).isEmpty())
            .toList();
    int height = TOP + rows.size() * ROW_HEIGHT + 10;
    Chart chart = new Chart();
    chart.svg.append(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 "
            + WIDTH
            + " "
            + height
            + "' width='"
            + WIDTH
            + "' height='"
            + height
            + "' font-family='sans-serif' font-size='12' fill='#1f2328'>\n");
    chart.box(0, 0, WIDTH, height, "#ffffff");
    chart.drawFrame(height);
    for (int i = 0; i < rows.size(); i++) {
      chart.drawRow(
          rows.get(i), results.ratios(rows.get(i), Library.peers()), TOP + i * ROW_HEIGHT);
    }
    return chart.svg + "</svg>\n";
  }

  private void drawFrame(int height) {
    text(
        12,
        22,
        "start",
        "Times as fast as the best of Scala, Vavr, PCollections, Bifurcan, Clojure and SoSy-Lab");
    for (int i = 0; i < COLOURS.size(); i++) {
      box(12 + 60 * i, 34, 10, 10, COLOURS.get(i));
      text(26 + 60 * i, 43, "start", Library.ours().get(i).label);
    }
    for (int times = 1; times <= LONGEST; times++) {
      box(LEFT + times * UNIT, TOP - 4, 1, height - TOP, times == 1 ? "#1f2328" : "#d8dee4");
      text(LEFT + times * UNIT, TOP - 9, "middle", times + (times == LONGEST ? "×+" : "×"));
    }
  }

  private void drawRow(Row row, List<Double> ratios, int y) {
    text(LEFT - 8, y + 13, "end", row.label() + ", " + row.data());
    for (int i = 0; i < ratios.size(); i++) {
      box(LEFT, y + 1 + 8 * i, (int) (UNIT * Math.min(LONGEST, ratios.get(i))), 7, COLOURS.get(i));
    }
    text(WIDTH - 12, y + 13, "end", Tables.roundedDown(ratios));
  }

  private void box(int x, int y, int width, int height, String fill) {
    svg.append(
        "<rect x='"
            + x
            + "' y='"
            + y
            + "' width='"
            + width
            + "' height='"
            + height
            + "' fill='"
            + fill
            + "'/>\n");
  }

  private void text(int x, int y, String anchor, String content) {
    svg.append(
        "<text x='" + x + "' y='" + y + "' text-anchor='" + anchor + "'>" + content + "</text>\n");
  }
}
