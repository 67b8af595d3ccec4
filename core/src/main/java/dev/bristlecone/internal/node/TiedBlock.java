package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.Abbreviation;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A block whose keys all have the same prefix, which it stores only once. This is the usual block
 * for an order that has no abbreviation, where every prefix is zero.
 */
sealed class TiedBlock<K, V extends @Nullable Object> extends KeyedBlock<K, V>
    permits InfixedBlock {
  static final Block<?, ?> EMPTY = new TiedBlock<>(Abbreviation.none(), new Object[0], 0, null);

  final long commonPrefix;

  TiedBlock(
      Abbreviation<? super K> abbreviation,
      Object[] keys,
      long commonPrefix,
      @Nullable Object @Nullable [] values) {
    super(abbreviation, keys, values);
    this.commonPrefix = commonPrefix;
  }

  @Override
  public final long prefix(int index) {
    return commonPrefix;
  }

  @Override
  public final int search(K key, long prefix, KeyOrder<K> order) {
    if (prefix != commonPrefix && order.abbreviates()) {
      return prefix < commonPrefix ? ~0 : ~size;
    }
    return searchTied(key, order);
  }

  int searchTied(K key, KeyOrder<K> order) {
    return Searches.bisect(keys, 0, size, key, order);
  }

  @Override
  boolean canInsert(int index, K key, long prefix, KeyOrder<K> order) {
    // A single key trivially shares its prefix, so the class must be chosen again for two keys.
    return size > 1 && prefix == commonPrefix;
  }

  @Override
  Block<K, V> withValues(@Nullable Object @Nullable [] newValues) {
    return new TiedBlock<>(abbreviation, keys, commonPrefix, newValues);
  }

  @Override
  Block<K, V> withKey(int index, K key, long prefix, @Nullable Object @Nullable [] newValues) {
    return new TiedBlock<>(abbreviation, Splices.with(keys, index, key), commonPrefix, newValues);
  }

  @Override
  Block<K, V> withoutKey(int index, @Nullable Object @Nullable [] newValues) {
    return new TiedBlock<>(abbreviation, Splices.without(keys, index), commonPrefix, newValues);
  }

  @Override
  Block<K, V> withKeysBetween(int from, int to, @Nullable Object @Nullable [] newValues) {
    return BlockWriter.tied(
        abbreviation, Arrays.copyOfRange(keys, from, to), commonPrefix, newValues);
  }

  @Override
  final void copyPrefixes(int from, int to, long[] target, int start) {
    Arrays.fill(target, start, start + to - from, commonPrefix);
  }
}
