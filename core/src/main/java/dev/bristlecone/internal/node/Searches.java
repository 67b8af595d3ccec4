package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.order.TextPrefixes;

/**
 * Searches a range of a sorted array. The methods that search for a key return its index, or {@code
 * ~insertionPoint} if the key is absent.
 */
public final class Searches {
  private Searches() {}

  /**
   * Searches the prefixes first, and compares only the keys whose prefix equals the prefix sought
   * and is not exact. If the order has no prefixes, does a binary search of the keys.
   */
  public static <K> int byPrefix(
      Object[] keys, long[] prefixes, int from, int to, K key, long prefix, KeyOrder<K> order) {
    if (!order.abbreviates()) {
      return bisect(keys, from, to, key, order);
    }
    int low = firstAtLeast(prefixes, from, to, prefix);
    int high = low;
    while (high < to && prefixes[high] == prefix) {
      high++;
    }
    return low < high && order.isExact(prefix) ? low : bisect(keys, low, high, key, order);
  }

  /**
   * Searches strings in natural order by their {@linkplain TextPrefixes#shortPrefix short
   * prefixes}. Among the keys of one block, a short prefix usually leaves only one candidate.
   */
  static <K> int byShortPrefix(Object[] keys, long[] prefixes, K key, KeyOrder<K> order) {
    String text = (String) key;
    int sought = TextPrefixes.shortPrefix(text);
    // Adding up sign bits counts the smaller prefixes without a jump that could be mispredicted.
    int low = 0;
    for (long prefix : prefixes) {
      low += (TextPrefixes.shorten(prefix) - sought) >>> (Integer.SIZE - 1);
    }
    if (low < keys.length && text.equals(keys[low])) {
      return low;
    }
    int high = low;
    while (high < keys.length && TextPrefixes.shorten(prefixes[high]) == sought) {
      high++;
    }
    return bisect(keys, low, high, key, order);
  }

  @SuppressWarnings("unchecked")
  static <K> int bisect(Object[] keys, int low, int high, K key, KeyOrder<K> order) {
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

  /**
   * Returns the index of the first prefix that is at least {@code prefix}, or {@code to} if there
   * is none.
   */
  static int firstAtLeast(long[] prefixes, int from, int to, long prefix) {
    // A linear scan causes one mispredicted jump. A binary search would cause one at about every
    // second step.
    int index = from;
    while (index < to && prefixes[index] < prefix) {
      index++;
    }
    return index;
  }
}
