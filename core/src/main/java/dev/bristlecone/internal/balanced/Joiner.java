package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.BlockWriter;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Joins two trees and the entry between them, using a {@link Balancer}. It also merges each
 * <em>underfull</em> block, one that is less than half full, with a neighbour, so that no other
 * code has to. Blocks are formed here and not during rotations, because turning a subtree into a
 * block can change its height or black height.
 *
 * @param capacity the maximum number of entries in a block, from 0 to 64; tests use small
 *     capacities to reach every rotation
 */
public record Joiner(Balancer balancer, int capacity) {
  /**
   * Blocks of 15 to 30 entries all have the same black height, and 31 entries split into two blocks
   * of 15 and the entry between them.
   */
  private static final int CAPACITY = 30;

  public static final Joiner AVL = new Joiner(Balancer.AVL, CAPACITY);
  public static final Joiner RED_BLACK = new Joiner(Balancer.RED_BLACK, CAPACITY);

  <K, V extends @Nullable Object> Node<K, V> join(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    int size = left.size() + 1 + right.size();
    if (fitsTwoBlocks(size)
        && !(isHalfFullBlock(left) && isHalfFullBlock(right) && size > capacity)) {
      BlockWriter<K, V> writer = BlockWriter.flatten(left, pivot, right);
      return size <= capacity
          ? writer.drain()
          : writer.divide(newLeftSize(left, right), balancer::join);
    }
    // If one side is underfull, descend the other side and merge it with the nearest block.
    boolean onLeft = isUnderfull(left);
    if ((onLeft || isUnderfull(right)) && (onLeft ? right : left) instanceof Branch<K, V> top) {
      Node<K, V> merged = join(onLeft ? left : top.right, pivot, onLeft ? top.left : right);
      left = onLeft ? merged : top.left;
      right = onLeft ? top.right : merged;
      pivot = top;
    }
    return balancer.join(left, pivot, right);
  }

  /** Returns the block if it is within capacity, and otherwise a branch over its two halves. */
  <K, V extends @Nullable Object> Node<K, V> splitIfOverfull(Block<K, V> block) {
    return block.size <= capacity ? block : block.halve(balancer::join);
  }

  /** Returns the parent with one child replaced, rebalanced if necessary. */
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

  /**
   * Returns whether the parent can simply be copied with the new child. That avoids a join, which
   * would load the other child and risk a cache miss.
   */
  private boolean canReplaceChild(
      Branch<?, ?> parent, Node<?, ?> oldChild, Node<?, ?> newChild, int size) {
    boolean needsNoPacking =
        fitsTwoBlocks(size) ? isHalfFullBlock(newChild) && size > capacity : !isUnderfull(newChild);
    return needsNoPacking && balancer.keepsBalanceInfo(parent, oldChild, newChild);
  }

  /**
   * Returns how many entries the left block gets when two neighbours are redistributed. A block
   * that is at most half full gets as many as possible. With an even split, a map used as a queue
   * would have to redistribute the blocks at its ends much more often.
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
