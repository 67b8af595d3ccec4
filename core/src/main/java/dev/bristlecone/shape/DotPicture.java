package dev.bristlecone.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree in Graphviz's DOT language. Nodes are named by index, so keys appear only as labels. */
final class DotPicture {
  /** Graphviz refuses a quoted string past 16 KB, but joins several. */
  private static final int PIECE_LENGTH = 2_000;

  private static final String HEAD =
      """
      digraph tree {
        graph [ordering=out, bgcolor=transparent];
        node [shape=box, style="rounded,filled", fontname=monospace, fontcolor=white, color="#8b949e"];
        edge [arrowhead=none, color="#8b949e"];
      """;

  private DotPicture() {}

  static <K, V extends @Nullable Object> String draw(List<Visit<K, V>> preOrder, Rules rules) {
    StringBuilder dot = new StringBuilder(HEAD);
    for (Visit<K, V> visit : preOrder) {
      dot.append("  n" + visit.index() + " [label=" + quote(Labels.of(visit.key())));
      dot.append(", fillcolor=\"" + rules.fill(visit.node()) + "\"];\n");
      if (visit.node().size() > 1) {
        drawEdge(dot, visit.left());
        drawGap(dot, visit.index());
        drawEdge(dot, visit.right());
      }
    }
    return dot.append("}\n").toString();
  }

  private static void drawEdge(StringBuilder dot, @Nullable Visit<?, ?> child) {
    if (child != null) {
      dot.append("  n" + child.parentIndex() + " -> n" + child.index() + ";\n");
    }
  }

  /** An unseen node straight below the parent makes each child lean to its own side. */
  private static void drawGap(StringBuilder dot, int parent) {
    dot.append("  gap" + parent + " [label=\"\", style=invis, width=0];\n");
    dot.append("  n" + parent + " -> gap" + parent + " [style=invis, weight=10];\n");
  }

  private static String quote(String label) {
    StringBuilder quoted = new StringBuilder("\"");
    int[] characters = label.codePoints().toArray();
    for (int i = 0; i < characters.length; i++) {
      if (i > 0 && i % PIECE_LENGTH == 0) {
        quoted.append("\" + \"");
      }
      quoted.append(
          switch (characters[i]) {
            case '\\' -> "\\\\";
            case '"' -> "\\\"";
            case '&' -> "&amp;"; // Graphviz reads entities in any label.
            default -> Character.toString(characters[i]);
          });
    }
    return quoted.append('"').toString();
  }
}
