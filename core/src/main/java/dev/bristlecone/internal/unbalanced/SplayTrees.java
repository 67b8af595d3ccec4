package dev.bristlecone.internal.unbalanced;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The operations of a bottom-up splay tree. They return new trees and modify no node. */
public final class SplayTrees {
  private SplayTrees() {}

  /**
   * Returns a tree with the key at its root. If the key is absent, the last key that the search
   * visited becomes the root.
   */
  public static <K, V extends @Nullable Object> Tree<K, V> splay(Tree<K, V> tree, K key) {
    if (rootWith(tree, key) != null) {
      return tree;
    }
    KeyOrder<K> order = tree.admit(key);
    return tree.withRoot(SearchPath.toKey(tree.root, key, order.prefix(key), order).splay());
  }

  static <K, V extends @Nullable Object> Tree<K, V> splayIndex(Tree<K, V> tree, int index) {
    return tree.withRoot(SearchPath.toIndex(tree.root, index).splay());
  }

  public static <K, V extends @Nullable Object> Tree<K, V> put(Tree<K, V> tree, K key, V value) {
    KeyOrder<K> order = tree.admit(key);
    long prefix = order.prefix(key);
    SearchPath<K, V> path = SearchPath.toKey(tree.root, key, prefix, order);
    return tree.withRoot(path.splay(path.endWith(key, prefix, value)), order);
  }

  public static <K, V extends @Nullable Object> Tree<K, V> remove(Tree<K, V> tree, K key) {
    Tree<K, V> splayed = splay(tree, key);
    Branch<K, V> root = rootWith(splayed, key);
    if (root == null) {
      return splayed;
    }
    Node<K, V> lower = SearchPath.toIndex(root.left, root.left.size() - 1).splay();
    return tree.withRoot(
        lower instanceof Branch<K, V> largest
            ? Branch.of(largest.left, largest, root.right)
            : root.right);
  }

  /** Returns the root if it holds the key, or null otherwise. */
  static <K, V extends @Nullable Object> @Nullable Branch<K, V> rootWith(Tree<K, V> tree, K key) {
    KeyOrder<K> order = tree.admit(key);
    return tree.root instanceof Branch<K, V> root
            && order.compare(key, order.prefix(key), root.key, root.prefix) == 0
        ? root
        : null;
  }
}
