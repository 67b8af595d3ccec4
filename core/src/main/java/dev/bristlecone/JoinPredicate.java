package dev.bristlecone;

import org.jspecify.annotations.Nullable;

/**
 * A test of a key and its values in two maps, for {@link OrderedMap#allDifferences}. As with a
 * {@link JoinFunction}, the test receives null for a map that does not have the key.
 *
 * <pre>{@code
 * JoinPredicate<String, Integer, Integer> hasGrown =
 *     (item, old, now) -> old == null || (now != null && old < now);
 * var stock = OrderedMap.of("fig", 3, "yam", 2);
 * System.out.println(stock.allDifferences(stock.put("fig", 4), hasGrown)); // true
 * }</pre>
 *
 * @param <K> the type of the keys
 * @param <A> the type of the value from the map whose method is called
 * @param <B> the type of the value from the map that is passed as the argument
 * @since 0.5.0
 */
@FunctionalInterface
public interface JoinPredicate<K, A extends @Nullable Object, B extends @Nullable Object> {
  /**
   * Returns whether the key's two values pass the test.
   *
   * <pre>{@code
   * JoinPredicate<String, Integer, Integer> isNew = (item, old, now) -> old == null;
   * System.out.println(isNew.test("fig", null, 3)); // true
   * }</pre>
   *
   * @param key the key whose values are tested
   * @param left the key's value in the map whose method was called, or null if that map does not
   *     have the key
   * @param right the key's value in the map that was passed as the argument, or null if that map
   *     does not have the key
   * @since 0.5.0
   */
  boolean test(K key, A left, B right);
}
