package dev.bristlecone.bench.contender;

import io.lacuna.bifurcan.IEntry;
import io.lacuna.bifurcan.ISortedMap;
import io.lacuna.bifurcan.ISortedSet.Bound;
import io.lacuna.bifurcan.IntMap;
import io.lacuna.bifurcan.SortedMap;
import java.util.Comparator;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Its general sorted map, or its trie for long keys. */
final class BifurcanContender
    extends Contender<ISortedMap<Object, Object>, IEntry<Object, Object>> {
  private final ISortedMap<Object, Object> empty;

  private BifurcanContender(Comparator<Object> order, ISortedMap<Object, Object> empty) {
    super(order);
    this.empty = empty;
  }

  static BifurcanContender general(Comparator<Object> order) {
    return new BifurcanContender(order, new SortedMap<>(order));
  }

  @SuppressWarnings("unchecked") // It is given long keys only.
  static BifurcanContender forLongs(Comparator<Object> order) {
    return new BifurcanContender(
        order, (ISortedMap<Object, Object>) (ISortedMap<?, ?>) new IntMap<>());
  }

  @Override
  public ISortedMap<Object, Object> empty() {
    return empty;
  }

  @Override
  public @Nullable Object get(ISortedMap<Object, Object> map, Object key) {
    return map.get(key, null);
  }

  @Override
  public ISortedMap<Object, Object> put(ISortedMap<Object, Object> map, Object key, Object value) {
    return map.put(key, value);
  }

  @Override
  public ISortedMap<Object, Object> remove(ISortedMap<Object, Object> map, Object key) {
    return map.remove(key);
  }

  @Override
  Iterator<IEntry<Object, Object>> iterator(ISortedMap<Object, Object> map) {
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

  /** Its slices iterate by index too. */
  @Override
  public void scan(
      ISortedMap<Object, Object> map, Object from, int count, BiConsumer<Object, Object> action) {
    long first = map.ceilIndex(from).orElse(map.size());
    for (long i = first; i < Math.min(first + count, map.size()); i++) {
      IEntry<Object, Object> entry = map.nth(i);
      action.accept(entry.key(), entry.value());
    }
  }

  @Override
  @Nullable IEntry<Object, Object> floorEntry(ISortedMap<Object, Object> map, Object key) {
    return map.floor(key);
  }

  @Override
  public ISortedMap<Object, Object> removeFirst(ISortedMap<Object, Object> map) {
    return map.remove(map.first().key());
  }

  @Override
  public Supplier<ISortedMap<Object, Object>> prepareBuild(Object[] keys, boolean sorted) {
    return () -> {
      ISortedMap<Object, Object> map = empty.linear();
      for (Object key : keys) {
        map = map.put(key, key);
      }
      return map.forked();
    };
  }

  @Override
  public ISortedMap<Object, Object> union(
      ISortedMap<Object, Object> one, ISortedMap<Object, Object> other) {
    return one.union(other);
  }

  @Override
  public ISortedMap<Object, Object> intersection(
      ISortedMap<Object, Object> one, ISortedMap<Object, Object> other) {
    return (ISortedMap<Object, Object>) one.intersection(other);
  }

  @Override
  public ISortedMap<Object, Object> difference(
      ISortedMap<Object, Object> one, ISortedMap<Object, Object> other) {
    return one.difference(other);
  }

  @Override
  public ISortedMap<Object, Object> mapValues(
      ISortedMap<Object, Object> map, UnaryOperator<Object> mapper) {
    // IntMap's own throws an ArrayIndexOutOfBoundsException.
    return map instanceof SortedMap<Object, Object> general
        ? general.mapValues((key, value) -> mapper.apply(value))
        : super.mapValues(map, mapper);
  }

  /** A view, which keeps the whole map alive. */
  @Override
  public ISortedMap<Object, Object> slice(ISortedMap<Object, Object> map, Object from, Object to) {
    return map.slice(from, Bound.INCLUSIVE, to, Bound.EXCLUSIVE);
  }
}
