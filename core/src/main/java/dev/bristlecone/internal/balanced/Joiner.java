package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.BlockWriter;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Joins two trees and the entry between them, using a {@link Balancer}. It also merges each
 * <em>underfull</em> block, one that is less than half full, with a neighbour, so that no other
 * code has to.
 *
 * <p>At the usual capacity, this class guarantees that <b>every block has 15 to 30 entries, unless
 * it is the entire tree</b>. Each method assumes this of the blocks inside its arguments, and keeps
 * it true in its result. The balancers keep it true too, because they never split a block when they
 * join two trees of at least 15 entries each. Nothing more is guaranteed: two neighbours may both
 * be only half full.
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
    boolean onLeft = isUnderfull(left);
    if (size <= capacity || (fitsTwoBlocks(size) && (onLeft || isUnderfull(right)))) {
      return repack(left, pivot, right);
    }
    // If one side is underfull, descend the other side and merge it with the nearest block.
    if ((onLeft || isUnderfull(right)) && (onLeft ? right : left) instanceof Branch<K, V> top) {
      Node<K, V> merged = join(onLeft ? left : top.right, pivot, onLeft ? top.left : right);
      left = onLeft ? merged : top.left;
      right = onLeft ? top.right : merged;
      pivot = top;
    }
    return balancer.join(left, pivot, right);
  }

  /** Joins the trees, and redistributes their entries if they fit in one block or two. */
  <K, V extends @Nullable Object> Node<K, V> repack(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    int size = left.size() + 1 + right.size();
    if (!fitsTwoBlocks(size)) {
      return balancer.join(left, pivot, right);
    }
    BlockWriter<K, V> writer = BlockWriter.flatten(left, pivot, right);
    return size <= capacity
        ? writer.drain()
        : writer.divide(newLeftSize(left, right), balancer::join);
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
    Node<K, V> left = onLeft ? child : parent.left;
    Node<K, V> right = onLeft ? parent.right : child;
    return canReplaceChild(parent, old, child)
        ? parent.withChildren(left, right, Math.addExact(parent.size - old.size(), child.size()))
        : join(left, parent, right);
  }

  /**
   * Returns the branch with new children and a new value, rebalanced. If the value is {@link
   * Tree#ABSENT}, the branch's key is left out. Returns the branch itself if nothing has changed.
   */
  <K, V extends @Nullable Object> Node<K, V> rebuild(
      Branch<K, V> branch, Node<K, V> left, @Nullable Object value, Node<K, V> right) {
    if (!Tree.isPresent(value)) {
      return Slices.concat(this, left, right);
    }
    Branch<K, V> pivot = branch.withValue(Tree.<V>asValue(value));
    boolean unchanged =
        isSame(left, branch.left) && isSame(pivot, branch) && isSame(right, branch.right);
    return unchanged ? branch : join(left, pivot, right);
  }

  /**
   * Returns whether the parent can simply be copied with the new child. That avoids a join, which
   * would load the other child and risk a cache miss.
   */
  boolean canReplaceChild(Branch<?, ?> parent, Node<?, ?> oldChild, Node<?, ?> newChild) {
    return !isUnderfull(newChild) && balancer.keepsBalanceInfo(parent, oldChild, newChild);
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
}
