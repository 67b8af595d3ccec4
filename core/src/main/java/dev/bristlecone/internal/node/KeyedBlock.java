package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.Abbreviation;
import org.jspecify.annotations.Nullable;

/** A block that stores the key objects, unlike a {@link BareBlock}. */
abstract sealed class KeyedBlock<K, V extends @Nullable Object> extends Block<K, V>
    permits InitialedBlock, PrefixedBlock, TiedBlock {
  final Object[] keys;

  KeyedBlock(
      Abbreviation<? super K> abbreviation, Object[] keys, @Nullable Object @Nullable [] values) {
    super(keys.length, abbreviation, values);
    this.keys = keys;
  }
}
