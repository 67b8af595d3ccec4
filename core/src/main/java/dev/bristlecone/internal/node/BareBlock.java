package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.Abbreviation;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Prefixes alone, for numbers that can be restored from them. A key is boxed on its way out. */
final class BareBlock<K, V extends @Nullable Object> extends Block<K, V> {
  private final long[] prefixes;

  BareBlock(
      Abbreviation<? super K> abbreviation, long[] prefixes, @Nullable Object @Nullable [] values) {
    super(prefixes.length, abbreviation, values);
    this.prefixes = prefixes;
  }

  @Override
  public long prefix(int index) {
    return prefixes[index];
  }

  @Override
  public int search(K key, long prefix, KeyOrder<K> order) {
    int index = firstAtLeast(prefixes, prefix);
    return index < prefixes.length && prefixes[index] == prefix ? index : ~index;
  }

  @Override
  boolean suits(int index, K key, long prefix, KeyOrder<K> order) {
    return true;
  }

  @Override
  Block<K, V> withValues(@Nullable Object[] newValues) {
    return new BareBlock<>(abbreviation, prefixes, newValues);
  }

  @Override
  Block<K, V> withKey(int index, K key, long prefix, @Nullable Object @Nullable [] newValues) {
    return new BareBlock<>(abbreviation, Splices.with(prefixes, index, prefix), newValues);
  }

  @Override
  Block<K, V> withoutKey(int index, @Nullable Object @Nullable [] newValues) {
    return new BareBlock<>(abbreviation, Splices.without(prefixes, index), newValues);
  }

  @Override
  Block<K, V> withKeysBetween(int from, int to, @Nullable Object @Nullable [] newValues) {
    return new BareBlock<>(abbreviation, Arrays.copyOfRange(prefixes, from, to), newValues);
  }

  @Override
  void copyPrefixes(int from, int to, long[] target, int start) {
    System.arraycopy(prefixes, from, target, start, to - from);
  }
}
