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
  @Override
  public <K, V extends @Nullable Object> Branch<K, V> join(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    int lean = blackHeight(left) - blackHeight(right);
    if (lean == 0) {
      return isRed(left) || isRed(right) ? black(left, pivot, right) : red(left, pivot, right);
    } else if (isRed(left) || isRed(right)) {
      return join(blacken(left), pivot, blacken(right));
    }
    return lean > 0 ? joinRight(left, pivot, right) : joinLeft(left, pivot, right);
  }

  /**
   * Hangs a shorter, black tree on the right spine. The nearest black ancestor mends two reds in a
   * row; capitals are black:
   *
   * <pre>
   * (a X (b y (c z d)))   becomes   ((a X b) y (c Z d))
   * </pre>
   */
  private <K, V extends @Nullable Object> Branch<K, V> joinRight(
      Node<K, V> tall, Branch<K, V> pivot, Node<K, V> right) {
    if (!isRed(tall) && blackHeight(tall) == blackHeight(right)) {
      return red(tall, pivot, right);
    }
    Branch<K, V> top = open(tall);
    Branch<K, V> child = joinRight(top.right, pivot, right);
    if (!isRed(top) && isRed(child) && isRed(child.right)) {
      return red(black(top.left, top, child.left), child, blacken(child.right));
    }
    return Branch.ranked(top.left, top, child, top.rank);
  }

  /** The mirror image of {@link #joinRight}. */
  private <K, V extends @Nullable Object> Branch<K, V> joinLeft(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> tall) {
    if (!isRed(tall) && blackHeight(tall) == blackHeight(left)) {
      return red(left, pivot, tall);
    }
    Branch<K, V> top = open(tall);
    Branch<K, V> child = joinLeft(left, pivot, top.left);
    if (!isRed(top) && isRed(child) && isRed(child.left)) {
      return red(blacken(child.left), child, black(child.right, top, top.right));
    }
    return Branch.ranked(child, top, top.right, top.rank);
  }

  @Override
  public <K, V extends @Nullable Object> Branch<K, V> open(Node<K, V> node) {
    return node instanceof Block<K, V> block ? block.halve(this::linkHalves) : (Branch<K, V>) node;
  }

  /** If the halves differ in black height, the left is the taller, and perfect: it can be red. */
  private <K, V extends @Nullable Object> Branch<K, V> linkHalves(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    if (blackHeight(left) == blackHeight(right)) {
      return black(left, pivot, right);
    }
    Branch<K, V> perfect = open(left);
    return black(red(perfect.left, perfect, perfect.right), pivot, right);
  }

  @Override
  public boolean keepsRank(Branch<?, ?> parent, Node<?, ?> oldChild, Node<?, ?> newChild) {
    return blackHeight(oldChild) == blackHeight(newChild) && !(isRed(parent) && isRed(newChild));
  }

  /** Not stored, so this visits every branch. */
  @Override
  public int height(Node<?, ?> node) {
    return node instanceof Branch<?, ?> branch
        ? Math.max(height(branch.left), height(branch.right)) + 1
        : Block.bitLength(node.size);
  }

  @Override
  public boolean isRed(Node<?, ?> node) {
    return node instanceof Branch<?, ?> branch && (branch.rank & 1) == 1;
  }

  private static int blackHeight(Node<?, ?> node) {
    return node instanceof Branch<?, ?> branch
        ? branch.rank >> 1
        : Block.bitLength(node.size + 1) - 1;
  }

  private <K, V extends @Nullable Object> Node<K, V> blacken(Node<K, V> node) {
    return node instanceof Branch<K, V> branch && isRed(branch)
        ? black(branch.left, branch, branch.right)
        : node;
  }

  private static <K, V extends @Nullable Object> Branch<K, V> red(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    return Branch.ranked(left, pivot, right, 2 * blackHeight(left) + 1);
  }

  private static <K, V extends @Nullable Object> Branch<K, V> black(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    return Branch.ranked(left, pivot, right, 2 * (blackHeight(left) + 1));
  }
}
