package dev.bristlecone;

import java.io.Serializable;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A map cut at a key.
 *
 * @param lower the entries before the key
 * @param entry the key's own entry, or null if it has none
 * @param higher the entries after the key
 */
public record Split<K, V extends @Nullable Object>(
    OrderedMap<K, V> lower, @Nullable Entry<K, V> entry, OrderedMap<K, V> higher)
    implements Serializable {
  /** The same as {@link #lower()}, for Kotlin's destructuring. */
  public OrderedMap<K, V> component1() {
    return lower;
  }

  /** The same as {@link #entry()}, for Kotlin's destructuring. */
  public @Nullable Entry<K, V> component2() {
    return entry;
  }

  /** The same as {@link #higher()}, for Kotlin's destructuring. */
  public OrderedMap<K, V> component3() {
    return higher;
  }
}
