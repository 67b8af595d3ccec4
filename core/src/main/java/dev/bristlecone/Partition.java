package dev.bristlecone;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A map divided by a test.
 *
 * @param matching the entries that passed
 * @param rest the others
 */
public record Partition<K, V extends @Nullable Object>(
    OrderedMap<K, V> matching, OrderedMap<K, V> rest) implements Serializable {
  /** The same as {@link #matching()}, for Kotlin's destructuring. */
  public OrderedMap<K, V> component1() {
    return matching;
  }

  /** The same as {@link #rest()}, for Kotlin's destructuring. */
  public OrderedMap<K, V> component2() {
    return rest;
  }
}
