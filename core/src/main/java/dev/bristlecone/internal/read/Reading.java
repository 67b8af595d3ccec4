package dev.bristlecone.internal.read;

import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * What a map hands over to be read. Every answer of one reading comes from the same entries. A
 * splay tree may reshape itself in the lookups declared here, and in nothing that goes through
 * {@link #version}.
 *
 * @param <A> what the map keeps beside its entries
 */
public interface Reading<K, V extends @Nullable Object, A> {
  /** The entries in their present shape. */
  Version<K, V, A> version();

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
    return entryOrNull(version().size() - 1);
  }
}
