package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * A balancing scheme: AVL or red-black. It treats a block as the perfectly balanced tree of the
 * block's entries. It may split a block, but leaves merging entries into blocks to {@link Joiner}.
 */
public sealed interface Balancer permits Avl, RedBlack {
  Balancer AVL = new Avl();
  Balancer RED_BLACK = new RedBlack();

  /**
   * Returns a balanced tree of {@code left}, the pivot's entry and {@code right}, in that order.
   * The two trees must each be balanced, but may differ in height by any amount.
   */
  <K, V extends @Nullable Object> Branch<K, V> join(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right);

  /**
   * Returns a non-empty node as a branch. A block is split at its middle entry, into a branch with
   * the same height (AVL) or black height (red-black).
   */
  <K, V extends @Nullable Object> Branch<K, V> asBranch(Node<K, V> node);

  /**
   * Returns whether the parent stays balanced, with the same balance info, if {@code newChild}
   * replaces {@code oldChild}.
   */
  boolean keepsBalanceInfo(Branch<?, ?> parent, Node<?, ?> oldChild, Node<?, ?> newChild);

  int height(Node<?, ?> node);

  boolean isRed(Node<?, ?> node);
}
