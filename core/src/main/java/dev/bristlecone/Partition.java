package dev.bristlecone;

import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.InEveryView;
import dev.bristlecone.internal.json.IncludeAlways;
import dev.bristlecone.internal.json.JsonField;
import dev.bristlecone.internal.json.ParsedRecords.ParsedPartition;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.json.Required;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@link OrderedMap#partition}: the entries that match a predicate, and the entries
 * that do not. Both maps have the comparator, balancing and default of the original map. A
 * partition is serializable if its maps are.
 *
 * <pre>{@code
 * var parts = OrderedMap.of("fig", 3, "nut", 9, "yam", 2).partition((item, price) -> price < 5);
 * System.out.println(parts.matching()); // {fig=3, yam=2}
 * System.out.println(parts.rest()); // {nut=9}
 * }</pre>
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 * @param matching the entries for which the predicate returned true
 * @param rest the entries for which the predicate returned false
 */
@ReadAsForm
@IncludeAlways
@InEveryView
public record Partition<K, V extends @Nullable Object>(
    @JsonField @Required OrderedMap<K, V> matching, @JsonField @Required OrderedMap<K, V> rest)
    implements Serializable {
  /** Returns {@link #matching()}, for Kotlin's destructuring declarations. */
  public OrderedMap<K, V> component1() {
    return matching;
  }

  /** Returns {@link #rest()}, for Kotlin's destructuring declarations. */
  public OrderedMap<K, V> component2() {
    return rest;
  }

  @FromJson(isFallback = true)
  private static <K, V extends @Nullable Object> Partition<K, V> fromJson(
      ParsedPartition<K, V> json) {
    return json.toPartition();
  }
}
