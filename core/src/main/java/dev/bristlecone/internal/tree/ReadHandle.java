package dev.bristlecone.internal.tree;

import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Read access to a map of any kind. The entries seen through one handle never change, even if the
 * map is mutable. The lookups declared here may reshape a splay tree, but reading the result of
 * {@link #tree} never does.
 *
 * @param <A> the type of the attachment, in which the map keeps its default for missing keys
 */
public interface ReadHandle<K, V extends @Nullable Object, A> {
  /** Returns the tree in its current shape. */
  MapTree<K, V, A> tree();

  /** Returns the key's value, or {@link Tree#ABSENT} if the key has no entry. */
  @Nullable Object find(K key);

  /** Returns the entry at the index, or null if the index is out of range. */
  @Nullable Entry<K, V> entryOrNull(int index);

  @Nullable Entry<K, V> entry(K key);

  @Nullable Entry<K, V> neighbour(Neighbour neighbour, K key);

  default @Nullable Entry<K, V> first() {
    return entryOrNull(0);
  }

  default @Nullable Entry<K, V> last() {
    return entryOrNull(tree().size() - 1);
  }
}
