package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.BlockWriter;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * AVL balancing: the heights of two siblings differ by at most one. A branch's balance info is its
 * height.
 */
final class Avl implements Balancer {
  @Override
  public <K, V extends @Nullable Object> Branch<K, V> join(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    int lean = height(left) - height(right);
    if (Math.abs(lean) <= 1) {
      return Branch.of(left, pivot, right);
    }
    boolean onLeft = lean > 0;
    Branch<K, V> top = asBranch(onLeft ? left : right);
    Branch<K, V> grown = join(onLeft ? top.right : left, pivot, onLeft ? right : top.left);
    return balance(onLeft, top.child(onLeft), top, grown);
  }

  /**
   * Links two subtrees with the pivot between them, and rotates if {@code grown} is taller than
   * {@code other} by two. The pictures show the case in which {@code onLeft} is true, so that
   * {@code other} is on the left. The other case is their mirror image.
   *
   * <p>If {@code outer} is at least as tall as {@code inner}, a single rotation is enough:
   *
   * <pre>
   *      pivot                          grown
   *      /   \                          /   \
   *  other   grown        becomes    pivot   outer
   *          /   \                   /   \
   *      inner   outer           other   inner
   * </pre>
   *
   * <p>Otherwise a double rotation moves {@code middle}, the root of {@code inner}, to the top:
   *
   * <pre>
   *      pivot
   *      /   \                           middle
   *  other   grown                      /      \
   *          /   \        becomes    pivot      grown
   *     middle   outer               /   \      /   \
   *      /  \                    other    a    b    outer
   *     a    b
   * </pre>
   */
  private <K, V extends @Nullable Object> Branch<K, V> balance(
      boolean onLeft, Node<K, V> other, Branch<K, V> pivot, Branch<K, V> grown) {
    if (height(grown) - height(other) <= 1) {
      return link(onLeft, other, pivot, grown);
    }
    Node<K, V> inner = grown.child(onLeft);
    Node<K, V> outer = grown.child(!onLeft);
    if (height(outer) >= height(inner)) {
      return link(onLeft, link(onLeft, other, pivot, inner), grown, outer);
    }
    if (inner instanceof Block && outer instanceof Block) {
      // A double rotation would split the inner block, and leave both halves underfull. Once the
      // two blocks have exchanged their sizes, a single rotation is enough.
      BlockWriter<K, V> both = BlockWriter.flatten(grown.left, grown, grown.right);
      return balance(onLeft, other, pivot, both.divide(grown.right.size(), Branch::of));
    }
    Branch<K, V> middle = asBranch(inner);
    return link(
        onLeft,
        link(onLeft, other, pivot, middle.child(onLeft)),
        middle,
        link(onLeft, middle.child(!onLeft), grown, outer));
  }

  /**
   * Returns a branch with {@code one} on the left if {@code onLeft} is true, and otherwise on the
   * right. This lets the code for each rotation also serve for its mirror image.
   */
  private static <K, V extends @Nullable Object> Branch<K, V> link(
      boolean onLeft, Node<K, V> one, Branch<K, V> pivot, Node<K, V> other) {
    return Branch.of(onLeft ? one : other, pivot, onLeft ? other : one);
  }

  @Override
  public <K, V extends @Nullable Object> Branch<K, V> asBranch(Node<K, V> node) {
    return node instanceof Block<K, V> block ? block.halve(Branch::of) : (Branch<K, V>) node;
  }

  @Override
  public boolean keepsBalanceInfo(Branch<?, ?> parent, Node<?, ?> oldChild, Node<?, ?> newChild) {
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
