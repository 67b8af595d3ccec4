package dev.bristlecone.internal.node;

import static dev.bristlecone.internal.Identity.isSame;

import org.jspecify.annotations.Nullable;

/**
 * A node with one entry and two children.
 *
 * <p>Many methods take a branch as a <em>pivot</em>. They use only its entry, and ignore its
 * children. That saves passing a key, a prefix and a value separately in every call.
 */
public final class Branch<K, V extends @Nullable Object> extends Node<K, V> {
  public final Node<K, V> left;
  public final Node<K, V> right;
  public final int size;
  public final K key;
  public final long prefix;
  public final V value;

  /** The black height and colour in a red-black tree, or the height in any other kind of tree. */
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

  public static <K, V extends @Nullable Object> Branch<K, V> ofEntry(K key, long prefix, V value) {
    Node<K, V> none = Block.empty();
    return new Branch<>(none, key, prefix, value, none, 1, 1);
  }

  public static <K, V extends @Nullable Object> Branch<K, V> of(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right, int balanceInfo) {
    int size = Math.addExact(left.size() + 1, right.size());
    return new Branch<>(left, pivot.key, pivot.prefix, pivot.value, right, size, balanceInfo);
  }

  /** Returns a branch with the pivot's entry, whose balance info is its height. */
  public static <K, V extends @Nullable Object> Branch<K, V> of(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    return of(left, pivot, right, Math.max(height(left), height(right)) + 1);
  }

  /** Returns the height of a tree whose balance info is its height, so not of a red-black tree. */
  public static int height(Node<?, ?> node) {
    return node instanceof Branch<?, ?> branch ? branch.balanceInfo : Block.bitLength(node.size());
  }

  public Node<K, V> child(boolean onLeft) {
    // Reading both fields first lets the JIT select one without a conditional jump, which the
    // processor would often mispredict.
    Node<K, V> lower = left;
    Node<K, V> higher = right;
    return onLeft ? lower : higher;
  }

  /**
   * Returns a branch with this entry and balance info, but other children. The caller passes the
   * new size, so that neither child has to be loaded from memory.
   */
  public Branch<K, V> withChildren(Node<K, V> left, Node<K, V> right, int size) {
    return new Branch<>(left, key, prefix, value, right, size, balanceInfo);
  }

  public Branch<K, V> withValue(V value) {
    return isSame(value, this.value) ? this : withValues(left, value, right);
  }

  /**
   * Returns a branch with this key, size and balance info, and the given value and children. The
   * new children must differ from the current ones only in their values.
   */
  public <W extends @Nullable Object> Branch<K, W> withValues(
      Node<K, W> left, W value, Node<K, W> right) {
    return new Branch<>(left, key, prefix, value, right, size, balanceInfo);
  }
}
