package dev.bristlecone;

import static dev.bristlecone.internal.read.Decisions.requireFunction;

import dev.bristlecone.internal.order.KeyOrder;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collectors of streams into maps. */
final class Collecting {
  private Collecting() {}

  static <T extends @Nullable Object, K, V extends @Nullable Object>
      Collector<T, ?, OrderedMap<K, V>> lastWins(
          OrderedMap<K, V> start,
          Function<? super T, ? extends K> key,
          Function<? super T, ? extends V> value) {
    // Each part starts empty, or a later one would bring back values that an earlier one replaced.
    return Collector.<T, OrderedMap.Builder<K, V>, OrderedMap<K, V>>of(
        start.clear()::toBuilder,
        (part, item) -> part.put(key.apply(item), value.apply(item)),
        (earlier, later) -> earlier.build().merge(later.build()).toBuilder(),
        whole -> start.merge(whole.build()));
  }

  static <T extends @Nullable Object, K, V extends @Nullable Object>
      Collector<T, ?, OrderedMap<K, V>> merging(
          Function<? super T, ? extends K> key,
          Function<? super T, ? extends V> value,
          BinaryOperator<V> merger) {
    requireFunction(merger);
    BinaryOperator<Held<V>> mergeHeld =
        (earlier, later) -> new Held<V>(merger.apply(earlier.value, later.value));
    return Collectors.collectingAndThen(
        Collectors.<T, K, Held<V>, TreeMap<K, Held<V>>>toMap(
            checked(key), item -> new Held<V>(value.apply(item)), mergeHeld, TreeMap::new),
        merged -> OrderedMap.<K, Held<V>>copyOf(merged).<V>mapValues((k, held) -> held.value));
  }

  static <T extends @Nullable Object, K, V extends @Nullable Object>
      Collector<T, ?, OrderedMap<K, V>> grouping(
          Function<? super T, ? extends K> classifier, Collector<? super T, ?, V> downstream) {
    return Collectors.collectingAndThen(
        Collectors.groupingBy(checked(classifier), TreeMap<K, V>::new, downstream),
        OrderedMap::<K, V>copyOf);
  }

  private static <T extends @Nullable Object, K> Function<T, K> checked(
      Function<? super T, ? extends K> key) {
    return item -> KeyOrder.<K>requireKey(key.apply(item));
  }

  /** The JDK's collector refuses a null value, and drops the key of a null result. */
  private record Held<V extends @Nullable Object>(V value) {}
}
