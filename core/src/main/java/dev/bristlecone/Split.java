package dev.bristlecone;

import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.InEveryView;
import dev.bristlecone.internal.json.IncludeAlways;
import dev.bristlecone.internal.json.JsonField;
import dev.bristlecone.internal.json.ParsedRecords.ParsedSplit;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.json.Required;
import java.io.Serializable;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@link OrderedMap#split}: the entries before a key, the entry for that key, and the
 * entries after it. Both maps have the comparator, balancing and default of the map that was split.
 * A split is serializable if its maps and entry are.
 *
 * <pre>{@code
 * var split = OrderedMap.of(1, "a", 2, "b", 3, "c").split(2);
 * System.out.println(split.lower()); // {1=a}
 * System.out.println(split.entry()); // 2=b
 * System.out.println(split.higher()); // {3=c}
 * }</pre>
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 * @param lower the entries whose keys are strictly less than the key
 * @param entry the entry for the key, or null if the map did not have the key
 * @param higher the entries whose keys are strictly greater than the key
 */
@ReadAsForm
@IncludeAlways
@InEveryView
public record Split<K, V extends @Nullable Object>(
    @JsonField @Required OrderedMap<K, V> lower,
    @JsonField @Required @Nullable Entry<K, V> entry,
    @JsonField @Required OrderedMap<K, V> higher)
    implements Serializable {
  /** Returns {@link #lower()}, for Kotlin's destructuring declarations. */
  public OrderedMap<K, V> component1() {
    return lower;
  }

  /** Returns {@link #entry()}, for Kotlin's destructuring declarations. */
  public @Nullable Entry<K, V> component2() {
    return entry;
  }

  /** Returns {@link #higher()}, for Kotlin's destructuring declarations. */
  public OrderedMap<K, V> component3() {
    return higher;
  }

  @FromJson(isFallback = true)
  private static <K, V extends @Nullable Object> Split<K, V> fromJson(ParsedSplit<K, V> json) {
    return json.toSplit();
  }
}
