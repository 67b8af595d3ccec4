package dev.bristlecone;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.order.KeyOrder;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Maps with other keys than their source's, and its balancing. */
final class Rekeying {
  private Rekeying() {}

  static <K, J, V extends @Nullable Object> OrderedMap<J, V> mapKeys(
      OrderedMap<K, V> source,
      Function<? super K, ? extends J> mapper,
      Comparator<? super J> comparator) {
    OrderedMap.Builder<J, V> builder = Rekeying.<J, V>builder(source, comparator);
    source.forEach((key, value) -> builder.put(mapper.apply(key), value));
    return builder.build();
  }

  static <K, V extends @Nullable Object> OrderedMap<@NonNull V, K> invert(
      OrderedMap<K, V> source, Comparator<? super @NonNull V> comparator) {
    OrderedMap.Builder<@NonNull V, K> builder = Rekeying.<@NonNull V, K>builder(source, comparator);
    source.forEach(
        (key, value) ->
            builder.put(
                requireNonNull(
                    value, () -> "A key must not be null, as the value of " + key + " is"),
                key));
    return builder.build();
  }

  private static <K, V extends @Nullable Object> OrderedMap.Builder<K, V> builder(
      OrderedMap<?, ?> source, Comparator<? super K> comparator) {
    return OrderedMap.<K, V>empty(KeyOrder.<K>of(comparator), source.joiner).toBuilder();
  }
}
