package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.Abbreviation;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.order.KeyType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A block that stores both keys and prefixes. A search loads a stored key only if its prefix equals
 * the prefix sought and is not exact, so that the keys may still differ.
 */
final class PrefixedBlock<K, V extends @Nullable Object> extends KeyedBlock<K, V> {
  private final long[] prefixes;

  PrefixedBlock(
      Abbreviation<? super K> abbreviation,
      Object[] keys,
      long[] prefixes,
      @Nullable Object @Nullable [] values) {
    super(abbreviation, keys, values);
    this.prefixes = prefixes;
  }

  @Override
  public long prefix(int index) {
    return prefixes[index];
  }

  @Override
  public int search(K key, long prefix, KeyOrder<K> order) {
    return Searches.byPrefix(keys, prefixes, 0, prefixes.length, key, prefix, order);
  }

  @Override
  public int searchAlone(K key, KeyOrder<K> order) {
    return order.abbreviation().equals(KeyType.STRING)
        ? Searches.byShortPrefix(keys, prefixes, key, order)
        : super.searchAlone(key, order);
  }

  @Override
  boolean canInsert(int index, K key, long prefix, KeyOrder<K> order) {
    return true;
  }

  @Override
  Block<K, V> withValues(@Nullable Object @Nullable [] newValues) {
    return new PrefixedBlock<>(abbreviation, keys, prefixes, newValues);
  }

  @Override
  Block<K, V> withKey(int index, K key, long prefix, @Nullable Object @Nullable [] newValues) {
    Object[] newKeys = Splices.with(keys, index, key);
    long[] newPrefixes = Splices.with(prefixes, index, prefix);
    return new PrefixedBlock<>(abbreviation, newKeys, newPrefixes, newValues);
  }

  @Override
  Block<K, V> withoutKey(int index, @Nullable Object @Nullable [] newValues) {
    Object[] newKeys = Splices.without(keys, index);
    long[] newPrefixes = Splices.without(prefixes, index);
    return new PrefixedBlock<>(abbreviation, newKeys, newPrefixes, newValues);
  }

  @Override
  Block<K, V> withKeysBetween(int from, int to, @Nullable Object @Nullable [] newValues) {
    return BlockWriter.keyed(
        abbreviation, Arrays.copyOfRange(keys, from, to), prefixes, from, newValues);
  }

  @Override
  void copyPrefixes(int from, int to, long[] target, int start) {
    System.arraycopy(prefixes, from, target, start, to - from);
  }
}
