package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.Abbreviation;
import dev.bristlecone.internal.order.KeyOrder;
import org.jspecify.annotations.Nullable;

/** A block that keeps the keys themselves. */
abstract sealed class KeyedBlock<K, V extends @Nullable Object> extends Block<K, V>
    permits PrefixedBlock, TiedBlock {
  final Object[] keys;

  KeyedBlock(
      Abbreviation<? super K> abbreviation, Object[] keys, @Nullable Object @Nullable [] values) {
    super(keys.length, abbreviation, values);
    this.keys = keys;
  }

  /** As {@link #search}, for a key whose place is known to lie between two indexes. */
  @SuppressWarnings("unchecked")
  final int bisect(K key, int low, int high, KeyOrder<K> order) {
    while (low < high) {
      int middle = (low + high) >>> 1;
      int side = order.compare(key, (K) keys[middle]);
      if (side == 0) {
        return middle;
      } else if (side < 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return ~low;
  }
}
