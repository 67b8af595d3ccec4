package dev.bristlecone.internal.unbalanced;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Tree;
import org.jspecify.annotations.Nullable;

/** Bottom-up splaying, as pure functions. */
public final class SplayTrees {
  private SplayTrees() {}

  /** Brings the key to the root or, if it is absent, the last key met. */
  public static <K, V extends @Nullable Object> Tree<K, V> splay(Tree<K, V> tree, K key) {
    KeyOrder<K> order = tree.admit(key);
    long prefix = order.prefix(key);
    return isAtRoot(tree, key, prefix, order)
        ? tree
        : tree.withRoot(Trail.toKey(tree.root, key, prefix, order).splay());
  }

  /** Changes nothing if the index is out of range. */
  static <K, V extends @Nullable Object> Tree<K, V> splayIndex(Tree<K, V> tree, int index) {
    return index < 0 || index >= tree.size()
        ? tree
        : tree.withRoot(Trail.toIndex(tree.root, index).splay());
  }

  public static <K, V extends @Nullable Object> Tree<K, V> put(Tree<K, V> tree, K key, V value) {
    KeyOrder<K> order = tree.admit(key);
    long prefix = order.prefix(key);
    Trail<K, V> trail = Trail.toKey(tree.root, key, prefix, order);
    return tree.withRoot(trail.splay(trail.endWith(key, prefix, value)), order);
  }

  public static <K, V extends @Nullable Object> Tree<K, V> remove(Tree<K, V> tree, K key) {
    Tree<K, V> splayed = splay(tree, key);
    KeyOrder<K> order = tree.admit(key);
    if (!isAtRoot(splayed, key, order.prefix(key), order)) {
      return splayed;
    }
    Branch<K, V> root = (Branch<K, V>) splayed.root;
    Node<K, V> lower = Trail.toIndex(root.left, root.left.size() - 1).splay();
    return tree.withRoot(
        lower instanceof Branch<K, V> largest
            ? Branch.of(largest.left, largest, root.right)
            : root.right);
  }

  private static <K> boolean isAtRoot(Tree<K, ?> tree, K key, long prefix, KeyOrder<K> order) {
    return tree.root instanceof Branch<K, ?> root
        && order.compare(key, prefix, root.key, root.prefix) == 0;
  }
}
