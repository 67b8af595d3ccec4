package dev.bristlecone.internal.json;

import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.range.Extent;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The object that Jackson reads and writes for one range of a range map. Stored JSON contains the
 * component names, so they must not change.
 */
@NoTypeId
@IncludeAlways
public record RangeJson<K, V>(@Nullable K from, @Nullable K to, @Nullable V value) {
  /**
   * Validates ranges, which may be in any order, and returns them sorted by their starts.
   *
   * @throws IllegalArgumentException if a range is null, lacks a component, is empty or reversed,
   *     or overlaps another range
   */
  public static <K, V> List<Entry<K, Extent<K, V>>> checked(
      List<@Nullable RangeJson<K, V>> read, KeyOrder<K> order) {
    List<Entry<K, Extent<K, V>>> ranges = new ArrayList<>();
    for (RangeJson<K, V> range : read) {
      if (range == null || range.from == null || range.to == null || range.value == null) {
        throw new IllegalArgumentException("A range needs its from, to and value: " + range);
      }
      ranges.add(new SimpleImmutableEntry<>(range.from, new Extent<>(range.to, range.value)));
    }
    ranges.sort((one, other) -> order.compare(one.getKey(), other.getKey()));
    String flaw = Extent.flawIn(ranges.iterator(), order);
    if (flaw != null) {
      throw new IllegalArgumentException(flaw);
    }
    return ranges;
  }
}
