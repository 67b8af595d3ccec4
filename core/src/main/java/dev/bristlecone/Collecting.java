package dev.bristlecone;

import static dev.bristlecone.internal.arguments.Decisions.requireFunction;

import dev.bristlecone.internal.arguments.Decisions;
import dev.bristlecone.internal.tree.Tree;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** Implements the stream collectors of {@link OrderedMap}. */
final class Collecting {
  private Collecting() {}

  static <T extends @Nullable Object, K, V extends @Nullable Object>
      Collector<T, ?, OrderedMap<K, V>> lastWins(
          OrderedMap<K, V> start,
          Function<? super T, ? extends K> key,
          Function<? super T, ? extends V> value) {
    // Each part of a parallel stream starts with an empty map. If each began with the entries of
    // start, a later part would restore values that an earlier part had replaced.
    return Collector.<T, OrderedMap.Builder<K, V>, OrderedMap<K, V>>of(
        start.clear()::toBuilder,
        (part, item) -> part.put(key.apply(item), value.apply(item)),
        (earlier, later) -> earlier.build().merge(later.build()).toBuilder(),
        builder -> start.merge(builder.build()));
  }

  static <T extends @Nullable Object, K, V extends @Nullable Object>
      Collector<T, ?, OrderedMap<K, V>> merging(
          Function<? super T, ? extends K> key,
          Function<? super T, ? extends V> value,
          BinaryOperator<V> merger) {
    requireFunction(merger);
    return Collector.<T, OrderedMap.Builder<K, V>, OrderedMap<K, V>>of(
        OrderedMap.<K, V>avl()::toBuilder,
        (part, item) ->
            part.decide(key.apply(item), Decisions.<V>accumulate(value.apply(item), merger)),
        (earlier, later) -> join(earlier, later, merger),
        OrderedMap.Builder::build);
  }

  static <T extends @Nullable Object, K, A extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, OrderedMap<K, V>> grouping(
          Function<? super T, ? extends K> classifier, Collector<? super T, A, V> downstream) {
    Supplier<A> start = downstream.supplier();
    BiConsumer<A, ? super T> add = downstream.accumulator();
    return Collector.<T, OrderedMap.Builder<K, A>, OrderedMap<K, V>>of(
        OrderedMap.<K, A>avl()::toBuilder,
        (part, item) -> {
          K key = classifier.apply(item);
          A group = part.get(key);
          if (group == null) {
            group = start.get();
            part.put(key, group);
          }
          add.accept(group, item);
        },
        (earlier, later) -> join(earlier, later, downstream.combiner()),
        builder -> builder.build().<V>mapValues((key, group) -> finish(downstream, group)));
  }

  private static <K, V extends @Nullable Object> OrderedMap.Builder<K, V> join(
      OrderedMap.Builder<K, V> earlier, OrderedMap.Builder<K, V> later, BinaryOperator<V> merger) {
    return earlier
        .build()
        .merge(later.build(), (key, one, other) -> merger.apply(one, other))
        .toBuilder();
  }

  /**
   * Applies the collector's finisher, unless the collector reports {@code IDENTITY_FINISH}. Such a
   * collector may have no usable finisher.
   */
  private static <A extends @Nullable Object, V extends @Nullable Object> V finish(
      Collector<?, A, V> collector, A group) {
    return collector.characteristics().contains(Collector.Characteristics.IDENTITY_FINISH)
        ? Tree.<V>asValue(group)
        : collector.finisher().apply(group);
  }
}
