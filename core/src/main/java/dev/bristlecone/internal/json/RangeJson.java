package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.bristlecone.OrderedRangeMap.Range;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.range.Extent;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The object that Jackson reads and writes for one range of a range map. Stored JSON contains the
 * field names, so they must not change.
 */
@NoTypeId
@IncludeAlways
@InEveryView
public final class RangeJson<K, V> {
  private static final String INCOMPLETE = "A range needs its from, to and value: ";

  @JsonProperty private @Nullable K from;
  @JsonProperty private @Nullable K to;
  @JsonProperty private @Nullable V value;

  private RangeJson() {}

  public static <K, V> RangeJson<K, V> of(K from, Extent<K, V> extent) {
    RangeJson<K, V> json = new RangeJson<>();
    json.from = from;
    json.to = extent.to();
    json.value = extent.value();
    return json;
  }

  /**
   * Validates ranges, which may be in any order, and returns them sorted by their starts.
   *
   * @throws IllegalArgumentException if a range is null, lacks a field, is empty or reversed, or
   *     overlaps another range
   */
  public static <K, V> List<Entry<K, Extent<K, V>>> checked(
      List<@Nullable RangeJson<K, V>> read, KeyOrder<K> order) {
    List<Entry<K, Extent<K, V>>> ranges = new ArrayList<>();
    for (RangeJson<K, V> json : read) {
      if (json == null) {
        throw new IllegalArgumentException(INCOMPLETE + "this one is null");
      }
      Range<K, V> range = json.toRange();
      ranges.add(new SimpleImmutableEntry<>(range.from(), new Extent<>(range.to(), range.value())));
    }
    ranges.sort((one, other) -> order.compare(one.getKey(), other.getKey()));
    String flaw = Extent.flawIn(ranges.iterator(), order);
    if (flaw != null) {
      throw new IllegalArgumentException(flaw);
    }
    return ranges;
  }

  public Range<K, V> toRange() {
    if (from == null || to == null || value == null) {
      String field = from == null ? "from" : to == null ? "to" : "value";
      throw new IllegalArgumentException(
          INCOMPLETE
              + "from="
              + from
              + ", to="
              + to
              + ", value="
              + value
              + ". "
              + ParsedFields.lackOf(field));
    }
    return new Range<>(from, to, value);
  }
}
