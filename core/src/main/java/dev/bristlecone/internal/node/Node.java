package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.KeyOrder;
import org.jspecify.annotations.Nullable;

/**
 * An immutable subtree: either a {@link Branch} or a {@link Block}. The empty subtree is a block
 * with no entries, so no child is ever null.
 */
public abstract sealed class Node<K, V extends @Nullable Object> permits Branch, Block {
  /**
   * Returns the number of entries in this subtree.
   *
   * <p>Each subclass has its own size field for speed. With a final field in this class, the JIT
   * would put a memory barrier after this class's constructor, and would then need garbage
   * collector barriers on the stores in the subclass's constructor.
   */
  public final int size() {
    return this instanceof Branch<K, V> branch ? branch.size : ((Block<K, V>) this).size;
  }

  public final boolean isEmpty() {
    return size() == 0;
  }

  /**
   * Returns whether this node stores the prefixes of its keys. If not, {@link Block#prefix} has to
   * compute them, and a search or an insert ignores the prefix that it is passed.
   */
  public final boolean storesPrefixes() {
    return !(this instanceof InitialedBlock);
  }

  /**
   * Returns one key of this subtree, or null if it is empty. Callers use the result to check that
   * other keys can be compared with this subtree's keys.
   */
  public final @Nullable K anyKey() {
    if (this instanceof Branch<K, V> branch) {
      return branch.key;
    }
    return isEmpty() ? null : ((Block<K, V>) this).key(0);
  }

  /**
   * Returns the entry at the index, which must be in range. The result is a pivot: only its key,
   * prefix and value are meaningful.
   */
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
    return Branch.ofEntry(block.key(index), block.prefix(index), block.value(index));
  }

  /**
   * Returns the subtree that consists of exactly the {@code count} entries starting at index {@code
   * from}, or null if there is no such subtree.
   */
  public final @Nullable Node<K, V> subtreeAt(int from, int count) {
    Node<K, V> node = this;
    while (node.size() > count && node instanceof Branch<K, V> branch) {
      boolean onLeft = from <= branch.left.size();
      node = branch.child(onLeft);
      from -= onLeft ? 0 : branch.size - node.size();
    }
    return from == 0 && node.size() == count ? node : null;
  }

  /** Returns the index of the key, or {@code ~insertionPoint} if the key is absent. */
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
