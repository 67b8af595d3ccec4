package dev.bristlecone.bench.contender;

import dev.bristlecone.Balancing;
import dev.bristlecone.JoinFunction;
import dev.bristlecone.JoinPredicate;
import dev.bristlecone.OrderedMap;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

class BristleconeContender extends EntryContender<OrderedMap<Object, Object>> {
  private final Balancing balancing;

  BristleconeContender(Comparator<Object> order, Balancing balancing) {
    super(order);
    this.balancing = balancing;
  }

  @Override
  public OrderedMap<Object, Object> empty() {
    return balancing == Balancing.AVL ? OrderedMap.avl(order) : OrderedMap.redBlack(order);
  }

  @Override
  public @Nullable Object get(OrderedMap<Object, Object> map, Object key) {
    return map.get(key);
  }

  @Override
  public OrderedMap<Object, Object> put(OrderedMap<Object, Object> map, Object key, Object value) {
    return map.put(key, value);
  }

  @Override
  public OrderedMap<Object, Object> remove(OrderedMap<Object, Object> map, Object key) {
    return map.remove(key);
  }

  @Override
  public OrderedMap<Object, Object> update(
      OrderedMap<Object, Object> map, Object key, UnaryOperator<Object> function) {
    return map.update(key, function);
  }

  @Override
  Iterator<Entry<Object, Object>> iterator(OrderedMap<Object, Object> map) {
    return map.iterator();
  }

  @Override
  Iterator<Entry<Object, Object>> iteratorFrom(OrderedMap<Object, Object> map, Object from) {
    return map.entriesFrom(from).iterator();
  }

  @Override
  @Nullable Entry<Object, Object> floorEntry(OrderedMap<Object, Object> map, Object key) {
    return map.floorEntry(key);
  }

  @Override
  public OrderedMap<Object, Object> removeFirst(OrderedMap<Object, Object> map) {
    return map.removeFirst();
  }

  @Override
  public void forEach(OrderedMap<Object, Object> map, BiConsumer<Object, Object> action) {
    map.forEach(action);
  }

  @Override
  public Supplier<OrderedMap<Object, Object>> prepareBuild(Object[] keys, boolean sorted) {
    return () -> {
      OrderedMap.Builder<Object, Object> builder = empty().toBuilder();
      for (Object key : keys) {
        builder.put(key, key);
      }
      return builder.build();
    };
  }

  @Override
  public OrderedMap<Object, Object> union(
      OrderedMap<Object, Object> one, OrderedMap<Object, Object> other) {
    return one.merge(other);
  }

  @Override
  public OrderedMap<Object, Object> intersection(
      OrderedMap<Object, Object> one, OrderedMap<Object, Object> other) {
    return one.intersect(other);
  }

  @Override
  public OrderedMap<Object, Object> difference(
      OrderedMap<Object, Object> one, OrderedMap<Object, Object> other) {
    return one.subtract(other);
  }

  @Override
  public OrderedMap<Object, Object> filter(OrderedMap<Object, Object> map, Predicate<Object> test) {
    return map.filter((key, value) -> test.test(key));
  }

  @Override
  public OrderedMap<Object, Object> mapValues(
      OrderedMap<Object, Object> map, UnaryOperator<Object> mapper) {
    return map.mapValues((key, value) -> mapper.apply(value));
  }

  @Override
  public OrderedMap<Object, Object> slice(OrderedMap<Object, Object> map, Object from, Object to) {
    return map.subMap(from, to);
  }

  @Override
  public int diff(OrderedMap<Object, Object> older, OrderedMap<Object, Object> newer) {
    return older.diff(newer).size();
  }

  @Override
  public OrderedMap<Object, Object> mergeDifferences(
      OrderedMap<Object, Object> one,
      OrderedMap<Object, Object> other,
      JoinFunction<Object, @Nullable Object, @Nullable Object, @Nullable Object> function) {
    return one.mergeDifferences(other, function);
  }

  @Override
  public boolean allDifferences(
      OrderedMap<Object, Object> one,
      OrderedMap<Object, Object> other,
      JoinPredicate<Object, @Nullable Object, @Nullable Object> test) {
    return one.allDifferences(other, test);
  }
}
