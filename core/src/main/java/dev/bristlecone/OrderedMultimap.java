package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.balanced.GroupReplay;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.derived.MultimapBuilder;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.BoundToProperty;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ListToWrite;
import dev.bristlecone.internal.json.ParsedList;
import dev.bristlecone.internal.json.ParsedMap;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.scan.FlatteningIterator;
import dev.bristlecone.internal.serial.Contents;
import dev.bristlecone.internal.serial.SerialReader;
import dev.bristlecone.internal.view.CollectionView;
import dev.bristlecone.internal.view.MapView;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map.Entry;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A persistent sorted map from each key to a sorted set of values. The multimap is immutable: an
 * update returns a new multimap that shares most of its memory with the old one.
 *
 * <pre>{@code
 * var tags = OrderedMultimap.<String, Integer>empty().put("red", 2).put("red", 1).put("blue", 1);
 * System.out.println(tags); // {blue=[1], red=[1, 2]}
 * System.out.println(tags.get("red")); // [1, 2]
 * System.out.println(tags.remove("blue", 1)); // {red=[1, 2]}
 * }</pre>
 *
 * <p>A <em>pair</em> is a key with one of its values, and a <em>group</em> is the set of all the
 * values of one key. Removing a key's last value also removes the key, so no group is empty. For
 * range queries, nearest keys and diffs, use the map that {@link #groups} returns.
 *
 * <p>A multimap has one comparator for its keys and one for its values, and every operation keeps
 * both. Values are set elements, so the {@linkplain dev.bristlecone package's rules} for keys apply
 * to values too: a value is never null, and two values of a key that compare equal are one value.
 * To keep duplicate values in insertion order, use the mutable {@link SplayMultimap}.
 *
 * <p>Any thread may use a multimap without a lock. A multimap is serializable if its keys, values
 * and comparators are. Jackson also writes and reads it: see {@code docs/stored-data.md}.
 *
 * <p>In costs, n is the number of pairs.
 *
 * @param <K> the type of keys
 * @param <V> the type of values
 */
@ReadAsForm
public final class OrderedMultimap<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  @SuppressWarnings({"serial", "unused"})
  private final Collection<Object> guard = FieldGuard.INSTANCE;

  private final transient OrderedMap<K, OrderedSet<V>> groups;

  /** The empty set that {@link #get} returns for an absent key. It holds the value comparator. */
  private final transient OrderedSet<V> none;

  private final transient int size;

  private OrderedMultimap() {
    throw FieldGuard.notSupported();
  }

  private OrderedMultimap(OrderedMap<K, OrderedSet<V>> groups, OrderedSet<V> none, int size) {
    this.groups = groups;
    this.none = none;
    this.size = size;
  }

  /**
   * Returns an empty multimap that sorts keys and values in natural order. Takes O(1).
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty();
   * System.out.println(tags.put("red", 2).put("red", 1)); // {red=[1, 2]}
   * }</pre>
   */
  public static <K extends Comparable<? super K>, V extends Comparable<? super V>>
      OrderedMultimap<K, V> empty() {
    return natural();
  }

  /**
   * Returns an empty multimap that sorts keys and values with the given comparators. Takes O(1).
   *
   * <pre>{@code
   * OrderedMultimap<String, Integer> scores =
   *     OrderedMultimap.empty(String.CASE_INSENSITIVE_ORDER, Comparator.reverseOrder());
   * System.out.println(scores.put("Ann", 70).put("ANN", 90)); // {Ann=[90, 70]}
   * }</pre>
   *
   * @param keyOrder the comparator for keys
   * @param valueOrder the comparator for the values of each key
   */
  public static <K, V> OrderedMultimap<K, V> empty(
      Comparator<? super K> keyOrder, Comparator<? super V> valueOrder) {
    return new OrderedMultimap<>(
        OrderedMap.<K, OrderedSet<V>>avl(keyOrder), OrderedSet.<V>avl(valueOrder), 0);
  }

  /**
   * Returns a collector that builds a multimap with one pair for each stream element. Keys and
   * values are sorted in natural order, and a repeated pair is stored once. Collecting m elements
   * takes O(m log m).
   *
   * <pre>{@code
   * var byLength = Stream.of("oak", "pine", "fir", "oak")
   *     .collect(OrderedMultimap.toOrderedMultimap(String::length, word -> word));
   * System.out.println(byLength); // {3=[fir, oak], 4=[pine]}
   * }</pre>
   *
   * @param <T> the type of the stream's elements
   * @param key returns the key for an element, which must not be null
   * @param value returns the value for an element, which must not be null
   */
  public static <
          T extends @Nullable Object,
          K extends Comparable<? super K>,
          V extends Comparable<? super V>>
      Collector<T, ?, OrderedMultimap<K, V>> toOrderedMultimap(
          Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    return Collector.<T, MultimapBuilder<K, V>, OrderedMultimap<K, V>>of(
        () -> new MultimapBuilder<>(Comparator.<K>naturalOrder(), Comparator.<V>naturalOrder()),
        (part, item) -> part.add(key.apply(item), requireValue(value.apply(item)), null),
        (earlier, later) -> {
          later
              .build()
              .entries()
              .forEach(pair -> earlier.add(pair.getKey(), pair.getValue(), null));
          return earlier;
        },
        MultimapBuilder::build);
  }

  /**
   * Returns a multimap with the value added to the key's values. Returns this multimap if it
   * already has that pair. Takes O(log n).
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("red", 2);
   * System.out.println(tags.put("red", 1).put("red", 2)); // {red=[1, 2]}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMultimap<K, V> put(K key, V value) {
    return changeGroup(key, group -> group.add(requireValue(value)));
  }

  /**
   * Returns a multimap with all the given values added to the key's values. If {@code values} is
   * empty, returns this multimap and does not add the key. Takes O(log n) to find the key, plus the
   * cost of {@link OrderedSet#addAll} on the key's values.
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("red", 2);
   * System.out.println(tags.putAll("red", List.of(3, 1, 2))); // {red=[1, 2, 3]}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMultimap<K, V> putAll(K key, Iterable<? extends V> values) {
    return changeGroup(key, group -> group.addAll(values));
  }

  /**
   * Returns a multimap without the given pair. If the value was the key's last, the key is removed
   * too. Returns this multimap if it does not have the pair. Takes O(log n).
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("red", 1).put("red", 2).put("tan", 3);
   * System.out.println(tags.remove("red", 1)); // {red=[2], tan=[3]}
   * System.out.println(tags.remove("tan", 3)); // {red=[1, 2]}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMultimap<K, V> remove(K key, V value) {
    return changeGroup(key, group -> group.remove(requireValue(value)));
  }

  /**
   * Returns a multimap without the key and without any of its values. Returns this multimap if the
   * key is absent. Takes O(log n).
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("red", 1).put("red", 2).put("tan", 3);
   * System.out.println(tags.removeKey("red")); // {tan=[3]}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMultimap<K, V> removeKey(K key) {
    return changeGroup(key, OrderedSet::clear);
  }

  /** Returns an empty multimap with this multimap's two comparators. Takes O(1). */
  @CheckReturnValue
  public OrderedMultimap<K, V> clear() {
    return isEmpty() ? this : new OrderedMultimap<>(groups.clear(), none, 0);
  }

  /**
   * Returns a multimap of the given groups, with this multimap's two comparators. Use it to turn a
   * slice or a filtered copy of {@link #groups} back into a multimap. The pairs of this multimap
   * are not added to the result.
   *
   * <p>Empty sets are dropped. If several keys compare equal under this multimap's key comparator,
   * they become one key with the union of their sets. Takes O(k) for k groups that already have
   * these comparators and AVL balancing, and otherwise O(m log m) for m pairs.
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("red", 1).put("red", 2).put("tan", 3);
   * var popular = tags.groups().filterValues(ids -> ids.size() > 1);
   * System.out.println(tags.withGroups(popular)); // {red=[1, 2]}
   * }</pre>
   *
   * @throws NullPointerException if one of the sets is null
   */
  @CheckReturnValue
  public OrderedMultimap<K, V> withGroups(OrderedMap<K, OrderedSet<V>> newGroups) {
    OrderedMap<K, OrderedSet<V>> converted =
        requireNonNull(newGroups, "The groups must not be null").mapValuesNotNull(this::asGroup);
    OrderedMap<K, OrderedSet<V>> sorted =
        groups.clear().merge(converted, (key, one, other) -> one.union(other));
    return isSame(sorted.tree.root, groups.tree.root) ? this : of(sorted, none);
  }

  /**
   * Returns a multimap in which the key and the value of every pair are swapped. The two
   * comparators are swapped too. Takes O(n log n).
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("red", 1).put("red", 2).put("tan", 1);
   * System.out.println(tags.inverse()); // {1=[red, tan], 2=[red]}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMultimap<V, K> inverse() {
    MultimapBuilder<V, K> inverse = new MultimapBuilder<>(none.comparator(), groups.comparator());
    groups.forEach((key, group) -> group.forEach(value -> inverse.add(value, key, null)));
    return inverse.build();
  }

  /**
   * Returns this multimap with the changes that lead from one version to another. The changes are
   * made pair by pair, as {@link OrderedSet#replay} makes them in each key's set, so the other
   * values of a key stay. Takes O(d log n) if the two versions are d pairs apart.
   *
   * <pre>{@code
   * var before = OrderedMultimap.<String, Integer>empty().put("red", 1);
   * var after = before.put("red", 2);
   * System.out.println(after.put("red", 3).replay(after, before)); // {red=[1, 3]}
   * }</pre>
   *
   * @since 0.5.0
   */
  @CheckReturnValue
  public OrderedMultimap<K, V> replay(OrderedMultimap<K, V> from, OrderedMultimap<K, V> to) {
    var replay = new GroupReplay<K, OrderedSet<V>>(none, OrderedSet::size, OrderedSet::replay);
    OrderedMap<K, OrderedSet<V>> replayed =
        groups.withTree(groups.replayOf(groupsOf(from), groupsOf(to)).byRule(replay));
    return isSame(replayed, groups)
        ? this
        : new OrderedMultimap<>(replayed, none, Math.addExact(size, replay.growth()));
  }

  /**
   * Returns the key's values, or an empty set if the key is absent. Kotlin calls this method for
   * {@code multimap[key]}. Takes O(log n).
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("red", 2).put("red", 1);
   * System.out.println(tags.get("red")); // [1, 2]
   * System.out.println(tags.get("green")); // []
   * }</pre>
   */
  public OrderedSet<V> get(K key) {
    return groups.getOrDefault(key, none);
  }

  /** Returns whether the key has at least one value. Takes O(log n). */
  public boolean containsKey(K key) {
    return groups.contains(key);
  }

  /**
   * Returns whether the value is one of the key's values. Takes O(log n).
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("red", 1).put("tan", 2);
   * System.out.println(tags.contains("red", 1)); // true
   * System.out.println(tags.contains("red", 2)); // false
   * }</pre>
   */
  public boolean contains(K key, V value) {
    return get(key).contains(requireValue(value));
  }

  /**
   * Returns the number of key-value pairs. For the number of keys, call {@code groups().size()}.
   * Takes O(1).
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("red", 1).put("red", 2);
   * System.out.println(tags.size()); // 2
   * System.out.println(tags.groups().size()); // 1
   * }</pre>
   */
  public int size() {
    return size;
  }

  /** Returns {@link #size}, which Kotlin reads as the property {@code multimap.size}. */
  public int getSize() {
    return size();
  }

  /** Returns whether this multimap has no pairs. */
  public boolean isEmpty() {
    return size == 0;
  }

  /**
   * Returns a map from each key to the set of its values. Use that map for range queries, nearest
   * keys and diffs, and use {@link #withGroups} to turn it back into a multimap. No set is empty.
   * The map has no default value, so its {@code get} returns null for an absent key. Takes O(1).
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("blue", 1).put("red", 2).put("red", 3);
   * System.out.println(tags.groups().ceilingEntry("c")); // red=[2, 3]
   * }</pre>
   */
  public OrderedMap<K, OrderedSet<V>> groups() {
    return groups;
  }

  /**
   * Returns the key-value pairs, sorted by key and then by value. An iteration takes O(log n) to
   * start, and then amortized O(1) for each pair.
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("red", 2).put("red", 1);
   * var pairs = new ArrayList<Map.Entry<String, Integer>>();
   * tags.entries().forEach(pairs::add);
   * System.out.println(pairs); // [red=1, red=2]
   * }</pre>
   */
  public Iterable<Entry<K, V>> entries() {
    return CollectionView.of(
        () ->
            new FlatteningIterator<K, V, Entry<K, V>>(groups.iterator(), SimpleImmutableEntry::new),
        size);
  }

  /**
   * Returns {@link #entries}, for serializers that call getters. Takes O(1).
   *
   * <pre>{@code
   * var tags = OrderedMultimap.<String, Integer>empty().put("oak", 2).put("oak", 1);
   * System.out.println(tags.getEntries()); // [oak=1, oak=2]
   * }</pre>
   *
   * @param <Unused> stops Kotlin from treating this method as a property, which would hide the
   *     extension property in {@code OrderedMaps.kt} and change its type
   */
  @SuppressWarnings("UnusedTypeParameter")
  public <Unused> Iterable<Entry<K, V>> getEntries() {
    return entries();
  }

  /**
   * Returns a sized stream of the key-value pairs, sorted by key and then by value. Takes O(log n)
   * to start, and then amortized O(1) for each pair.
   */
  public Stream<Entry<K, V>> stream() {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.IMMUTABLE;
    return StreamSupport.stream(
        Spliterators.spliterator(entries().iterator(), size, traits), false);
  }

  /**
   * Returns whether {@code other} is an {@code OrderedMultimap} with equal pairs. The two multimaps
   * need not have the same comparators. Takes O(n) if they do.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrderedMultimap<?, ?> multimap && groups.equals(multimap.groups);
  }

  /** Returns the hash code of {@link #groups}. Takes O(n). */
  @Override
  public int hashCode() {
    return groups.hashCode();
  }

  /** Returns each key with its values, as in <code>{a=[1, 2], b=[3]}</code>. Takes O(n). */
  @Override
  public String toString() {
    return groups.toString();
  }

  /**
   * Returns this multimap with a function applied to the key's group. The function must keep the
   * group's comparator and balancing.
   */
  OrderedMultimap<K, V> changeGroup(K key, UnaryOperator<OrderedSet<V>> change) {
    OrderedSet<V> before = get(key);
    return replaceGroup(key, before, change.apply(before));
  }

  /**
   * Returns this multimap with the key's current group, {@code before}, replaced by {@code after}.
   */
  OrderedMultimap<K, V> replaceGroup(K key, OrderedSet<V> before, OrderedSet<V> after) {
    if (isSame(before, after)) {
      return this;
    }
    return new OrderedMultimap<>(
        after.isEmpty() ? groups.remove(key) : groups.put(key, after),
        none,
        Math.addExact(size - before.size(), after.size()));
  }

  /**
   * Returns the values as a set with this multimap's order and balancing, or null if it is empty.
   */
  private @Nullable OrderedSet<V> asGroup(K key, OrderedSet<V> values) {
    if (requireNonNull(values, () -> "The group of " + key + " must not be null").isEmpty()) {
      return null;
    }
    boolean fits =
        values.map.joiner.equals(none.map.joiner)
            && values.map.tree.order.agreesWith(none.map.tree.order);
    return fits ? values : none.union(values);
  }

  private static <K, V> OrderedMultimap<K, V> of(
      OrderedMap<K, OrderedSet<V>> groups, OrderedSet<V> none) {
    return new OrderedMultimap<>(
        groups, none, groups.fold(0, (sum, key, group) -> Math.addExact(sum, group.size())));
  }

  private static <K, V> OrderedMultimap<K, V> natural() {
    return new OrderedMultimap<>(OrderedMap.<K, OrderedSet<V>>avl(), OrderedSet.<V>avl(), 0);
  }

  private OrderedMap<K, OrderedSet<V>> groupsOf(OrderedMultimap<K, V> other) {
    return requireNonNull(other, "The other multimap must not be null").groups;
  }

  private static <V> V requireValue(V value) {
    return requireNonNull(value, "A value of a multimap must not be null");
  }

  @JsonValue
  @BoundToProperty
  private MapView<K, ListToWrite<V>> toJson() {
    return new MapView<>(groups.mapValues((key, group) -> ListToWrite.<V>from(group)).tree);
  }

  @FromJson
  private static <K, V> OrderedMultimap<K, V> fromJson(
      ParsedMap<K, ParsedList<V>> read, @Nullable OrderedMultimap<K, V> template) {
    OrderedMultimap<K, V> multimap = template == null ? natural() : template;
    for (K key : read.keySet()) {
      multimap = multimap.putAll(key, read.require(key));
    }
    return multimap;
  }

  static OrderedMultimap<Object, Object> read(SerialReader in)
      throws IOException, ClassNotFoundException {
    Contents.Columns<Object, Object, OrderedSet<Object>> parts =
        in.columns(
            false,
            tree -> OrderedSet.from(new Contents.Keys<>(Joiner.AVL, tree)),
            group -> group.map.tree);
    return new OrderedMultimap<>(
        OrderedMap.over(parts.tree(), Joiner.AVL),
        OrderedSet.avl(parts.yOrder().comparator()),
        in.totalSize(parts.tree(), OrderedSet::size));
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(
        SerialForm.Kind.ORDERED_MULTIMAP,
        new Contents.Columns<K, V, OrderedSet<V>>(
            groups.tree, none.map.tree.order, false, group -> group.map.tree));
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
