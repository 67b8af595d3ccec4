package dev.bristlecone;

import org.jspecify.annotations.Nullable;

/**
 * A function that chooses the value for a key that is in both of two maps. {@link
 * OrderedMap#merge(OrderedMap, Resolver)} and {@link OrderedMap#intersect(OrderedMap, Resolver)}
 * call it for every such key, even if the two values are equal.
 *
 * <pre>{@code
 * Resolver<String, Integer> sum = (item, ours, theirs) -> ours + theirs;
 * var stock = OrderedMap.of("fig", 3, "yam", 2);
 * System.out.println(stock.merge(OrderedMap.of("fig", 10), sum)); // {fig=13, yam=2}
 * }</pre>
 *
 * <p><b>A null result is stored as the key's value, and does not remove the key.</b> This differs
 * from {@link OrderedMap#merge(Object, Object, java.util.function.BiFunction) merge(key, value,
 * function)} and {@link java.util.Map#merge}. To remove keys while combining two maps, use {@link
 * OrderedMap#computeAll}.
 *
 * <pre>{@code
 * var stock = OrderedMap.of("fig", 3, "yam", 2);
 * var sold = OrderedMap.of("fig", 3);
 * System.out.println(stock.merge(sold, (item, ours, theirs) -> null)); // {fig=null, yam=2}
 * System.out.println(stock.computeAll(sold, (item, ours, theirs) -> null)); // {yam=2}
 * }</pre>
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
@FunctionalInterface
public interface Resolver<K, V extends @Nullable Object> {
  /**
   * Returns the value to store for the key. A null result is stored like any other value.
   *
   * @param key a key that is in both maps
   * @param ours the key's value in the map whose method was called
   * @param theirs the key's value in the map that was passed as the argument
   */
  V resolve(K key, V ours, V theirs);
}
