package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Red-black balancing: no red node has a red child, and every path down from a node has the same
 * number of black nodes, called the node's black height. A branch's balance info is twice its black
 * height, plus one if the branch is red. A tree's root may be red; a block counts as having a black
 * root.
 */
final class RedBlack implements Balancer {
  private static final boolean RED = true;
  private static final boolean BLACK = false;

  @Override
  public <K, V extends @Nullable Object> Branch<K, V> join(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    int lean = blackHeight(left) - blackHeight(right);
    if (lean == 0) {
      return link(!isRed(left) && !isRed(right), true, left, pivot, right);
    }
    Node<K, V> lower = blacken(left);
    Node<K, V> higher = blacken(right);
    boolean onLeft = blackHeight(lower) > blackHeight(higher);
    return attach(onLeft, onLeft ? lower : higher, pivot, onLeft ? higher : lower);
  }

  /**
   * Joins {@code low}, which has a black root, to {@code tall}, whose black height is at least as
   * great. Descends the side of {@code tall} that faces {@code low} until the black heights match.
   * If that leaves a red node with a red child, a rotation at the nearest black ancestor repairs
   * it. With {@code tall} on the left, and capitals for black nodes:
   *
   * <pre>
   * (a X (b y (c z d)))   becomes   ((a X b) y (c Z d))
   * </pre>
   */
  private <K, V extends @Nullable Object> Branch<K, V> attach(
      boolean onLeft, Node<K, V> tall, Branch<K, V> pivot, Node<K, V> low) {
    if (!isRed(tall) && blackHeight(tall) == blackHeight(low)) {
      return link(RED, onLeft, tall, pivot, low);
    }
    Branch<K, V> top = asBranch(tall);
    Branch<K, V> child = attach(onLeft, top.child(!onLeft), pivot, low);
    if (!isRed(top) && isRed(child) && isRed(child.child(!onLeft))) {
      Branch<K, V> lowered = link(BLACK, onLeft, top.child(onLeft), top, child.child(onLeft));
      return link(RED, onLeft, lowered, child, blacken(child.child(!onLeft)));
    }
    return link(isRed(top), onLeft, top.child(onLeft), top, child);
  }

  @Override
  public <K, V extends @Nullable Object> Branch<K, V> asBranch(Node<K, V> node) {
    return node instanceof Block<K, V> block ? block.halve(this::linkHalves) : (Branch<K, V>) node;
  }

  /**
   * Links the halves of a block under a black root. If their black heights differ, the left half is
   * the taller and is a perfect tree, so colouring its root red makes them equal.
   */
  private <K, V extends @Nullable Object> Branch<K, V> linkHalves(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    boolean even = blackHeight(left) == blackHeight(right);
    return link(BLACK, true, even ? left : paint(RED, asBranch(left)), pivot, right);
  }

  @Override
  public boolean keepsBalanceInfo(Branch<?, ?> parent, Node<?, ?> oldChild, Node<?, ?> newChild) {
    return blackHeight(oldChild) == blackHeight(newChild) && !(isRed(parent) && isRed(newChild));
  }

  /** Returns the height. Visits every branch, because red-black nodes do not store their height. */
  @Override
  public int height(Node<?, ?> node) {
    return node instanceof Branch<?, ?> branch
        ? Math.max(height(branch.left), height(branch.right)) + 1
        : Block.bitLength(node.size());
  }

  @Override
  public boolean isRed(Node<?, ?> node) {
    return node instanceof Branch<?, ?> branch && (branch.balanceInfo & 1) == 1;
  }

  private static int blackHeight(Node<?, ?> node) {
    return node instanceof Branch<?, ?> branch
        ? branch.balanceInfo >> 1
        : Block.bitLength(node.size() + 1) - 1;
  }

  private <K, V extends @Nullable Object> Node<K, V> blacken(Node<K, V> node) {
    return isRed(node) ? paint(BLACK, (Branch<K, V>) node) : node;
  }

  private static <K, V extends @Nullable Object> Branch<K, V> paint(
      boolean red, Branch<K, V> branch) {
    return link(red, true, branch.left, branch, branch.right);
  }

  /**
   * Returns a branch with {@code one} on the left if {@code onLeft} is true, and otherwise on the
   * right. This lets the code for the rotation also serve for its mirror image.
   */
  private static <K, V extends @Nullable Object> Branch<K, V> link(
      boolean red, boolean onLeft, Node<K, V> one, Branch<K, V> pivot, Node<K, V> other) {
    int balanceInfo = 2 * blackHeight(one) + (red ? 1 : 2);
    return Branch.of(onLeft ? one : other, pivot, onLeft ? other : one, balanceInfo);
  }
}
