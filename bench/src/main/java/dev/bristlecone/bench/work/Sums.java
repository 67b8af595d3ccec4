package dev.bristlecone.bench.work;

import dev.bristlecone.Aggregate;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.bench.contender.Library;

/** The aggregate that is measured: a sum of {@code Long} values, in a map grown by single puts. */
final class Sums {
  private Sums() {}

  @SuppressWarnings("unchecked") // Our contenders grow an OrderedMap.
  static OrderedMap<Object, Object> mapOf(Library library, Keys kind, Object[] keys) {
    return (OrderedMap<Object, Object>) kind.contender(library).grow(keys);
  }

  static Aggregate<Object, Object, Long> of(OrderedMap<Object, Object> map) {
    return map.<Long>aggregate(0L, (key, value) -> (Long) value, Long::sum);
  }
}
