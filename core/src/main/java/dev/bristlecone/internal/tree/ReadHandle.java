package dev.bristlecone.internal.tree;

import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * What a map hands over to be read. Every answer of one reading comes from the same entries. A
 * splay tree may reshape itself in the lookups declared here, and in nothing that goes through
 * {@link #version}.
 *
 * @param <A> what the map keeps beside its entries
 */
public interface ReadHandle<K, V extends @Nullable Object, A> {
  /** The entries in their present shape. */
  MapTree<K, V, A> tree();

  /** As {@link Tree#find}. */
  @Nullable Object find(K key);

  /** As {@link Tree#entryOrNull}. */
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
