package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.KeyOrder;

/**
 * Searches of sorted arrays between two indexes. Those for a key give its index or, if it is
 * absent, the complement of the index it would take.
 */
public final class Searches {
  private Searches() {}

  /** Loads only the keys that tie on a partial prefix. */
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

  /** The index of the first prefix that is no less than this one. */
  static int firstAtLeast(long[] prefixes, int from, int to, long prefix) {
    // A scan mispredicts once, where a bisection would at every other step.
    int index = from;
    while (index < to && prefixes[index] < prefix) {
      index++;
    }
    return index;
  }
}
