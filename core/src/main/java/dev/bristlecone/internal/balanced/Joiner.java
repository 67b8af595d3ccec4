package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.BlockWriter;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Joins trees through a balancer while keeping blocks at least half full, so that no other code has
 * to. Blocks are formed here and not in rotations, because forming one changes the rank.
 *
 * @param capacity the most entries in a block, from 0 to 64; tests use small ones to reach every
 *     rotation
 */
public record Joiner(Balancer balancer, int capacity) {
  /** Blocks of 15 to 30 entries all have one black height, and one too many makes two of them. */
  private static final int CAPACITY = 30;

  public static final Joiner AVL = new Joiner(Balancer.AVL, CAPACITY);
  public static final Joiner RED_BLACK = new Joiner(Balancer.RED_BLACK, CAPACITY);

  <K, V extends @Nullable Object> Node<K, V> join(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    int size = left.size() + 1 + right.size();
    if (fitsTwoBlocks(size)
        && !(isHalfFullBlock(left) && isHalfFullBlock(right) && size > capacity)) {
      BlockWriter<K, V> row = BlockWriter.flatten(left, pivot, right);
      return size <= capacity ? row.drain() : row.divide(newLeftSize(left, right), balancer::join);
    }
    // A scrap is carried down to the block beside it.
    boolean onLeft = isUnderfull(left);
    if ((onLeft || isUnderfull(right)) && (onLeft ? right : left) instanceof Branch<K, V> top) {
      Node<K, V> merged = join(onLeft ? left : top.right, pivot, onLeft ? top.left : right);
      left = onLeft ? merged : top.left;
      right = onLeft ? top.right : merged;
      pivot = top;
    }
    return balancer.join(left, pivot, right);
  }

  /** Makes two blocks of one that is over capacity. */
  <K, V extends @Nullable Object> Node<K, V> settle(Block<K, V> block) {
    return block.size <= capacity ? block : block.halve(balancer::join);
  }

  /** The parent with one child replaced. */
  <K, V extends @Nullable Object> Node<K, V> withChild(
      Branch<K, V> parent, boolean onLeft, Node<K, V> child) {
    Node<K, V> old = parent.child(onLeft);
    if (isSame(child, old)) {
      return parent;
    }
    int size = Math.addExact(parent.size - old.size(), child.size());
    Node<K, V> sibling = parent.child(!onLeft);
    Node<K, V> left = onLeft ? child : sibling;
    Node<K, V> right = onLeft ? sibling : child;
    return canReplaceChild(parent, old, child, size)
        ? parent.withChildren(left, right, size)
        : join(left, parent, right);
  }

  /** Whether the parent can just be copied, which spares a cache miss on the other child. */
  private boolean canReplaceChild(
      Branch<?, ?> parent, Node<?, ?> oldChild, Node<?, ?> newChild, int size) {
    boolean needsNoPacking =
        fitsTwoBlocks(size) ? isHalfFullBlock(newChild) && size > capacity : !isUnderfull(newChild);
    return needsNoPacking && balancer.keepsBalanceInfo(parent, oldChild, newChild);
  }

  /**
   * How to share out the entries of two neighbours. One that is half empty takes all it can, since
   * an even share would have to be made again and again at the ends of a queue.
   */
  private int newLeftSize(Node<?, ?> left, Node<?, ?> right) {
    int both = left.size() + right.size();
    int half = capacity >> 1;
    int most = Math.min(capacity, both - half);
    return left.size() <= half ? most : right.size() <= half ? both - most : (both + 1) / 2;
  }

  private boolean fitsTwoBlocks(int size) {
    return size <= 2 * capacity + 1;
  }

  private boolean isUnderfull(Node<?, ?> node) {
    return node.size() < capacity >> 1;
  }

  private boolean isHalfFullBlock(Node<?, ?> node) {
    return node instanceof Block && !isUnderfull(node);
  }
}
