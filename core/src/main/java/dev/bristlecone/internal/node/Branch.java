package dev.bristlecone.internal.node;

import static dev.bristlecone.internal.Identity.isSame;

import org.jspecify.annotations.Nullable;

/**
 * One entry between two subtrees. A branch passed as a <em>pivot</em> only lends its entry, which
 * saves spelling out key, prefix and value at every call.
 */
public final class Branch<K, V extends @Nullable Object> extends Node<K, V> {
  public final Node<K, V> left;
  public final Node<K, V> right;
  public final int size;
  public final K key;
  public final long prefix;
  public final V value;

  /** Black height and colour in a red-black tree; height in every other. */
  public final int balanceInfo;

  private Branch(
      Node<K, V> left, K key, long prefix, V value, Node<K, V> right, int size, int balanceInfo) {
    this.size = size;
    this.left = left;
    this.right = right;
    this.key = key;
    this.prefix = prefix;
    this.value = value;
    this.balanceInfo = balanceInfo;
  }

  public static <K, V extends @Nullable Object> Branch<K, V> leaf(K key, long prefix, V value) {
    Node<K, V> none = Block.empty();
    return new Branch<>(none, key, prefix, value, none, 1, 1);
  }

  public static <K, V extends @Nullable Object> Branch<K, V> of(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right, int balanceInfo) {
    int size = Math.addExact(left.size() + 1, right.size());
    return new Branch<>(left, pivot.key, pivot.prefix, pivot.value, right, size, balanceInfo);
  }

  /** A branch whose rank is its height. */
  public static <K, V extends @Nullable Object> Branch<K, V> of(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    return of(left, pivot, right, Math.max(height(left), height(right)) + 1);
  }

  /** The height of a tree that is ranked by height. */
  public static int height(Node<?, ?> node) {
    return node instanceof Branch<?, ?> branch ? branch.balanceInfo : Block.bitLength(node.size());
  }

  public Node<K, V> child(boolean onLeft) {
    // With both fields read first, the JIT can choose without a jump, which it would often
    // mispredict.
    Node<K, V> lower = left;
    Node<K, V> higher = right;
    return onLeft ? lower : higher;
  }

  /** This entry and rank over other children. The caller gives the size, so neither is read. */
  public Branch<K, V> withChildren(Node<K, V> left, Node<K, V> right, int size) {
    return new Branch<>(left, key, prefix, value, right, size, balanceInfo);
  }

  public Branch<K, V> withValue(V value) {
    return isSame(value, this.value) ? this : withValues(left, value, right);
  }

  /** This key and rank over children that differ from the present ones in values alone. */
  public <W extends @Nullable Object> Branch<K, W> withValues(
      Node<K, W> left, W value, Node<K, W> right) {
    return new Branch<>(left, key, prefix, value, right, size, balanceInfo);
  }
}
