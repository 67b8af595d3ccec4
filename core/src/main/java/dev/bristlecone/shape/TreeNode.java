package dev.bristlecone.shape;

import org.jspecify.annotations.Nullable;

/**
 * A read-only node of a binary search tree. {@link TreeShape#root}, {@link TreeShape#find} and the
 * traversals of a {@link TreeShape} return nodes.
 *
 * <pre>{@code
 * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
 * TreeNode<Integer, String> root = map.shape().root();
 * System.out.println(root.key() + "=" + root.value()); // 2=b
 * System.out.println(root.left().key() + " " + root.right().key()); // 1 3
 * System.out.println(root.size() + " nodes, " + root.height() + " levels"); // 4 nodes, 3 levels
 * }</pre>
 *
 * <p>This library creates its node objects on demand, so two objects for the same node need not be
 * identical or equal. Compare their keys instead.
 *
 * <p>To inspect or draw a tree of your own, implement this interface and pass the root to {@link
 * TreeShape#of}. The costs given here are those of the library's nodes, and the costs of {@code
 * TreeShape}'s methods assume them.
 *
 * @param <K> the type of keys
 * @param <V> the type of values
 */
public interface TreeNode<K, V extends @Nullable Object> {
  /** Returns this node's key. Takes O(1). */
  K key();

  /**
   * Returns this node's value, which may be null. Takes O(1), except that a node of a {@link
   * dev.bristlecone.SplayMultimap} copies its key's values into a list.
   */
  V value();

  /**
   * Returns the left child, whose subtree has the keys before this node's key, or null if there is
   * no left child. Takes O(1).
   */
  @Nullable TreeNode<K, V> left();

  /**
   * Returns the right child, whose subtree has the keys after this node's key, or null if there is
   * no right child. Takes O(1).
   */
  @Nullable TreeNode<K, V> right();

  /** Returns the number of nodes in this node's subtree, including this node. Takes O(1). */
  int size();

  /**
   * Returns the number of nodes on the longest path from this node down to a leaf, so a leaf has
   * height 1. Takes O(1), except in a red-black tree, where the time is linear in {@link #size}.
   */
  int height();

  /**
   * Returns whether this is a red node of a red-black tree. Returns false in any other kind of
   * tree. Takes O(1).
   */
  boolean isRed();
}
