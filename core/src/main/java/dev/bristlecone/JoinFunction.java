package dev.bristlecone;

import org.jspecify.annotations.Nullable;

/**
 * A function that computes the value for a key from the key's values in two maps. The maps may have
 * different value types.
 *
 * <pre>{@code
 * JoinFunction<String, Integer, Long, Long> cost = (item, price, count) -> price * count;
 * var prices = OrderedMap.of("fig", 3, "yam", 2);
 * System.out.println(prices.innerJoin(OrderedMap.of("fig", 10L), cost)); // {fig=30}
 * }</pre>
 *
 * <p>The method that receives the function determines the keys for which it is called:
 *
 * <ul>
 *   <li>{@link OrderedMap#innerJoin a.innerJoin(b, f)}: the keys that are in both maps.
 *   <li>{@link OrderedMap#leftJoin a.leftJoin(b, f)}: the keys of {@code a}.
 *   <li>{@link OrderedMap#outerJoin a.outerJoin(b, f)}: the keys that are in either map.
 *   <li>{@link OrderedMap#computeAll a.computeAll(b, f)}: the keys of {@code b}. The other entries
 *       of {@code a} stay in the result unchanged.
 *   <li>{@link OrderedMap#mergeDifferences a.mergeDifferences(b, f)}: the keys at which the maps
 *       differ. The other entries stay in the result unchanged.
 * </ul>
 *
 * <p>The function is called once for each of those keys, in the key order of {@code a}. As in
 * {@link java.util.Map#compute}, null means "absent": the function receives null for a map that
 * does not have the key, and returns null to leave the key out of the result. It therefore cannot
 * tell a stored null from a missing key. If the function throws, the exception reaches the caller
 * and neither map changes.
 *
 * @param <K> the type of the keys
 * @param <A> the type of the value from the map whose method is called
 * @param <B> the type of the value from the map that is passed as the argument
 * @param <R> the type of the result
 */
@FunctionalInterface
public interface JoinFunction<
    K, A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> {
  /**
   * Returns the value for the key, or null to leave the key out of the resulting map.
   *
   * @param key the key whose value is being computed
   * @param left the key's value in the map whose method was called, or null if that map does not
   *     have the key
   * @param right the key's value in the map that was passed as the argument, or null if that map
   *     does not have the key
   */
  R apply(K key, A left, B right);
}
