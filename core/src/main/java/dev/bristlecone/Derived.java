package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static dev.bristlecone.internal.arguments.Decisions.requireFunction;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.derived.DerivedState;
import dev.bristlecone.internal.derived.FoldState;
import dev.bristlecone.internal.derived.MapState;
import dev.bristlecone.internal.derived.UniqueIndexState;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.diff.Diff.Delta;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collection;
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
  private final transient Function<OrderedMap<K, V>, DerivedState<K, V, R>> start;
  private final transient DerivedState<K, V, R> state;

  private Derived() {
    throw notStorable();
  }

  private Derived(OrderedMap<K, V> map, Function<OrderedMap<K, V>, DerivedState<K, V, R>> start) {
    this(map, start, start.apply(requireMap(map)));
  }

  private Derived(
      OrderedMap<K, V> map,
      Function<OrderedMap<K, V>, DerivedState<K, V, R>> start,
      DerivedState<K, V, R> state) {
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
    return new Derived<>(map, source -> IndexState.<K, V, J>of(source, labels, order));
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
    return new Derived<>(map, source -> IndexState.<K, V, J>of(source, distinct, order));
  }

  /**
   * Returns an index from each label to the one key whose entry has that label. An entry whose
   * label is null is left out. Labels are in natural order. Takes O(n log n).
   *
   * <p>A later version in which two entries have the same label is rejected: {@link #put} or {@link
   * #withMap} throws, and no version changes. Two entries can swap their labels in one {@code
   * withMap}.
   *
   * <pre>{@code
   * var byEmail = Derived.uniqueIndex(OrderedMap.of(7, "ann@a.org"), (id, email) -> email);
   * System.out.println(byEmail.put(9, "bo@b.org").result()); // {ann@a.org=7, bo@b.org=9}
   * }</pre>
   *
   * @throws IllegalStateException if two entries have the same label. The message names the label
   *     and both keys.
   */
  public static <K, V extends @Nullable Object, J extends Comparable<? super J>>
      Derived<K, V, OrderedMap<J, K>> uniqueIndex(
          OrderedMap<K, V> map, BiFunction<? super K, ? super V, ? extends @Nullable J> label) {
    return Derived.<K, V, J>uniqueIndex(map, label, Comparator.<J>naturalOrder());
  }

  /**
   * Like {@link #uniqueIndex(OrderedMap, BiFunction)}, with the labels in the given order. Labels
   * that compare equal are the same label. Takes O(n log n).
   *
   * <pre>{@code
   * var users = OrderedMap.of(7, "Ann");
   * var byName = Derived.uniqueIndex(users, (id, name) -> name, String.CASE_INSENSITIVE_ORDER);
   * System.out.println(byName.result().get("ANN")); // 7
   * }</pre>
   */
  public static <K, V extends @Nullable Object, J> Derived<K, V, OrderedMap<J, K>> uniqueIndex(
      OrderedMap<K, V> map,
      BiFunction<? super K, ? super V, ? extends @Nullable J> label,
      Comparator<? super J> order) {
    requireFunction(label);
    return new Derived<>(map, source -> UniqueIndexState.<K, V, J>of(source, label, order));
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
          DerivedState.requireInPlace(rest.size() < set.size(), key);
          return rest;
        };
    Function<OrderedMap<K, V>, OrderedSet<Entry<K, V>>> sort =
        source -> OrderedSet.avl(Orders.<K, V>ofEntries(order, source.comparator())).addAll(source);
    return new Derived<>(map, source -> new FoldState<>(sort.apply(source), add, remove));
  }

  /** The entries that pass, as {@link OrderedMap#filter} gives them. O(n). */
  public static <K, V extends @Nullable Object> Derived<K, V, OrderedMap<K, V>> filtered(
      OrderedMap<K, V> map, BiPredicate<? super K, ? super V> test) {
    requireFunction(test);
    BiFunction<K, V, @Nullable Object> kept =
        (key, value) -> test.test(key, value) ? value : Tree.ABSENT;
    return new Derived<>(
        map, source -> new MapState<K, V, V>(source.filter(test), kept, OrderedMap::clear));
  }

  /** The same keys with new values, as {@link OrderedMap#mapValues} gives them. O(n). */
  public static <K, V extends @Nullable Object, W extends @Nullable Object>
      Derived<K, V, OrderedMap<K, W>> mapped(
          OrderedMap<K, V> map, BiFunction<? super K, ? super V, ? extends W> mapper) {
    requireFunction(mapper);
    return new Derived<>(
        map,
        source ->
            new MapState<K, V, W>(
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
    return new Derived<>(
        map, source -> new FoldState<K, V, R>(source.<R>fold(start, add), add, remove));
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
   *     entry where it should: the value was mutated, or a function is not pure; or if two entries
   *     of a unique index have the same label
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
}
