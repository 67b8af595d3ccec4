package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import org.jspecify.annotations.Nullable;

/** Sibling heights differ by at most one. A branch's rank is its height. */
final class Avl implements Balancer {
  @Override
  public <K, V extends @Nullable Object> Branch<K, V> join(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    int lean = height(left) - height(right);
    if (lean > 1) {
      Branch<K, V> top = open(left);
      return balance(top.left, top, join(top.right, pivot, right));
    } else if (lean < -1) {
      Branch<K, V> top = open(right);
      return balance(join(left, pivot, top.left), top, top.right);
    }
    return Branch.of(left, pivot, right);
  }

  /**
   * Links subtrees whose heights differ by at most two. With the right one too tall:
   *
   * <pre>
   * (a x (b y c))         becomes ((a x b) y c)          if c is no lower than b
   * (a x ((b m c) y d))   becomes ((a x b) m (c y d))    otherwise
   * </pre>
   */
  private <K, V extends @Nullable Object> Branch<K, V> balance(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    int lean = height(left) - height(right);
    if (lean < -1) {
      Branch<K, V> top = open(right);
      if (height(top.right) >= height(top.left)) {
        return Branch.of(Branch.of(left, pivot, top.left), top, top.right);
      }
      Branch<K, V> inner = open(top.left);
      return Branch.of(
          Branch.of(left, pivot, inner.left), inner, Branch.of(inner.right, top, top.right));
    } else if (lean > 1) {
      Branch<K, V> top = open(left);
      if (height(top.left) >= height(top.right)) {
        return Branch.of(top.left, top, Branch.of(top.right, pivot, right));
      }
      Branch<K, V> inner = open(top.right);
      return Branch.of(
          Branch.of(top.left, top, inner.left), inner, Branch.of(inner.right, pivot, right));
    }
    return Branch.of(left, pivot, right);
  }

  @Override
  public <K, V extends @Nullable Object> Branch<K, V> open(Node<K, V> node) {
    return node instanceof Block<K, V> block ? block.halve(Branch::of) : (Branch<K, V>) node;
  }

  @Override
  public boolean keepsRank(Branch<?, ?> parent, Node<?, ?> oldChild, Node<?, ?> newChild) {
    return height(oldChild) == height(newChild);
  }

  @Override
  public int height(Node<?, ?> node) {
    return Branch.height(node);
  }

  @Override
  public boolean isRed(Node<?, ?> node) {
    return false;
  }
}
