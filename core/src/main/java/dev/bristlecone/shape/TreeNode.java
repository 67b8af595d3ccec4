package dev.bristlecone.shape;

import org.jspecify.annotations.Nullable;

/**
 * A node of a binary search tree. Implement it to show a tree of your own through {@link
 * TreeShape#of}. The library's nodes are made as they are asked for, so compare keys, not nodes.
 */
public interface TreeNode<K, V extends @Nullable Object> {
  /** The key. O(1). */
  K key();

  /** The value. O(1). */
  V value();

  /** The subtree of smaller keys, or null. O(1). */
  @Nullable TreeNode<K, V> left();

  /** The subtree of greater keys, or null. O(1). */
  @Nullable TreeNode<K, V> right();

  /** The number of nodes in this subtree. O(1). */
  int size();

  /** The nodes on the longest way down, so 1 for a leaf. O(1), but O(size) in a red-black tree. */
  int height();

  /** Whether this is a red node of a red-black tree. O(1). */
  boolean isRed();
}
