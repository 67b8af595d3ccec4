package dev.bristlecone.bench.contender;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.JoinFunction;
import dev.bristlecone.JoinPredicate;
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

  /** Replaces the value of a key that is present with the function's result. */
  public M update(M map, Object key, UnaryOperator<Object> function) {
    return put(map, key, function.apply(Objects.requireNonNull(get(map, key))));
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

  /** Counts the keys that differ. */
  public int diff(M older, M newer) {
    int[] changes = {0};
    allDifferences(older, newer, (key, before, after) -> ++changes[0] > 0);
    return changes[0];
  }

  /** Replaces each value at which the maps differ with the function's result, or removes it. */
  public M mergeDifferences(
      M one,
      M other,
      JoinFunction<Object, @Nullable Object, @Nullable Object, @Nullable Object> function) {
    var result =
        new Object() {
          M map = one;
        };
    allDifferences(
        one,
        other,
        (key, ours, theirs) -> {
          result.map = replace(result.map, key, ours, function.apply(key, ours, theirs));
          return true;
        });
    return result.map;
  }

  /** Tests each difference, by reading both maps in step and skipping identical keys and values. */
  @CanIgnoreReturnValue
  public boolean allDifferences(
      M one, M other, JoinPredicate<Object, @Nullable Object, @Nullable Object> test) {
    Iterator<E> lefts = iterator(one);
    Iterator<E> rights = iterator(other);
    E left = nextOrNull(lefts);
    E right = nextOrNull(rights);
    while (left != null && right != null) {
      int side = compare(key(left), key(right));
      Object ours = side <= 0 ? value(left) : null;
      Object theirs = side >= 0 ? value(right) : null;
      if (!Objects.equals(ours, theirs)
          && !test.test(key(side <= 0 ? left : right), ours, theirs)) {
        return false;
      }
      left = side <= 0 ? nextOrNull(lefts) : left;
      right = side >= 0 ? nextOrNull(rights) : right;
    }
    while (left != null && test.test(key(left), value(left), null)) {
      left = nextOrNull(lefts);
    }
    while (right != null && test.test(key(right), null, value(right))) {
      right = nextOrNull(rights);
    }
    return left == null && right == null;
  }

  /** Gives the key a new value, or removes the key if that value is null. */
  @SuppressWarnings("ReferenceEquality") // A shortcut that spares searching the map.
  final M replace(M map, Object key, @Nullable Object old, @Nullable Object value) {
    if (value == old) {
      return map;
    }
    return value == null ? remove(map, key) : put(map, key, value);
  }

  @SuppressWarnings("ReferenceEquality") // A shortcut that spares loading either key.
  final int compare(Object key, Object other) {
    return key == other ? 0 : order.compare(key, other);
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
