package dev.bristlecone.shape;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A tree as plain text. */
final class TextPicture {
  private TextPicture() {}

  static String dump(TreeNode<?, ?> root) {
    StringBuilder text = new StringBuilder();
    // Subtrees, and the punctuation between them.
    ArrayDeque<Object> agenda = new ArrayDeque<>();
    agenda.push(root);
    while (!agenda.isEmpty()) {
      Object next = agenda.pop();
      if (!(next instanceof TreeNode<?, ?> node)) {
        text.append(next);
      } else if (node.size() == 1) {
        text.append(node.key());
      } else {
        text.append('(').append(node.key()).append(' ');
        agenda.push(")");
        agenda.push(Objects.<Object>requireNonNullElse(node.right(), "-"));
        agenda.push(" ");
        agenda.push(Objects.<Object>requireNonNullElse(node.left(), "-"));
      }
    }
    return text.toString();
  }

  static <K, V extends @Nullable Object> String draw(List<Visit<K, V>> inOrder) {
    StringBuilder text = new StringBuilder();
    // At each depth, whether a line runs down between a node and its parent.
    BitSet lines = new BitSet();
    lines.set(0);
    for (int i = inOrder.size() - 1; i >= 0; i--) {
      Visit<K, V> visit = inOrder.get(i);
      for (int depth = 0; depth < visit.depth(); depth++) {
        text.append(lines.get(depth) ? "│   " : "    ");
      }
      boolean aboveParent = visit.index() > visit.parentIndex();
      text.append(aboveParent ? "┌── " : "└── ").append(Labels.of(visit.key())).append('\n');
      lines.set(visit.depth(), aboveParent);
      lines.set(visit.depth() + 1, visit.node().left() != null);
    }
    return text.toString();
  }
}
