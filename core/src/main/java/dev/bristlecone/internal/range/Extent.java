package dev.bristlecone.internal.range;

import dev.bristlecone.internal.order.KeyOrder;
import java.util.Iterator;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The exclusive end of a range, and the value that the range maps to. The start of the range is the
 * key under which the extent is stored.
 */
public record Extent<K, V>(K to, V value) {
  /**
   * Returns an error message for the first range that is empty, reversed or overlaps the previous
   * range, or null if all are valid. The ranges must be sorted by their starts.
   */
  public static <K, V> @Nullable String flawIn(
      Iterator<Entry<K, Extent<K, V>>> ranges, KeyOrder<K> order) {
    Entry<K, Extent<K, V>> previous = null;
    while (ranges.hasNext()) {
      Entry<K, Extent<K, V>> range = ranges.next();
      if (order.compare(range.getKey(), range.getValue().to) >= 0) {
        return "A stored range is reversed or empty: " + boundsOf(range);
      } else if (previous != null && order.compare(previous.getValue().to, range.getKey()) > 0) {
        return "Stored ranges overlap: " + boundsOf(previous) + " and " + boundsOf(range);
      }
      previous = range;
    }
    return null;
  }

  public static String bounds(Object from, Object to) {
    return "[" + from + ", " + to + ")";
  }

  private static <K, V> String boundsOf(Entry<K, Extent<K, V>> range) {
    return bounds(range.getKey(), range.getValue().to);
  }
}
