package dev.bristlecone;

import org.jspecify.annotations.Nullable;

/**
 * A function that combines a running result with one map entry, for {@link ReadableMap#fold}.
 *
 * <pre>{@code
 * Folder<Integer, String, Integer> addPrice = (sum, item, price) -> sum + price;
 * System.out.println(OrderedMap.of("fig", 3, "yam", 2).fold(0, addPrice)); // 5
 * }</pre>
 *
 * @param <R> the type of the result
 * @param <K> the type of the map's keys
 * @param <V> the type of the map's values
 */
@FunctionalInterface
public interface Folder<R extends @Nullable Object, K, V extends @Nullable Object> {
  /**
   * Returns the result of combining {@code soFar} with one more entry.
   *
   * @param soFar the result of the previous call, or the initial value in the first call
   * @param key the entry's key
   * @param value the entry's value
   */
  R apply(R soFar, K key, V value);
}
