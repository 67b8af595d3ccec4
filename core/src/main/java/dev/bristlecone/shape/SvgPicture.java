package dev.bristlecone.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A tree as an SVG image: labelled pills in rows, from left to right in key order. */
final class SvgPicture<K, V extends @Nullable Object> {
  private static final int FONT_SIZE = 14;
  private static final int CELL_WIDTH = 9;
  private static final int NODE_HEIGHT = 32;
  private static final int PADDING = 7;
  private static final int GAP = 12;
  private static final int MARGIN = 12;
  private static final int LEAST_ROW_HEIGHT = 60;
  private static final int GREATEST_ROW_HEIGHT = 120;

  /** A mid grey, which shows on white and on black. */
  private static final String LINE_COLOUR = "#8b949e";

  private final List<Visit<K, V>> inOrder;
  private final Rules rules;
  private final List<String> labels;
  private final long[] centres;
  private final int levels;
  private final long width;
  private final long rowHeight;

  SvgPicture(List<Visit<K, V>> inOrder, Rules rules) {
    this.inOrder = inOrder;
    this.rules = rules;
    labels = inOrder.stream().map(visit -> Labels.of(visit.key())).toList();
    levels = inOrder.stream().mapToInt(visit -> visit.depth() + 1).max().orElse(1);
    centres = new long[inOrder.size()];
    width = placeNodes() + MARGIN;
    // A wide tree gets taller rows, or its edges would lie flat.
    rowHeight = Math.max(LEAST_ROW_HEIGHT, Math.min(GREATEST_ROW_HEIGHT, width / (4L * levels)));
  }

  /** Puts each node a little right of the last, and clear of its row. Returns the right edge. */
  private long placeNodes() {
    long[] rowEnds = new long[levels];
    Arrays.fill(rowEnds, MARGIN - GAP);
    for (int i = 0; i < centres.length; i++) {
      int depth = inOrder.get(i).depth();
      long afterLast = i == 0 ? 0 : centres[i - 1] + (halfWidth(i - 1) + halfWidth(i) + GAP) / 2;
      centres[i] = Math.max(afterLast, rowEnds[depth] + GAP + halfWidth(i));
      rowEnds[depth] = centres[i] + halfWidth(i);
    }
    return Arrays.stream(rowEnds).max().orElseThrow();
  }

  String draw() {
    long height = top(levels - 1) + NODE_HEIGHT + MARGIN;
    StringBuilder svg = new StringBuilder();
    line(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' role='img'>",
        width,
        height);
    line(svg, "<title>A search tree of %d keys</title>", inOrder.size());
    line(svg, "<g stroke='%s' stroke-width='1.5'>", LINE_COLOUR);
    inOrder.stream().filter(visit -> !visit.isRoot()).forEach(visit -> drawEdge(svg, visit));
    inOrder.forEach(visit -> drawPill(svg, visit));
    line(svg, "</g>");
    line(
        svg,
        "<g fill='#ffffff' font-family='Menlo, Consolas, DejaVu Sans Mono, monospace' font-size='%d' text-anchor='middle'>",
        FONT_SIZE);
    inOrder.forEach(visit -> drawLabel(svg, visit));
    line(svg, "</g>");
    line(svg, "</svg>");
    return svg.toString();
  }

  /** An edge runs between two rows only, so it crosses no label. */
  private void drawEdge(StringBuilder svg, Visit<K, V> visit) {
    line(
        svg,
        "<line x1='%d' y1='%d' x2='%d' y2='%d'/>",
        centres[visit.parentIndex()],
        top(visit.depth() - 1) + NODE_HEIGHT,
        centres[visit.index()],
        top(visit.depth()));
  }

  private void drawPill(StringBuilder svg, Visit<K, V> visit) {
    long half = halfWidth(visit.index());
    line(
        svg,
        "<rect x='%d' y='%d' width='%d' height='%d' rx='%d' fill='%s'/>",
        centres[visit.index()] - half,
        top(visit.depth()),
        2 * half,
        NODE_HEIGHT,
        NODE_HEIGHT / 2,
        rules.fill(visit.node()));
  }

  private void drawLabel(StringBuilder svg, Visit<K, V> visit) {
    long baseline = top(visit.depth()) + NODE_HEIGHT / 2 + FONT_SIZE / 3 + 1;
    line(
        svg,
        "<text x='%d' y='%d' xml:space='preserve'>%s</text>",
        centres[visit.index()],
        baseline,
        escape(labels.get(visit.index())));
  }

  private long halfWidth(int index) {
    return Math.max(
        NODE_HEIGHT / 2, (long) Labels.cells(labels.get(index)) * CELL_WIDTH / 2 + PADDING);
  }

  private long top(int depth) {
    return MARGIN + depth * rowHeight;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The templates quote with apostrophes to stay readable. */
  @SuppressWarnings("AnnotateFormatMethod")
  private static void line(StringBuilder svg, String template, Object... arguments) {
    svg.append(String.format(Locale.ROOT, template.replace('\'', '"'), arguments)).append('\n');
  }
}
