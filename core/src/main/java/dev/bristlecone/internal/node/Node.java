package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.KeyOrder;
import org.jspecify.annotations.Nullable;

/** An immutable subtree. The empty one is a block of no entries, so no child is ever null. */
public abstract sealed class Node<K, V extends @Nullable Object> permits Branch, Block {
  /**
   * A final field here would make the JIT fence it off from those of a subclass, and then guard
   * each of their stores for the collector.
   */
  public final int size() {
    return this instanceof Branch<K, V> branch ? branch.size : ((Block<K, V>) this).size;
  }

  public final boolean isEmpty() {
    return size() == 0;
  }

  /** A key to check the type of others against, or null if there is none. */
  public final @Nullable K anyKey() {
    if (this instanceof Branch<K, V> branch) {
      return branch.key;
    }
    return isEmpty() ? null : ((Block<K, V>) this).key(0);
  }

  /** The entry at a valid index. Only the key, prefix and value of the result have meaning. */
  public final Branch<K, V> pivotAt(int index) {
    Node<K, V> node = this;
    while (node instanceof Branch<K, V> branch) {
      int before = branch.left.size();
      if (index == before) {
        return branch;
      } else if (index < before) {
        node = branch.left;
      } else {
        node = branch.right;
        index -= before + 1;
      }
    }
    Block<K, V> block = (Block<K, V>) node;
    return Branch.leaf(block.key(index), block.prefix(index), block.value(index));
  }

  /** The subtree that holds just so many entries from an index on, or null if none does. */
  public final @Nullable Node<K, V> subtreeAt(int from, int count) {
    Node<K, V> node = this;
    while (node.size() > count && node instanceof Branch<K, V> branch) {
      boolean onLeft = from <= branch.left.size();
      node = branch.child(onLeft);
      from -= onLeft ? 0 : branch.size - node.size();
    }
    return from == 0 && node.size() == count ? node : null;
  }

  /** The index of the key or, if it is absent, the complement of the index it would take. */
  public final int indexOf(K key, long prefix, KeyOrder<K> order) {
    int before = 0;
    Node<K, V> node = this;
    while (node instanceof Branch<K, V> branch) {
      int side = order.compare(key, prefix, branch.key, branch.prefix);
      if (side == 0) {
        return before + branch.left.size();
      } else if (side < 0) {
        node = branch.left;
      } else {
        node = branch.right;
        before += branch.size - node.size();
      }
    }
    int index = ((Block<K, V>) node).search(key, prefix, order);
    return index >= 0 ? index + before : index - before;
  }
}
