package dev.bristlecone.shape;

import org.jspecify.annotations.Nullable;

/**
 * A node with its place in the tree.
 *
 * @param index how many keys come before it
 * @param parentIndex the same for its parent; the root's own for the root
 */
record Visit<K, V extends @Nullable Object>(
    TreeNode<K, V> node, int depth, int index, @Nullable K parentKey, int parentIndex) {
  static <K, V extends @Nullable Object> Visit<K, V> ofRoot(TreeNode<K, V> root) {
    int index = sizeOf(root.left());
    return new Visit<>(root, 0, index, null, index);
  }

  static int sizeOf(@Nullable TreeNode<?, ?> node) {
    return node == null ? 0 : node.size();
  }

  static int heightOf(@Nullable TreeNode<?, ?> node) {
    return node == null ? 0 : node.height();
  }

  K key() {
    return node.key();
  }

  boolean isRoot() {
    return depth == 0;
  }

  @Nullable Visit<K, V> left() {
    TreeNode<K, V> child = node.left();
    return child == null ? null : below(child, index - 1 - sizeOf(child.right()));
  }

  @Nullable Visit<K, V> right() {
    TreeNode<K, V> child = node.right();
    return child == null ? null : below(child, index + 1 + sizeOf(child.left()));
  }

  private Visit<K, V> below(TreeNode<K, V> child, int childIndex) {
    return new Visit<>(child, depth + 1, childIndex, key(), index);
  }
}
