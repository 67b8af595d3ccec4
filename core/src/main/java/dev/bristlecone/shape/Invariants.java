package dev.bristlecone.shape;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Checks a tree against its rules, and names the first key at which one fails. */
final class Invariants {
  private Invariants() {}

  /** What was found of a subtree, as opposed to what its root claims. */
  private record Measure(int size, int height, int blackHeight, boolean isRed) {
    static final Measure EMPTY = new Measure(0, 0, 0, false);
  }

  static <K, V extends @Nullable Object> void check(
      TreeNode<K, V> root, Comparator<? super K> comparator, Rules rules) {
    require(rules != Rules.RED_BLACK || !root.isRed(), root, "the root is red");
    checkOrder(root, comparator);
    ArrayDeque<Measure> below = new ArrayDeque<>();
    Traversal.of(root, Traversal.VisitOrder.POST)
        .forEachOrdered(
            visit -> {
              TreeNode<K, V> node = visit.node();
              Measure right = node.right() == null ? Measure.EMPTY : below.pop();
              Measure left = node.left() == null ? Measure.EMPTY : below.pop();
              below.push(checkNode(node, left, right, rules));
            });
  }

  private static <K, V extends @Nullable Object> void checkOrder(
      TreeNode<K, V> root, Comparator<? super K> comparator) {
    Iterator<Visit<K, V>> visits = Traversal.of(root, Traversal.VisitOrder.IN).iterator();
    K previous = visits.next().key();
    while (visits.hasNext()) {
      TreeNode<K, V> node = visits.next().node();
      require(comparator.compare(previous, node.key()) < 0, node, "it is out of order");
      previous = node.key();
    }
  }

  private static Measure checkNode(TreeNode<?, ?> node, Measure left, Measure right, Rules rules) {
    int size = left.size + 1 + right.size;
    int height = Math.max(left.height, right.height) + 1;
    require(node.size() == size, node, "its size is not that of its subtree");
    require(node.height() == height, node, "its height is not that of its subtree");
    if (rules == Rules.AVL) {
      require(
          Math.abs(left.height - right.height) <= 1,
          node,
          "the heights of its children differ by more than one");
    } else if (rules == Rules.RED_BLACK) {
      require(!node.isRed() || !(left.isRed || right.isRed), node, "it is red and has a red child");
      require(
          left.blackHeight == right.blackHeight, node, "the black heights of its children differ");
    }
    return new Measure(size, height, left.blackHeight + (node.isRed() ? 0 : 1), node.isRed());
  }

  private static void require(boolean holds, TreeNode<?, ?> node, String fault) {
    if (!holds) {
      throw new IllegalStateException("The tree is broken at key " + node.key() + ": " + fault);
    }
  }
}
