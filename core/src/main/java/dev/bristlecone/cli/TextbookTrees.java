package dev.bristlecone.cli;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.SplayMap;
import dev.bristlecone.internal.balanced.Balancer;
import dev.bristlecone.internal.balanced.Edits;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import dev.bristlecone.internal.view.NodeView;
import dev.bristlecone.shape.TreeShape;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the trees that a textbook would show after inserting distinct keys one at a time, with one
 * key in each node. The library's balanced maps can have other shapes, because they store small
 * subtrees as arrays.
 */
final class TextbookTrees {
  private TextbookTrees() {}

  static TreeShape<ParsedKey, ParsedKey> avl(List<ParsedKey> keys) {
    Joiner withoutBlocks = new Joiner(Balancer.AVL, 0);
    Tree<ParsedKey, ParsedKey> tree = Tree.empty(KeyOrder.<ParsedKey>natural());
    for (ParsedKey key : keys) {
      tree = Edits.put(withoutBlocks, tree, key, key);
    }
    return NodeView.<ParsedKey, ParsedKey, ParsedKey>ofBalanced(
        tree, Balancer.AVL, (key, value) -> value);
  }

  static TreeShape<ParsedKey, ParsedKey> splay(List<ParsedKey> keys) {
    SplayMap<ParsedKey, ParsedKey> map = SplayMap.create();
    keys.forEach(key -> map.set(key, key));
    return map.shape();
  }

  /**
   * Returns the unbalanced tree that a {@code PlainMap} would build. Takes O(n log n), whereas
   * inserting sorted keys would take O(n²). It visits the keys in sorted order, and relies on the
   * fact that each node was inserted before all of its descendants.
   */
  static TreeShape<ParsedKey, ParsedKey> plain(List<ParsedKey> keys) {
    DrawnNode[] nodes = new DrawnNode[keys.size()];
    ArrayDeque<Integer> rightSpine = new ArrayDeque<>();
    for (int putIndex :
        IntStream.range(0, keys.size()).boxed().sorted(Comparator.comparing(keys::get)).toList()) {
      DrawnNode left = takeLaterThan(putIndex, rightSpine, nodes);
      nodes[putIndex] = new DrawnNode(keys.get(putIndex), false).with(true, left);
      rightSpine.push(putIndex);
    }
    return TreeShape.of(takeLaterThan(-1, rightSpine, nodes), Comparator.<ParsedKey>naturalOrder());
  }

  private static @Nullable DrawnNode takeLaterThan(
      int putIndex, ArrayDeque<Integer> rightSpine, DrawnNode[] nodes) {
    DrawnNode below = null;
    while (!rightSpine.isEmpty() && rightSpine.element() > putIndex) {
      below = nodes[rightSpine.pop()].with(false, below);
    }
    return below;
  }

  /**
   * Returns the red-black tree built by the insertion algorithm of Cormen, Leiserson, Rivest and
   * Stein. The library balances by joining subtrees, which produces different valid shapes.
   */
  static TreeShape<ParsedKey, ParsedKey> redBlack(List<ParsedKey> keys) {
    DrawnNode root = null;
    for (ParsedKey key : keys) {
      root = insertRed(root, key).painted(false);
    }
    return TreeShape.ofRedBlack(root, Comparator.<ParsedKey>naturalOrder());
  }

  private static DrawnNode insertRed(@Nullable DrawnNode node, ParsedKey key) {
    if (node == null) {
      return new DrawnNode(key, true);
    }
    boolean onLeft = key.compareTo(node.key()) < 0;
    DrawnNode child = insertRed(node.child(onLeft), key);
    boolean isInnerRed = isRed(child.child(!onLeft));
    if (!child.isRed() || !(isInnerRed || isRed(child.child(onLeft)))) {
      return node.with(onLeft, child);
    }
    DrawnNode red = node.painted(true);
    DrawnNode uncle = node.child(!onLeft);
    if (uncle != null && uncle.isRed()) {
      return red.with(onLeft, child.painted(false)).with(!onLeft, uncle.painted(false));
    }
    return lift(red.with(onLeft, isInnerRed ? lift(child, !onLeft) : child), onLeft).painted(false);
  }

  /** Rotates a child into its parent's place. */
  private static DrawnNode lift(DrawnNode parent, boolean onLeft) {
    DrawnNode child = requireNonNull(parent.child(onLeft));
    return child.with(!onLeft, parent.with(onLeft, child.child(!onLeft)));
  }

  private static boolean isRed(@Nullable DrawnNode node) {
    return node != null && node.isRed();
  }
}
