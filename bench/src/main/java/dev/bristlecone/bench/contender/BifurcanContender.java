package dev.bristlecone.bench.contender;

import io.lacuna.bifurcan.IEntry;
import io.lacuna.bifurcan.SortedMap;
import java.util.Comparator;
import java.util.Iterator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Its own set operations go key by key, as the defaults do, and its slices are views. */
final class BifurcanContender extends Contender<SortedMap<Object, Object>, IEntry<Object, Object>> {
  BifurcanContender(Comparator<Object> order) {
    super(order);
  }

  @Override
  public SortedMap<Object, Object> empty() {
    return new SortedMap<>(order);
  }

  @Override
  public @Nullable Object get(SortedMap<Object, Object> map, Object key) {
    return map.get(key, null);
  }

  @Override
  public SortedMap<Object, Object> put(SortedMap<Object, Object> map, Object key, Object value) {
    return map.put(key, value);
  }

  @Override
  public SortedMap<Object, Object> remove(SortedMap<Object, Object> map, Object key) {
    return map.remove(key);
  }

  @Override
  Iterator<IEntry<Object, Object>> iterator(SortedMap<Object, Object> map) {
    return map.iterator();
  }

  @Override
  Object key(IEntry<Object, Object> entry) {
    return entry.key();
  }

  @Override
  Object value(IEntry<Object, Object> entry) {
    return entry.value();
  }

  @Override
  public SortedMap<Object, Object> mapValues(
      SortedMap<Object, Object> map, UnaryOperator<Object> mapper) {
    return map.mapValues((key, value) -> mapper.apply(value));
  }
}
