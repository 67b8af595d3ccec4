package dev.bristlecone;

import static dev.bristlecone.internal.node.Identity.isSame;
import static dev.bristlecone.internal.read.Decisions.requireFunction;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.OrderedMultimap.Gatherer;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Diff;
import dev.bristlecone.internal.read.Diff.Delta;
import dev.bristlecone.internal.read.Tree;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map.Entry;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map together with a result that is computed from it: an index, a sorted set, a copy
 * or a fold. The result for another version costs only what differs between the two.
 *
 * <pre>{@code
 * var byLength = Derived.index(OrderedMap.of(1, "fir", 2, "pine"), (id, name) -> name.length());
 * byLength.put(3, "oak").result();   // {3=[1, 3], 4=[2]}
 * }</pre>
 *
 * <p>The functions must be pure, and the values must not be mutated. A function runs once for each
 * entry at the start, and then at most twice for each key that changes. If it throws, no version
 * changes. Any thread may use a {@code Derived} without a lock, and it keeps no older version
 * alive. Equality is identity; compare the results instead.
 *
 * <p>It is <b>not serializable</b>, by Java or as JSON, since it holds functions. Store its map,
 * and derive from that again.
 *
 * @param <R> the type of the result
 */
public final class Derived<K, V extends @Nullable Object, R extends @Nullable Object> {
  @SuppressWarnings("unused")
  private final Collection<Object> guard = FieldGuard.INSTANCE;

  private final transient OrderedMap<K, V> map;
  private final transient Function<OrderedMap<K, V>, State<K, V, R>> start;
  private final transient State<K, V, R> state;

  private Derived() {
    throw notStorable();
  }

  private Derived(OrderedMap<K, V> map, Function<OrderedMap<K, V>, State<K, V, R>> start) {
    this(map, start, start.apply(requireMap(map)));
  }

  private Derived(
      OrderedMap<K, V> map,
      Function<OrderedMap<K, V>, State<K, V, R>> start,
      State<K, V, R> state) {
    this.map = map;
    this.start = start;
    this.state = state;
  }

  /**
   * The map's keys under the label that the function gives each entry, or left out if that is null.
   * Labels are in natural order, and the keys under each in the map's. O(n log n).
   */
  public static <K, V extends @Nullable Object, J extends Comparable<? super J>>
      Derived<K, V, OrderedMultimap<J, K>> index(
          OrderedMap<K, V> map, BiFunction<? super K, ? super V, ? extends @Nullable J> label) {
    return Derived.<K, V, J>index(map, label, Comparator.<J>naturalOrder());
  }

  /** As {@link #index(OrderedMap, BiFunction)}, with the labels in the given order. O(n log n). */
  public static <K, V extends @Nullable Object, J> Derived<K, V, OrderedMultimap<J, K>> index(
      OrderedMap<K, V> map,
      BiFunction<? super K, ? super V, ? extends @Nullable J> label,
      Comparator<? super J> order) {
    requireFunction(label);
    BiFunction<K, V, List<J>> labels =
        (key, value) -> {
          J found = label.apply(key, value);
          return found == null ? List.of() : List.of(found);
        };
    return new Derived<>(map, source -> Index.<K, V, J>of(source, labels, order));
  }

  /**
   * The map's keys under each of the labels that the function gives an entry, such as its tags. A
   * label may repeat, but not be null. O(m log m) for m labels in all.
   */
  public static <K, V extends @Nullable Object, J extends Comparable<? super J>>
      Derived<K, V, OrderedMultimap<J, K>> indexEach(
          OrderedMap<K, V> map,
          BiFunction<? super K, ? super V, ? extends Iterable<? extends J>> labels) {
    return Derived.<K, V, J>indexEach(map, labels, Comparator.<J>naturalOrder());
  }

  /** As {@link #indexEach(OrderedMap, BiFunction)}, with the labels in the given order. */
  public static <K, V extends @Nullable Object, J> Derived<K, V, OrderedMultimap<J, K>> indexEach(
      OrderedMap<K, V> map,
      BiFunction<? super K, ? super V, ? extends Iterable<? extends J>> labels,
      Comparator<? super J> order) {
    requireFunction(labels);
    BiFunction<K, V, List<J>> distinct =
        (key, value) -> {
          TreeSet<J> found = new TreeSet<>(order);
          requireNonNull(labels.apply(key, value), () -> "The labels of " + key + " are null")
              .forEach(each -> found.add(requireNonNull(each, () -> key + " has a null label")));
          return List.copyOf(found);
        };
    return new Derived<>(map, source -> Index.<K, V, J>of(source, distinct, order));
  }

  /** The entries by value. Those that tie go by key, so none is lost. O(n log n). */
  public static <K, V extends @Nullable Object> Derived<K, V, OrderedSet<Entry<K, V>>> sorted(
      OrderedMap<K, V> map, Comparator<? super V> order) {
    KeyOrder.requireComparator(order);
    Folder<OrderedSet<Entry<K, V>>, K, V> add =
        (set, key, value) -> set.add(new SimpleImmutableEntry<>(key, value));
    Folder<OrderedSet<Entry<K, V>>, K, V> remove =
        (set, key, value) -> {
          OrderedSet<Entry<K, V>> rest = set.remove(new SimpleImmutableEntry<>(key, value));
          requireAsItWas(rest.size() < set.size(), key);
          return rest;
        };
    Function<OrderedMap<K, V>, OrderedSet<Entry<K, V>>> sort =
        source -> OrderedSet.avl(Orders.<K, V>ofEntries(order, source.comparator())).addAll(source);
    return new Derived<>(map, source -> new Fold<>(sort.apply(source), add, remove));
  }

  /** The entries that pass, as {@link OrderedMap#filter} gives them. O(n). */
  public static <K, V extends @Nullable Object> Derived<K, V, OrderedMap<K, V>> filtered(
      OrderedMap<K, V> map, BiPredicate<? super K, ? super V> test) {
    requireFunction(test);
    BiFunction<K, V, @Nullable Object> kept =
        (key, value) -> test.test(key, value) ? value : Tree.ABSENT;
    return new Derived<>(
        map, source -> new Copy<K, V, V>(source.filter(test), kept, OrderedMap::clear));
  }

  /** The same keys with new values, as {@link OrderedMap#mapValues} gives them. O(n). */
  public static <K, V extends @Nullable Object, W extends @Nullable Object>
      Derived<K, V, OrderedMap<K, W>> mapped(
          OrderedMap<K, V> map, BiFunction<? super K, ? super V, ? extends W> mapper) {
    requireFunction(mapper);
    return new Derived<>(
        map,
        source ->
            new Copy<K, V, W>(
                source.<W>mapValues(mapper),
                mapper::apply,
                any -> any.clear().<W>mapValues(mapper)));
  }

  /**
   * Any immutable result, such as a total. O(n).
   *
   * @param start the result for no entries
   * @param add returns the result with one more entry. The order of the entries must not matter.
   * @param remove undoes {@code add}. When the map changes, this is called for all the old entries
   *     before {@code add} is called for any new one.
   */
  public static <K, V extends @Nullable Object, R extends @Nullable Object> Derived<K, V, R> folded(
      OrderedMap<K, V> map,
      R start,
      Folder<R, ? super K, ? super V> add,
      Folder<R, ? super K, ? super V> remove) {
    requireFunction(add);
    requireFunction(remove);
    return new Derived<>(map, source -> new Fold<K, V, R>(source.<R>fold(start, add), add, remove));
  }

  /** The map that the result is of. O(1). */
  public OrderedMap<K, V> map() {
    return map;
  }

  /** The result: the same instance as in the version before, if no change reached it. O(1). */
  public R result() {
    return state.result();
  }

  /** As {@link OrderedMap#put}. O(log n). */
  @CheckReturnValue
  public Derived<K, V, R> put(K key, V value) {
    return withMap(map.put(key, value));
  }

  /** As {@link OrderedMap#remove}. O(log n). */
  @CheckReturnValue
  public Derived<K, V, R> remove(K key) {
    return withMap(map.remove(key));
  }

  /**
   * The same kind of result for any other map, earlier or later, as a fresh start would give it.
   * O(d log n) if the other is d edits away. A map in another order is a fresh start.
   *
   * @throws IllegalStateException naming the key, if an index or a sorted set does not hold an
   *     entry where it should: the value was mutated, or a function is not pure
   */
  @CheckReturnValue
  public Derived<K, V, R> withMap(OrderedMap<K, V> other) {
    if (isSame(requireMap(other), map)) {
      return this;
    } else if (map.tree.commonOrder(other.tree) == null) {
      return new Derived<>(other, start);
    }
    List<Delta<K>> changes = new ArrayList<>();
    Diff.reportByIdentity(map.tree, other.tree, changes::add);
    return new Derived<>(other, start, state.withSettingsOf(other).after(changes));
  }

  /** The result and the entries, as in <code>Derived[3 of {a=1, b=2}]</code>. O(n). */
  @Override
  public String toString() {
    return "Derived[" + result() + " of " + map + "]";
  }

  /** Jackson 3 would write an object with no properties, and report nothing. */
  @JsonValue
  private Object toJson() {
    throw notStorable();
  }

  private static UnsupportedOperationException notStorable() {
    return new UnsupportedOperationException(
        "A Derived holds functions, and cannot be stored. Store its map(), and derive from that again.");
  }

  private static <T> T requireMap(T map) {
    return requireNonNull(map, "The map must not be null");
  }

  private static void requireAsItWas(boolean isWhereExpected, Object key) {
    if (!isWhereExpected) {
      throw new IllegalStateException(
          "The entry of key "
              + key
              + " is not where it was put: a value was mutated, or a function is not pure");
    }
  }

  /** A result, with what it takes to follow a change. */
  private interface State<K, V extends @Nullable Object, R extends @Nullable Object> {
    R result();

    State<K, V, R> after(List<Delta<K>> changes);

    /** Takes on the map's balancing and default, if the result has such things. */
    default State<K, V, R> withSettingsOf(OrderedMap<K, V> map) {
      return this;
    }
  }

  private record Fold<K, V extends @Nullable Object, R extends @Nullable Object>(
      R result, Folder<R, ? super K, ? super V> add, Folder<R, ? super K, ? super V> remove)
      implements State<K, V, R> {
    @Override
    public State<K, V, R> after(List<Delta<K>> changes) {
      // Removals go first, so that one cannot take out what another key has just put in its place.
      R next = result;
      for (Delta<K> change : changes) {
        next = step(remove, next, change.key(), change.before());
      }
      for (Delta<K> change : changes) {
        next = step(add, next, change.key(), change.after());
      }
      return new Fold<K, V, R>(next, add, remove);
    }

    private R step(Folder<R, ? super K, ? super V> folder, R soFar, K key, @Nullable Object found) {
      return Tree.isPresent(found) ? folder.apply(soFar, key, Tree.<V>asValue(found)) : soFar;
    }
  }

  /**
   * A map with the source's keys. It never asks about an old value, so nothing can go stale.
   *
   * @param image what becomes of a value, as {@link Tree#find} is to give it
   * @param emptied the result for a map's settings and no entries
   */
  private record Copy<K, V extends @Nullable Object, W extends @Nullable Object>(
      OrderedMap<K, W> result,
      BiFunction<K, V, @Nullable Object> image,
      Function<OrderedMap<K, V>, OrderedMap<K, W>> emptied)
      implements State<K, V, OrderedMap<K, W>> {
    @Override
    public State<K, V, OrderedMap<K, W>> after(List<Delta<K>> changes) {
      OrderedMap<K, W> next = result;
      for (Delta<K> change : changes) {
        Object found = change.after();
        Object made =
            Tree.isPresent(found) ? image.apply(change.key(), Tree.<V>asValue(found)) : found;
        next = next.decide(change.key(), old -> made);
      }
      return new Copy<K, V, W>(next, image, emptied);
    }

    @Override
    public State<K, V, OrderedMap<K, W>> withSettingsOf(OrderedMap<K, V> map) {
      OrderedMap<K, W> empty = emptied.apply(map);
      OrderedMap<K, W> settled =
          empty.joiner.equals(result.joiner)
              ? result.withFallback(empty.tree.attachment)
              : empty.merge(result);
      return new Copy<K, V, W>(settled, image, emptied);
    }
  }

  /**
   * Labels that compare equal may differ, as "Red" and "RED" do. A group goes by that of its first
   * key, so each set keeps its keys' own labels as its hidden values.
   *
   * @param counts how many labels a key has, unless that is one. Without it, a mutated value that
   *     has only lost labels would leave them behind unnoticed.
   * @param labels gives each label of an entry once, in order
   */
  private record Index<K, V extends @Nullable Object, J>(
      OrderedMultimap<J, K> result, OrderedMap<K, Integer> counts, BiFunction<K, V, List<J>> labels)
      implements State<K, V, OrderedMultimap<J, K>> {
    static <K, V extends @Nullable Object, J> State<K, V, OrderedMultimap<J, K>> of(
        OrderedMap<K, V> map, BiFunction<K, V, List<J>> labels, Comparator<? super J> order) {
      OrderedMap.Builder<K, Integer> counts =
          OrderedMap.<K, Integer>avl(map.comparator()).toBuilder();
      Gatherer<J, K> index = new Gatherer<>(OrderedMultimap.<J, K>empty(order, map.comparator()));
      map.forEach(
          (key, value) -> {
            List<J> found = labels.apply(key, value);
            found.forEach(label -> index.add(label, key, label));
            if (found.size() != 1) {
              counts.put(key, found.size());
            }
          });
      return new Index<K, V, J>(index.build(), counts.build(), labels);
    }

    @Override
    public State<K, V, OrderedMultimap<J, K>> after(List<Delta<K>> changes) {
      Index<K, V, J> next = this;
      for (Delta<K> change : changes) {
        next = next.after(change);
      }
      return next;
    }

    private Index<K, V, J> after(Delta<K> change) {
      K key = change.key();
      List<J> had = labelsOf(key, change.before());
      List<J> has = labelsOf(key, change.after());
      requireAsItWas(
          !Tree.isPresent(change.before()) || had.size() == counts.getOrDefault(key, 1), key);
      OrderedMultimap<J, K> index = result;
      for (J label : had) {
        requireAsItWas(result.contains(label, key), key);
        if (Collections.binarySearch(has, label, result.groups().comparator()) < 0) {
          index = regroup(index, label, key, index.get(label).map.remove(key));
        }
      }
      for (J label : has) {
        OrderedMap<K, @Nullable Object> members = index.get(label).map;
        if (!isSameLabel(label, members.get(key))) {
          index = regroup(index, label, key, members.put(key, label));
        }
      }
      boolean needsCount = Tree.isPresent(change.after()) && has.size() != 1;
      return new Index<K, V, J>(
          index, needsCount ? counts.put(key, has.size()) : counts.remove(key), labels);
    }

    /**
     * Identity would be too strict, because a function may create its label anew on each call.
     * Equality is too lax, because a {@code java.sql.Date} can equal a {@code Date}.
     */
    private static boolean isSameLabel(Object label, @Nullable Object stored) {
      return stored != null && label.getClass() == stored.getClass() && label.equals(stored);
    }

    private List<J> labelsOf(K key, @Nullable Object found) {
      return Tree.isPresent(found) ? labels.apply(key, Tree.<V>asValue(found)) : List.of();
    }

    /** After a change at the key, which can respell the group only if it comes first. */
    private OrderedMultimap<J, K> regroup(
        OrderedMultimap<J, K> index, J label, K key, OrderedMap<K, @Nullable Object> members) {
      if (members.isEmpty() || members.rank(key) > 0) {
        return index.changeGroup(label, old -> members.keySet());
      }
      J spelling = Tree.<J>asValue(members.entryAt(0).getValue());
      return index.removeKey(label).changeGroup(spelling, old -> members.keySet());
    }
  }
}
