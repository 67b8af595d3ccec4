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
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.diff.Diff;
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
 * An immutable map together with a result that is computed from it, such as a secondary index, a
 * set sorted by value, a filtered copy or a total. When the map changes, the result is updated from
 * the changed entries alone, instead of being computed again.
 *
 * <p>Create an instance with one of the static methods. Then call {@link #put}, {@link #remove} or
 * {@link #withMap}, each of which returns a new instance and leaves the old one unchanged.
 *
 * <pre>{@code
 * var trees = OrderedMap.of(1, "fir", 2, "pine");
 * var byLength = Derived.index(trees, (id, name) -> name.length());
 * System.out.println(byLength.result()); // {3=[1], 4=[2]}
 * System.out.println(byLength.put(3, "oak").result()); // {3=[1, 3], 4=[2]}
 * }</pre>
 *
 * <p>One instance can be derived from the result of another. Here {@code counts} is derived from an
 * index's {@code groups()}, which is a map from each kind to its set of keys. The function of
 * {@code counts} is called only for the sets that change:
 *
 * <pre>{@code
 * var byKind = Derived.index(OrderedMap.of(1, "oak", 2, "fir"), (id, kind) -> kind);
 * var counts = Derived.mapped(byKind.result().groups(), (kind, ids) -> ids.size());
 * byKind = byKind.put(3, "oak");
 * counts = counts.withMap(byKind.result().groups());
 * System.out.println(counts.result()); // {fir=1, oak=2}
 * }</pre>
 *
 * <h2>Rules for your functions</h2>
 *
 * <ul>
 *   <li>The functions must be pure: they must have no side effects, and always return equal results
 *       for the same arguments. The map's values must not be mutated. If both conditions hold, the
 *       result is always what computing it from scratch would return.
 *   <li>An index or a sorted set may detect a mutated value or an impure function when that entry
 *       is next changed or removed. The update then throws {@link IllegalStateException}, with a
 *       message that names the key. The other kinds of result cannot detect either mistake.
 *   <li>A function that takes an entry is called once for each entry at the start. In an update, it
 *       is called at most twice for each changed key: for the old value and for the new value.
 *       Values are compared by identity, so an equal but distinct value is a change.
 *   <li>If a function throws, the exception reaches the caller, and every existing instance is
 *       unchanged.
 * </ul>
 *
 * <h2>Threads, equality and serialization</h2>
 *
 * <p>Any thread may use an instance without a lock. An instance does not keep earlier versions of
 * its map in memory. Two instances are equal only if they are the same object, so compare their
 * {@linkplain #result results} instead.
 *
 * <p>An instance <b>cannot be serialized</b>, by Java or as JSON, because it holds functions. Store
 * its {@link #map}, and derive the result again after reading the map.
 *
 * @param <K> the type of the map's keys
 * @param <V> the type of the map's values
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
   * Returns an index that groups the map's keys by a <em>label</em>, which the function computes
   * from each entry. The result is a multimap from each label to the keys that have it. The labels
   * are in natural order, and the keys of each label are in the map's order. Takes O(n log n).
   *
   * <pre>{@code
   * var trees = OrderedMap.of(1, "oak", 2, "fir", 3, "oak");
   * var byKind = Derived.index(trees, (id, kind) -> kind);
   * System.out.println(byKind.result()); // {fir=[2], oak=[1, 3]}
   * }</pre>
   *
   * @param label returns the label of an entry, or null to leave the entry out of the index
   * @param <J> the type of the labels
   */
  public static <K, V extends @Nullable Object, J extends Comparable<? super J>>
      Derived<K, V, OrderedMultimap<J, K>> index(
          OrderedMap<K, V> map, BiFunction<? super K, ? super V, ? extends @Nullable J> label) {
    return Derived.<K, V, J>index(map, label, Comparator.<J>naturalOrder());
  }

  /**
   * Returns an index that groups the map's keys by label, with the labels ordered by a comparator.
   * In other respects this method is like {@link #index(OrderedMap, BiFunction)}. Takes O(n log n).
   *
   * <p>Labels that compare equal form one group, and the result shows the label of that group's
   * first key. When an entry changes, its label counts as unchanged if the new label {@code equals}
   * the old label and has the same class.
   *
   * <pre>{@code
   * var trees = OrderedMap.of(1, "Oak", 2, "fir", 3, "OAK");
   * var byKind = Derived.index(trees, (id, kind) -> kind, String.CASE_INSENSITIVE_ORDER);
   * System.out.println(byKind.result()); // {fir=[2], Oak=[1, 3]}
   * System.out.println(byKind.remove(1).result()); // {fir=[2], OAK=[3]}
   * }</pre>
   *
   * @param label returns the label of an entry, or null to leave the entry out of the index
   * @param order the order of the labels
   * @param <J> the type of the labels
   */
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
   * Returns an index in which each entry can have any number of <em>labels</em>, such as its tags.
   * The result is a multimap from each label to the keys that have it. The labels are in natural
   * order, and the keys of each label are in the map's order. Takes O(m log m), where m is the
   * number of entries plus the number of their labels.
   *
   * <pre>{@code
   * var tags = OrderedMap.of(1, List.of("home", "urgent"), 2, List.of("home"));
   * var byTag = Derived.indexEach(tags, (id, list) -> list);
   * System.out.println(byTag.result()); // {home=[1, 2], urgent=[1]}
   * }</pre>
   *
   * @param labels returns the labels of an entry. A repeated label counts once, and an entry with
   *     no labels is left out of the index.
   * @param <J> the type of the labels
   * @throws NullPointerException if the function returns null, or one of the labels is null
   */
  public static <K, V extends @Nullable Object, J extends Comparable<? super J>>
      Derived<K, V, OrderedMultimap<J, K>> indexEach(
          OrderedMap<K, V> map,
          BiFunction<? super K, ? super V, ? extends Iterable<? extends J>> labels) {
    return Derived.<K, V, J>indexEach(map, labels, Comparator.<J>naturalOrder());
  }

  /**
   * Returns an index in which each entry can have any number of labels, with the labels ordered by
   * a comparator. Labels that compare equal form one group, and the result shows the label of that
   * group's first key. In other respects, including its cost, this method is like {@link
   * #indexEach(OrderedMap, BiFunction)}.
   *
   * <pre>{@code
   * var tags = OrderedMap.of(1, List.of("Home", "urgent"), 2, List.of("home"));
   * var byTag = Derived.indexEach(tags, (id, list) -> list, String.CASE_INSENSITIVE_ORDER);
   * System.out.println(byTag.result()); // {Home=[1, 2], urgent=[1]}
   * }</pre>
   *
   * @param labels returns the labels of an entry
   * @param order the order of the labels
   * @param <J> the type of the labels
   * @throws NullPointerException if the function returns null, or one of the labels is null
   */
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
   * Returns an index that finds a key by a unique <em>label</em>, which the function computes from
   * each entry. The result is a map from each label to the one key that has it, with the labels in
   * natural order. Takes O(n log n).
   *
   * <p>The index also enforces uniqueness in later updates. If {@link #put} or {@link #withMap}
   * would leave two entries with the same label, that method throws {@link
   * DuplicateLabelException}. Two entries can swap their labels in one call of {@code withMap}.
   *
   * <pre>{@code
   * var byEmail = Derived.uniqueIndex(OrderedMap.of(7, "ann@a.org"), (id, email) -> email);
   * System.out.println(byEmail.put(9, "bo@b.org").result()); // {ann@a.org=7, bo@b.org=9}
   * }</pre>
   *
   * @param label returns the label of an entry, or null to leave the entry out of the index
   * @param <J> the type of the labels
   * @throws DuplicateLabelException if two entries have the same label
   */
  public static <K, V extends @Nullable Object, J extends Comparable<? super J>>
      Derived<K, V, OrderedMap<J, K>> uniqueIndex(
          OrderedMap<K, V> map, BiFunction<? super K, ? super V, ? extends @Nullable J> label) {
    return Derived.<K, V, J>uniqueIndex(map, label, Comparator.<J>naturalOrder());
  }

  /**
   * Returns an index that finds a key by a unique label, with the labels ordered by a comparator.
   * Labels that compare equal count as the same label. In other respects this method is like {@link
   * #uniqueIndex(OrderedMap, BiFunction)}. Takes O(n log n).
   *
   * <pre>{@code
   * var users = OrderedMap.of(7, "Ann");
   * var byName = Derived.uniqueIndex(users, (id, name) -> name, String.CASE_INSENSITIVE_ORDER);
   * System.out.println(byName.result().get("ANN")); // 7
   * }</pre>
   *
   * @param label returns the label of an entry, or null to leave the entry out of the index
   * @param order the order of the labels
   * @param <J> the type of the labels
   * @throws DuplicateLabelException if the labels of two entries compare equal
   */
  public static <K, V extends @Nullable Object, J> Derived<K, V, OrderedMap<J, K>> uniqueIndex(
      OrderedMap<K, V> map,
      BiFunction<? super K, ? super V, ? extends @Nullable J> label,
      Comparator<? super J> order) {
    requireFunction(label);
    return new Derived<>(
        map,
        source -> UniqueIndexState.<K, V, J>of(source, label, order, DuplicateLabelException::new));
  }

  /**
   * Returns an instance whose result is the set of the map's entries, sorted by value. Entries
   * whose values compare equal are all kept, in the map's key order. Takes O(n log n). The set then
   * finds an entry's rank, or a page of entries, in O(log n).
   *
   * <pre>{@code
   * var scores = OrderedMap.of("ann", 70, "bo", 90, "cy", 70);
   * var board = Derived.sorted(scores, Comparator.reverseOrder()).put("di", 80);
   * System.out.println(board.result()); // [bo=90, di=80, ann=70, cy=70]
   * System.out.println(board.result().rank(board.map().entry("ann"))); // 2
   * }</pre>
   *
   * @param order the order of the values
   */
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

  /**
   * Returns an instance whose result is a map of the entries that match the predicate, as {@link
   * OrderedMap#filter} would return it. Takes O(n).
   *
   * <pre>{@code
   * var stock = OrderedMap.of("fig", 3, "yam", 0);
   * var soldOut = Derived.filtered(stock, (item, count) -> count == 0);
   * System.out.println(soldOut.put("nut", 0).result()); // {nut=0, yam=0}
   * }</pre>
   */
  public static <K, V extends @Nullable Object> Derived<K, V, OrderedMap<K, V>> filtered(
      OrderedMap<K, V> map, BiPredicate<? super K, ? super V> test) {
    requireFunction(test);
    BiFunction<K, V, @Nullable Object> kept =
        (key, value) -> test.test(key, value) ? value : Tree.ABSENT;
    return new Derived<>(
        map, source -> new MapState<K, V, V>(source.filter(test), kept, OrderedMap::clear));
  }

  /**
   * Returns an instance whose result is a map with the same keys and with values computed by the
   * function, as {@link OrderedMap#mapValues} would return it. Takes O(n).
   *
   * <pre>{@code
   * var lengths = Derived.mapped(OrderedMap.of(1, "fir"), (id, name) -> name.length());
   * System.out.println(lengths.put(2, "pine").result()); // {1=3, 2=4}
   * }</pre>
   *
   * @param <W> the type of the computed values
   */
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
   * Returns an instance whose result is maintained by two functions, which add an entry to the
   * result and remove an entry from it. Use this method for a total, or for any other immutable
   * result. Calls {@code add} once for each entry, and takes O(n).
   *
   * <p>An update calls {@code remove} for all the old entries that changed before it calls {@code
   * add} for any new entry. So two keys can swap their values, even if the result is keyed by
   * value.
   *
   * <pre>{@code
   * var stock = OrderedMap.of("fig", 3, "yam", 2);
   * var total = Derived.folded(stock, 0, (sum, item, n) -> sum + n, (sum, item, n) -> sum - n);
   * System.out.println(total.result()); // 5
   * System.out.println(total.put("fig", 10).result()); // 12
   * }</pre>
   *
   * @param start the result for an empty map
   * @param add returns a result that also includes the given entry. The order in which entries are
   *     added must not affect the result.
   * @param remove returns a result that no longer includes the given entry. It must undo {@code
   *     add}.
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

  /**
   * Returns the map from which the result is computed. Takes O(1).
   *
   * <pre>{@code
   * var lengths = Derived.mapped(OrderedMap.of(1, "fir"), (id, name) -> name.length());
   * System.out.println(lengths.put(2, "pine").map()); // {1=fir, 2=pine}
   * }</pre>
   */
  public OrderedMap<K, V> map() {
    return map;
  }

  /**
   * Returns the result that is computed from the map. Takes O(1).
   *
   * <p>An update that leaves the result untouched keeps the same result object, so {@code ==} tells
   * you that there is nothing to refresh. That happens if no entry's labels change in an index, or
   * if a filter excludes the changed entries both before and after the update. An update that
   * stores an equal but distinct value in the result creates a new result object.
   *
   * <pre>{@code
   * var byLength = Derived.index(OrderedMap.of(1, "fir"), (id, name) -> name.length());
   * System.out.println(byLength.result()); // {3=[1]}
   * System.out.println(byLength.put(1, "oak").result() == byLength.result()); // true
   * }</pre>
   */
  public R result() {
    return state.result();
  }

  /**
   * Returns an instance whose map has the given value for the key, and whose result is updated to
   * match. This is {@code withMap(map().put(key, value))}. Takes O(log n).
   *
   * <pre>{@code
   * var byKind = Derived.index(OrderedMap.of(1, "oak", 2, "oak"), (id, kind) -> kind);
   * System.out.println(byKind.put(2, "fir").result()); // {fir=[2], oak=[1]}
   * }</pre>
   *
   * @throws IllegalStateException in the cases that {@link #withMap} lists, such as a duplicate
   *     label in a unique index
   */
  @CheckReturnValue
  public Derived<K, V, R> put(K key, V value) {
    return withMap(map.put(key, value));
  }

  /**
   * Returns an instance whose map does not have the key, and whose result is updated to match. This
   * is {@code withMap(map().remove(key))}. Takes O(log n).
   *
   * <pre>{@code
   * var byKind = Derived.index(OrderedMap.of(1, "oak", 2, "fir"), (id, kind) -> kind);
   * System.out.println(byKind.remove(2).result()); // {oak=[1]}
   * }</pre>
   *
   * @throws IllegalStateException if an index or a sorted set detects that the key's value was
   *     mutated, or that a function is not pure
   */
  @CheckReturnValue
  public Derived<K, V, R> remove(K key) {
    return withMap(map.remove(key));
  }

  /**
   * Returns an instance that has the given map, and a result computed from that map by the same
   * functions. The map may be any earlier or later version, such as the outcome of an undo, a merge
   * or {@link ConcurrentOrderedMap#snapshot}. Returns this instance if {@code other} is the same
   * object as {@link #map}.
   *
   * <p>Takes O(d log n) if {@code other} is d edits away from the current map. If {@code other} has
   * a different key order, the result is computed from scratch. An unrelated map also works, but if
   * it is large, creating a new instance is faster.
   *
   * <pre>{@code
   * var trees = OrderedMap.of(1, "oak", 2, "fir");
   * var byKind = Derived.index(trees, (id, kind) -> kind);
   * var edited = trees.put(2, "yew").put(3, "oak");
   * System.out.println(byKind.withMap(edited).result()); // {oak=[1, 3], yew=[2]}
   * }</pre>
   *
   * @throws DuplicateLabelException if two entries of a unique index would have the same label
   * @throws IllegalStateException if an index or a sorted set detects that a value was mutated, or
   *     that a function is not pure. The message names the key.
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

  /**
   * Returns a string with the result and the map's entries, such as <code>Derived[3 of {a=1, b=2}]
   * </code>. Takes O(n).
   */
  @Override
  public String toString() {
    return "Derived[" + result() + " of " + map + "]";
  }

  /** Throws, because Jackson 3 would otherwise silently write an object with no properties. */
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
