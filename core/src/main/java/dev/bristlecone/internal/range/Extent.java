package dev.bristlecone.internal.range;

import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map.Entry;
import java.util.TreeSet;
import java.util.stream.Stream;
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

  /**
   * Returns the bounds of the ranges that only one of the trees has, in order and without
   * duplicates. The trees must have the same comparator.
   */
  public static <K, V> List<K> changedBounds(
      Tree<K, Extent<K, V>> older, Tree<K, Extent<K, V>> newer) {
    TreeSet<K> bounds = new TreeSet<>(older.order.comparator());
    Diff.report(
        older,
        newer,
        delta -> {
          bounds.add(delta.key());
          Stream.of(delta.before(), delta.after())
              .filter(Tree::isPresent)
              .forEach(extent -> bounds.add(Tree.<Extent<K, V>>asValue(extent).to));
        });
    return new ArrayList<>(bounds);
  }

  public static String bounds(Object from, Object to) {
    return "[" + from + ", " + to + ")";
  }

  private static <K, V> String boundsOf(Entry<K, Extent<K, V>> range) {
    return bounds(range.getKey(), range.getValue().to);
  }
}
