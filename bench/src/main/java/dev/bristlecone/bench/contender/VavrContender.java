package dev.bristlecone.bench.contender;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.TreeMap;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class VavrContender extends Contender<TreeMap<Object, Object>, Tuple2<Object, Object>> {
  VavrContender(Comparator<Object> order) {
    super(order);
  }

  @Override
  public TreeMap<Object, Object> empty() {
    return TreeMap.empty(order);
  }

  @Override
  public @Nullable Object get(TreeMap<Object, Object> map, Object key) {
    return map.get(key).getOrNull();
  }

  @Override
  public TreeMap<Object, Object> put(TreeMap<Object, Object> map, Object key, Object value) {
    return map.put(key, value);
  }

  @Override
  public TreeMap<Object, Object> remove(TreeMap<Object, Object> map, Object key) {
    return map.remove(key);
  }

  @Override
  Iterator<Tuple2<Object, Object>> iterator(TreeMap<Object, Object> map) {
    return map.iterator();
  }

  @Override
  Object key(Tuple2<Object, Object> entry) {
    return entry._1;
  }

  @Override
  Object value(Tuple2<Object, Object> entry) {
    return entry._2;
  }

  @Override
  public TreeMap<Object, Object> removeFirst(TreeMap<Object, Object> map) {
    return map.tail();
  }

  @Override
  public void forEach(TreeMap<Object, Object> map, BiConsumer<Object, Object> action) {
    map.forEach(action);
  }

  @Override
  public Supplier<TreeMap<Object, Object>> prepareBuild(Object[] keys, boolean sorted) {
    List<Tuple2<Object, Object>> pairs = Stream.of(keys).map(key -> Tuple.of(key, key)).toList();
    return () -> TreeMap.ofEntries(order, pairs);
  }

  @Override
  public TreeMap<Object, Object> filter(TreeMap<Object, Object> map, Predicate<Object> test) {
    return map.filterKeys(test);
  }

  @Override
  public TreeMap<Object, Object> mapValues(
      TreeMap<Object, Object> map, UnaryOperator<Object> mapper) {
    return map.mapValues(mapper);
  }
}
