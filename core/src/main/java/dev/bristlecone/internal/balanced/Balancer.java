package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import org.jspecify.annotations.Nullable;

/** A balancing scheme. It treats a block as the tree that it stands for, and never forms one. */
public sealed interface Balancer permits Avl, RedBlack {
  Balancer AVL = new Avl();
  Balancer RED_BLACK = new RedBlack();

  /** A balanced tree of {@code left}, the pivot's entry and {@code right}, in that order. */
  <K, V extends @Nullable Object> Branch<K, V> join(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right);

  /** A non-empty tree as a branch of the same rank. */
  <K, V extends @Nullable Object> Branch<K, V> open(Node<K, V> node);

  /** Whether the parent keeps its rank and balance if one child replaces another. */
  boolean keepsBalanceInfo(Branch<?, ?> parent, Node<?, ?> oldChild, Node<?, ?> newChild);

  int height(Node<?, ?> node);

  boolean isRed(Node<?, ?> node);
}
