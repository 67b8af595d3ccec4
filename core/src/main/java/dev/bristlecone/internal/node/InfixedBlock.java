package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.order.KeyType;
import dev.bristlecone.internal.order.TextPrefixes;
import org.jspecify.annotations.Nullable;

/**
 * A block of strings in natural order that all have the same prefix, as URLs and paths often do. To
 * tell the keys apart without loading them, it stores an <em>infix</em> for each: an int that
 * encodes about four characters, taken after the leading text that all the block's keys share.
 */
final class InfixedBlock<K, V extends @Nullable Object> extends TiedBlock<K, V> {
  private final int sharedLength;
  private final int[] infixes;

  private InfixedBlock(
      Object[] keys,
      long commonPrefix,
      int sharedLength,
      int[] infixes,
      @Nullable Object @Nullable [] values) {
    super(KeyType.STRING, keys, commonPrefix, values);
    this.sharedLength = sharedLength;
    this.infixes = infixes;
  }

  static <K, V extends @Nullable Object> Block<K, V> of(
      Object[] keys, long commonPrefix, @Nullable Object @Nullable [] values) {
    int shared = TextPrefixes.sharedLength((String) keys[0], (String) keys[keys.length - 1]);
    int[] infixes = new int[keys.length];
    // This loop only brings the keys into the cache for the next loop. Its body has no conditional
    // jumps, so the processor can fetch many keys at once.
    for (int i = 0; i < keys.length; i++) {
      infixes[i] = ((String) keys[i]).length();
    }
    for (int i = 0; i < keys.length; i++) {
      infixes[i] = infix((String) keys[i], shared);
    }
    return new InfixedBlock<>(keys, commonPrefix, shared, infixes, values);
  }

  /** Searches by infix. Loads only one stored key, unless several have the infix sought. */
  @Override
  int searchTied(K key, KeyOrder<K> order) {
    String text = (String) key;
    int infix = infix(text, sharedLength);
    int low = 0;
    while (low < infixes.length && infixes[low] < infix) {
      low++;
    }
    int high = low;
    while (high < infixes.length && infixes[high] == infix) {
      high++;
    }
    int index = Searches.bisect(keys, low, high, key, order);
    if (index >= 0) {
      return index;
    }
    // If the key lacks the shared leading text, its infix is meaningless, and the key belongs
    // before or after all the keys of the block.
    String near = (String) keys[Math.min(low, size - 1)];
    return hasSharedStart(text, near) ? index : text.compareTo(near) < 0 ? ~0 : ~size;
  }

  @Override
  boolean canInsert(int index, K key, long prefix, KeyOrder<K> order) {
    // A key that sorts between two others starts with any leading text that they share.
    return (index > 0 && index < size)
        || (prefix == commonPrefix && hasSharedStart((String) key, (String) keys[0]));
  }

  @Override
  Block<K, V> withValues(@Nullable Object @Nullable [] newValues) {
    return with(keys, infixes, newValues);
  }

  @Override
  Block<K, V> withKey(int index, K key, long prefix, @Nullable Object @Nullable [] newValues) {
    return with(
        Splices.with(keys, index, key),
        Splices.with(infixes, index, infix((String) key, sharedLength)),
        newValues);
  }

  @Override
  Block<K, V> withoutKey(int index, @Nullable Object @Nullable [] newValues) {
    return with(Splices.without(keys, index), Splices.without(infixes, index), newValues);
  }

  private Block<K, V> with(
      Object[] newKeys, int[] newInfixes, @Nullable Object @Nullable [] newValues) {
    return new InfixedBlock<>(newKeys, commonPrefix, sharedLength, newInfixes, newValues);
  }

  private boolean hasSharedStart(String key, String existingKey) {
    return key.regionMatches(0, existingKey, 0, sharedLength);
  }

  private static int infix(String key, int start) {
    return (int) (TextPrefixes.of(key, start) >> Integer.SIZE);
  }
}
