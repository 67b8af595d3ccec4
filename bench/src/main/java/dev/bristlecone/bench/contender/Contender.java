package dev.bristlecone.bench.contender;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * One library's sorted map. A fork loads one contender, so calls through this class are inlined.
 * The defaults are for jobs that a library has no method for.
 *
 * @param <M> its map
 * @param <E> what its iterator gives
 */
public abstract class Contender<M, E> {
  /** The order in which it iterates. */
  public final Comparator<Object> order;

  Contender(Comparator<Object> order) {
    this.order = order;
  }

  public abstract M empty();

  public abstract @Nullable Object get(M map, Object key);

  public abstract M put(M map, Object key, Object value);

  public abstract M remove(M map, Object key);

  abstract Iterator<E> iterator(M map);

  abstract Object key(E entry);

  abstract Object value(E entry);

  /** A map grown by single puts, as a long-lived one is. Each key is its own value. */
  public M grow(Object[] keys) {
    M map = empty();
    for (Object key : keys) {
      map = put(map, key, key);
    }
    return map;
  }

  public void forEach(M map, BiConsumer<Object, Object> action) {
    iterate(map, action);
  }

  public final void iterate(M map, BiConsumer<Object, Object> action) {
    for (Iterator<E> entries = iterator(map); entries.hasNext(); ) {
      E entry = entries.next();
      action.accept(key(entry), value(entry));
    }
  }

  /** The entries at and after a key. */
  Iterator<E> iteratorFrom(M map, Object from) {
    return stream(map).dropWhile(entry -> order.compare(key(entry), from) < 0).iterator();
  }

  /** Visits up to so many entries, at and after a key. */
  public void scan(M map, Object from, int count, BiConsumer<Object, Object> action) {
    Iterator<E> entries = iteratorFrom(map, from);
    for (int i = 0; i < count && entries.hasNext(); i++) {
      E entry = entries.next();
      action.accept(key(entry), value(entry));
    }
  }

  /** The last entry before a key that is absent. */
  @Nullable E floorEntry(M map, Object key) {
    return stream(map)
        .takeWhile(entry -> order.compare(key(entry), key) < 0)
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  public final void visitFloor(M map, Object key, BiConsumer<Object, Object> action) {
    E entry = floorEntry(map, key);
    if (entry != null) {
      action.accept(key(entry), value(entry));
    }
  }

  public M removeFirst(M map) {
    return remove(map, key(iterator(map).next()));
  }

  /** Whether its build from sorted input goes without comparing the keys. */
  public boolean trustsSortedInput() {
    return false;
  }

  /** Input is put into the form that the library reads fastest before timing starts. */
  public Supplier<M> prepareBuild(Object[] keys, boolean sorted) {
    return () -> grow(keys);
  }

  public M union(M one, M other) {
    return fold(other, one, (map, entry) -> put(map, key(entry), value(entry)));
  }

  public M intersection(M one, M other) {
    return filter(one, key -> get(other, key) != null);
  }

  public M difference(M one, M other) {
    return fold(other, one, (map, entry) -> remove(map, key(entry)));
  }

  public M filter(M source, Predicate<Object> test) {
    return fold(
        source, source, (map, entry) -> test.test(key(entry)) ? map : remove(map, key(entry)));
  }

  public M mapValues(M source, UnaryOperator<Object> mapper) {
    return fold(source, source, (map, entry) -> put(map, key(entry), mapper.apply(value(entry))));
  }

  /** The keys from one up to another. */
  public M slice(M map, Object from, Object to) {
    return filter(map, key -> order.compare(key, from) >= 0 && order.compare(key, to) < 0);
  }

  /** Counts the keys that differ, by walking both maps. */
  public int diff(M older, M newer) {
    Iterator<E> olds = iterator(older);
    Iterator<E> news = iterator(newer);
    E before = nextOrNull(olds);
    E after = nextOrNull(news);
    int changes = 0;
    while (before != null || after != null) {
      int side;
      if (before == null || after == null) {
        side = before == null ? 1 : -1;
        changes++;
      } else {
        side = isSameKey(before, after) ? 0 : order.compare(key(before), key(after));
        changes += side == 0 && Objects.equals(value(before), value(after)) ? 0 : 1;
      }
      before = side <= 0 ? nextOrNull(olds) : before;
      after = side >= 0 ? nextOrNull(news) : after;
    }
    return changes;
  }

  @SuppressWarnings("ReferenceEquality") // A shortcut that spares loading either key.
  private boolean isSameKey(E one, E other) {
    return key(one) == key(other);
  }

  private @Nullable E nextOrNull(Iterator<E> entries) {
    return entries.hasNext() ? entries.next() : null;
  }

  private Stream<E> stream(M map) {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator(map), 0), false);
  }

  private M fold(M source, M start, BiFunction<M, E, M> step) {
    M result = start;
    for (Iterator<E> entries = iterator(source); entries.hasNext(); ) {
      result = step.apply(result, entries.next());
    }
    return result;
  }
}
