package dev.bristlecone;

import org.jspecify.annotations.Nullable;

/**
 * Computes the value of a key from its values in two maps. See {@link OrderedMap#innerJoin}.
 *
 * <pre>{@code
 * JoinFunction<String, Integer, Long, Long> cost = (item, price, count) -> price * count;
 * System.out.println(OrderedMap.of("fig", 3).innerJoin(OrderedMap.of("fig", 10L), cost)); // {fig=30}
 * }</pre>
 *
 * @param <K> the type of the keys
 * @param <A> the type of the value from the map whose method is called
 * @param <B> the type of the value from the map that is passed as the argument
 * @param <R> the type of the result
 */
@FunctionalInterface
public interface JoinFunction<
    K, A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> {
  /** Returns the value for the key, or null to leave the key out. */
  R apply(K key, A left, B right);
}
