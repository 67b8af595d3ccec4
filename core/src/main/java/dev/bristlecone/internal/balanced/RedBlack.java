package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * No red node has a red child, and every path down meets equally many black ones. A branch's rank
 * is twice that number, plus one if it is red. A root may be red; a block's root is black.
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
   * Hangs a black tree on the inner spine of one that is no shorter. The nearest black ancestor
   * mends two reds in a row. With the taller on the left, and capitals for black:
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
    Branch<K, V> top = open(tall);
    Branch<K, V> child = attach(onLeft, top.child(!onLeft), pivot, low);
    if (!isRed(top) && isRed(child) && isRed(child.child(!onLeft))) {
      Branch<K, V> lowered = link(BLACK, onLeft, top.child(onLeft), top, child.child(onLeft));
      return link(RED, onLeft, lowered, child, blacken(child.child(!onLeft)));
    }
    return link(isRed(top), onLeft, top.child(onLeft), top, child);
  }

  @Override
  public <K, V extends @Nullable Object> Branch<K, V> open(Node<K, V> node) {
    return node instanceof Block<K, V> block ? block.halve(this::linkHalves) : (Branch<K, V>) node;
  }

  /** If the halves differ in black height, the left is the taller, and perfect: it can be red. */
  private <K, V extends @Nullable Object> Branch<K, V> linkHalves(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    boolean even = blackHeight(left) == blackHeight(right);
    return link(BLACK, true, even ? left : paint(RED, open(left)), pivot, right);
  }

  @Override
  public boolean keepsBalanceInfo(Branch<?, ?> parent, Node<?, ?> oldChild, Node<?, ?> newChild) {
    return blackHeight(oldChild) == blackHeight(newChild) && !(isRed(parent) && isRed(newChild));
  }

  /** Not stored, so this visits every branch. */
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

  /** Puts {@code one} on the given side, so that the rotation also serves as its mirror image. */
  private static <K, V extends @Nullable Object> Branch<K, V> link(
      boolean red, boolean onLeft, Node<K, V> one, Branch<K, V> pivot, Node<K, V> other) {
    int balanceInfo = 2 * blackHeight(one) + (red ? 1 : 2);
    return Branch.of(onLeft ? one : other, pivot, onLeft ? other : one, balanceInfo);
  }
}
