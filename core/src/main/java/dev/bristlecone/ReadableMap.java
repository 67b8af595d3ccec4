package dev.bristlecone;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.bristlecone.internal.arguments.Changes;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.balanced.Rekeying;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.json.BoundToProperty;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ParsedMap;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.InOrder;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.scan.KeyRange;
import dev.bristlecone.internal.tree.MapTree;
import dev.bristlecone.internal.tree.Neighbour;
import dev.bristlecone.internal.tree.ReadHandle;
import dev.bristlecone.internal.tree.Tree;
import dev.bristlecone.internal.view.MapView;
import dev.bristlecone.internal.view.NodeView;
import dev.bristlecone.shape.TreeShape;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A sorted map that can be read: the lookup, navigation and iteration methods that {@link
 * OrderedMap}, {@link PlainMap} and {@link SplayMap} have in common. Use it as a parameter type to
 * accept any of the three. It does not extend {@link Map}; call {@link #asMap} where a JDK map is
 * needed.
 *
 * <pre>{@code
 * ReadableMap<Integer, String> films = OrderedMap.of(71, "Harbour", 9, "Kites", 38, "Meridian");
 * System.out.println(films.get(9)); // Kites
 * System.out.println(films.floorEntry(50)); // 38=Meridian
 * System.out.println(films.rank(50)); // 2
 * }</pre>
 *
 * <h2>Order</h2>
 *
 * <p>Words such as "first", "least" and "greater" refer to the order of the map's {@link
 * #comparator}. Methods that visit entries do so in ascending key order, unless their name says
 * "descending". The {@linkplain dev.bristlecone package's rules} on keys apply.
 *
 * <h2>Missing keys and null values</h2>
 *
 * <p>Lookups such as {@link #get}, {@link #firstEntry} and {@link #floorKey} return null if they
 * find nothing, as in the JDK. Methods whose names end in {@code Option} return a Vavr {@link
 * Option} instead. {@link #firstKey}, {@link #lastKey}, {@link #getValue}, {@link #fetch} and
 * {@link #fetchValues} throw {@link NoSuchElementException}. Values may be null, so use {@link
 * #containsKey} or {@link #getOption} to tell a null value from a missing key.
 *
 * <h2>Defaults</h2>
 *
 * <p>A map may have a <em>default</em>, which supplies a value for keys that are not in the map.
 * The default is either a fixed value or a <em>default proc</em>: a function that receives the map
 * being read and the missing key, and returns the value. Setting one kind of default replaces the
 * other. A lookup does not store the default in the map.
 *
 * <p>Only {@link #get}, {@link #getValue}, {@link #valuesAt}, {@link #dig}, {@link #defaultFor},
 * {@link #asFunction} and each map's {@code update} method use the default. All other lookups, and
 * iteration and views, ignore the default.
 *
 * <pre>{@code
 * OrderedMap<String, Integer> lengths =
 *     OrderedMap.<String, Integer>empty().withDefaultProc((map, key) -> key.length());
 * System.out.println(lengths.get("pine")); // 4
 * System.out.println(lengths.containsKey("pine")); // false
 * }</pre>
 *
 * <h2>Entries, iterators and views</h2>
 *
 * <p>Entries are immutable and do not keep the rest of the map in memory. An entry is serializable
 * if its key and value are. Iterators and views are read-only: their modifying methods throw {@link
 * UnsupportedOperationException}.
 *
 * <p>All three kinds of map are safe to use from several threads. Only {@code SplayMap} is mutable.
 * Its iterators, streams and views show the entries that it had when they were created, and never
 * throw {@link java.util.ConcurrentModificationException}.
 *
 * <h2>Equality</h2>
 *
 * <p>An {@code OrderedMap} or {@code PlainMap} equals any map of those two classes that has equal
 * keys and values, whatever its comparator or default. A {@code SplayMap} equals only itself. None
 * of them equals a {@link Map}; compare {@link #asMap} instead.
 *
 * <h2>Costs</h2>
 *
 * <p>The costs given here are those of an {@code OrderedMap} with n entries, and do not include the
 * time spent in your functions. For a {@code PlainMap} or {@code SplayMap}, replace log n with the
 * height of its tree. The lookups that restructure a {@link SplayMap} take amortized O(log n).
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
@ReadAsForm
public sealed interface ReadableMap<K, V extends @Nullable Object> extends Iterable<Entry<K, V>>
    permits OrderedMap, PlainMap, SplayMap {

  /** Returns the number of entries. Takes O(1). */
  default int size() {
    return tree().size();
  }

  /** Returns whether this map has no entries. Takes O(1). */
  default boolean isEmpty() {
    return size() == 0;
  }

  /**
   * Returns whether this map has at least one entry. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("fig", 3).isNotEmpty()); // true
   * }</pre>
   */
  default boolean isNotEmpty() {
    return !isEmpty();
  }

  /**
   * Returns the comparator that orders the keys. For a map in natural order, returns {@link
   * Comparator#naturalOrder()}, where a JDK map would return null.
   */
  default Comparator<? super K> comparator() {
    return tree().order.comparator();
  }

  /**
   * Returns whether this map has an entry for the key. This is {@link #containsKey} under the name
   * that Kotlin needs for {@code key in map}. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("fig", 3).contains("fig")); // true
   * }</pre>
   */
  default boolean contains(K key) {
    return Tree.isPresent(readHandle().find(key));
  }

  /**
   * Returns whether this map has an entry for the key, even one with a null value. Ignores the
   * map's default. Takes O(log n).
   */
  default boolean containsKey(K key) {
    return contains(key);
  }

  /**
   * Returns whether any entry has a value equal to the given value, which may be null. Takes O(n).
   */
  default boolean containsValue(V value) {
    return firstEntryWithValue(value) != null;
  }

  /**
   * Returns the value for the key. If the key is missing, returns the map's {@linkplain #defaultFor
   * default}, or null if the map has no default. In Kotlin, write {@code map[key]}. Takes O(log n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.get("fig")); // 3
   * System.out.println(prices.get("nut")); // null
   * System.out.println(prices.withDefaultValue(0).get("nut")); // 0
   * }</pre>
   */
  default @Nullable V get(K key) {
    return Tree.<V>orNull(storedOrDefault(key));
  }

  /**
   * Returns the value for the key, or the map's {@linkplain #defaultFor default} if the key is
   * missing. Unlike {@link #get}, throws if there is neither. The result is null only if the value
   * or default is null. Takes O(log n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3).withDefaultValue(0);
   * System.out.println(prices.getValue("fig")); // 3
   * System.out.println(prices.getValue("nut")); // 0
   * }</pre>
   *
   * @throws NoSuchElementException if the key is missing and this map has no default
   */
  default V getValue(K key) {
    return requirePresent(storedOrDefault(key), key);
  }

  /**
   * Returns the value stored for the key, and throws if the key is missing. Unlike {@link
   * #getValue}, ignores the map's default. Takes O(log n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3).withDefaultValue(0);
   * System.out.println(prices.fetch("fig")); // 3
   * try {
   *   prices.fetch("nut");
   * } catch (NoSuchElementException e) {
   *   System.out.println(e.getMessage()); // No entry for key nut
   * }
   * }</pre>
   *
   * @throws NoSuchElementException if the key is missing
   */
  default V fetch(K key) {
    return requirePresent(readHandle().find(key), key);
  }

  /**
   * Returns the value stored for the key as an {@link Option}, which is empty if the key is
   * missing. A stored null is returned as {@code Some(null)}. Ignores the map's default. Takes
   * O(log n).
   *
   * <pre>{@code
   * OrderedMap<String, Integer> prices = OrderedMap.of("fig", 3, "yam", null);
   * System.out.println(prices.getOption("fig")); // Some(3)
   * System.out.println(prices.getOption("yam")); // Some(null)
   * System.out.println(prices.getOption("nut")); // None
   * }</pre>
   */
  default Option<V> getOption(K key) {
    return Changes.<V>toOption(readHandle().find(key));
  }

  /**
   * Returns the value stored for the key, even if that value is null, or {@code fallback} if the
   * key is missing. Ignores the map's default. Takes O(log n).
   */
  default V getOrDefault(K key, V fallback) {
    Object found = readHandle().find(key);
    return Tree.isPresent(found) ? Tree.<V>asValue(found) : fallback;
  }

  /**
   * Returns the value stored for the key, even if that value is null. If the key is missing, calls
   * {@code fallback} with the key and returns the result, without storing it. Ignores the map's
   * default. Takes O(log n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.getOrElse("fig", String::length)); // 3
   * System.out.println(prices.getOrElse("walnut", String::length)); // 6
   * }</pre>
   */
  default V getOrElse(K key, Function<? super K, ? extends V> fallback) {
    Object found = readHandle().find(key);
    return Tree.isPresent(found) ? Tree.<V>asValue(found) : fallback.apply(key);
  }

  /**
   * Returns the result of {@link #get} for each of the keys, as a read-only list in the order of
   * the argument. For a missing key, the list has the map's default, or null if the map has no
   * default. Takes O(m log n) for m keys.
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.valuesAt(List.of("yam", "nut", "fig"))); // [2, null, 3]
   * }</pre>
   */
  default List<@Nullable V> valuesAt(Iterable<? extends K> keys) {
    List<@Nullable V> values = new ArrayList<>();
    keys.forEach(key -> values.add(get(key)));
    return Collections.unmodifiableList(values);
  }

  /**
   * Returns the value stored for each of the keys, as a read-only list in the order of the
   * argument. Like {@link #fetch}, ignores the map's default. Takes O(m log n) for m keys.
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.fetchValues(List.of("yam", "fig"))); // [2, 3]
   * }</pre>
   *
   * @throws NoSuchElementException if any of the keys is missing
   */
  default List<V> fetchValues(Iterable<? extends K> keys) {
    List<V> values = new ArrayList<>();
    keys.forEach(key -> values.add(fetch(key)));
    return Collections.unmodifiableList(values);
  }

  /**
   * Returns a value from nested maps and lists, by following a path of keys and indexes. Starts
   * with {@code get(key)}, and looks up each step of the path in the result of the previous step.
   * Returns null if any step finds nothing or finds null. Takes one lookup for each step, which is
   * O(log n) in this package's maps.
   *
   * <p>The meaning of a step depends on the value in which it is looked up:
   *
   * <ul>
   *   <li>In a {@code ReadableMap} or a {@link Map}, the step is a key for {@code get}. A nested
   *       map's default therefore applies.
   *   <li>In a {@link List}, the step is an {@code Integer} index. A negative index counts from the
   *       end, so -1 is the last element. An index that is out of range finds nothing.
   *   <li>In an {@link OrderedMultimap} or {@link SplayMultimap}, the step is a key, and finds the
   *       collection of all that key's values.
   *   <li>In an {@link OrderedRangeMap}, the step is a point, and finds the value at that point.
   *   <li>In a {@link GridMap}, the step is an x coordinate, and finds that column as a map from y
   *       coordinates to values.
   * </ul>
   *
   * <pre>{@code
   * var shop = OrderedMap.of("fruit", Map.of("fig", List.of(3, 4, 5)));
   * System.out.println(shop.dig("fruit", "fig", -1)); // 5
   * System.out.println(shop.dig("fruit", "pear", 0)); // null
   * }</pre>
   *
   * @param key the key to look up in this map
   * @param path the further keys and indexes, none of which may be null
   * @throws IllegalArgumentException if a step would be looked up in any other kind of value, or if
   *     a step into a list is not an {@code Integer}
   */
  default @Nullable Object dig(K key, Object... path) {
    Object reached = get(key);
    for (Object step : path) {
      KeyOrder.requireKey(step);
      reached = reached == null ? null : digInto(reached, step);
    }
    return reached;
  }

  /**
   * Returns the entry for the key, or null if the key is missing. The entry has the key that is
   * stored in this map, which can differ from an argument that compares equal to it. Takes O(log
   * n).
   *
   * <pre>{@code
   * var prices = OrderedMap.copyOf(Map.of("Fig", 3), String.CASE_INSENSITIVE_ORDER);
   * System.out.println(prices.entry("FIG")); // Fig=3
   * }</pre>
   */
  default @Nullable Entry<K, V> entry(K key) {
    return readHandle().entry(key);
  }

  /**
   * Returns the first entry, in key order, whose value equals the given value, or null if there is
   * no such entry. The value may be null. Takes O(n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "nut", 2, "yam", 2);
   * System.out.println(prices.firstEntryWithValue(2)); // nut=2
   * }</pre>
   */
  default @Nullable Entry<K, V> firstEntryWithValue(V value) {
    return firstWhere((key, candidate) -> Objects.equals(value, candidate));
  }

  /**
   * Returns the fixed value that {@link #get} returns for missing keys. The result is empty if this
   * map has no default, or has a {@linkplain #defaultProc default proc} instead. Takes O(1).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.defaultValue()); // None
   * System.out.println(prices.withDefaultValue(0).defaultValue()); // Some(0)
   * }</pre>
   */
  default Option<V> defaultValue() {
    return tree().attachment.value();
  }

  /**
   * Returns the default proc: the function that {@link #get} calls, with this map and the key, to
   * compute a value for a missing key. The result is empty if this map has no default, or has a
   * fixed {@linkplain #defaultValue default value} instead. Takes O(1).
   *
   * <pre>{@code
   * var lengths = OrderedMap.of("fig", 3).withDefaultProc((map, key) -> key.length());
   * System.out.println(lengths.defaultProc().get().apply(lengths, "walnut")); // 6
   * System.out.println(lengths.withDefaultValue(0).defaultProc()); // None
   * }</pre>
   */
  default Option<BiFunction<ReadableMap<K, V>, K, V>> defaultProc() {
    return tree().attachment.proc();
  }

  /**
   * Returns the map's default for the key, whether or not the key is in this map. The default is
   * the fixed {@linkplain #defaultValue default value}, or the result of calling the {@linkplain
   * #defaultProc default proc}. Returns null if this map has neither. Takes O(1).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3).withDefaultValue(0);
   * System.out.println(prices.defaultFor("fig")); // 0
   * }</pre>
   */
  default @Nullable V defaultFor(K key) {
    KeyOrder.requireKey(key);
    Fallback<K, V> fallback = tree().attachment;
    return fallback.proc().isDefined()
        ? fallback.proc().get().apply(this, key)
        : fallback.value().getOrNull();
  }

  /** Returns the entry with the least key, or null if this map is empty. Takes O(log n). */
  default @Nullable Entry<K, V> firstEntry() {
    return readHandle().first();
  }

  /** Returns the entry with the greatest key, or null if this map is empty. Takes O(log n). */
  default @Nullable Entry<K, V> lastEntry() {
    return readHandle().last();
  }

  /**
   * Returns the entry with the greatest key less than or equal to the given key. Returns null if
   * there is no such key, as in an empty map. Takes O(log n).
   */
  default @Nullable Entry<K, V> floorEntry(K key) {
    return readHandle().neighbour(Neighbour.FLOOR, key);
  }

  /**
   * Returns the entry with the least key greater than or equal to the given key. Returns null if
   * there is no such key, as in an empty map. Takes O(log n).
   */
  default @Nullable Entry<K, V> ceilingEntry(K key) {
    return readHandle().neighbour(Neighbour.CEILING, key);
  }

  /**
   * Returns the entry with the greatest key strictly less than the given key. Returns null if there
   * is no such key, as in an empty map. Takes O(log n).
   */
  default @Nullable Entry<K, V> lowerEntry(K key) {
    return readHandle().neighbour(Neighbour.LOWER, key);
  }

  /**
   * Returns the entry with the least key strictly greater than the given key. Returns null if there
   * is no such key, as in an empty map. Takes O(log n).
   */
  default @Nullable Entry<K, V> higherEntry(K key) {
    return readHandle().neighbour(Neighbour.HIGHER, key);
  }

  /**
   * Returns the least key, and throws if this map is empty. To avoid the exception, use {@link
   * #firstEntry} or {@link #firstOption}. Takes O(log n).
   *
   * @throws NoSuchElementException if this map is empty
   */
  default K firstKey() {
    return MapView.requireKeyOf(firstEntry());
  }

  /**
   * Returns the greatest key, and throws if this map is empty. To avoid the exception, use {@link
   * #lastEntry} or {@link #lastOption}. Takes O(log n).
   *
   * @throws NoSuchElementException if this map is empty
   */
  default K lastKey() {
    return MapView.requireKeyOf(lastEntry());
  }

  /**
   * Returns the greatest key less than or equal to the given key. Returns null if there is no such
   * key, as in an empty map. Takes O(log n).
   */
  default @Nullable K floorKey(K key) {
    return MapView.keyOf(floorEntry(key));
  }

  /**
   * Returns the least key greater than or equal to the given key. Returns null if there is no such
   * key, as in an empty map. Takes O(log n).
   */
  default @Nullable K ceilingKey(K key) {
    return MapView.keyOf(ceilingEntry(key));
  }

  /**
   * Returns the greatest key strictly less than the given key. Returns null if there is no such
   * key, as in an empty map. Takes O(log n).
   */
  default @Nullable K lowerKey(K key) {
    return MapView.keyOf(lowerEntry(key));
  }

  /**
   * Returns the least key strictly greater than the given key. Returns null if there is no such
   * key, as in an empty map. Takes O(log n).
   */
  default @Nullable K higherKey(K key) {
    return MapView.keyOf(higherEntry(key));
  }

  /**
   * Returns the entry with the least key as an {@link Option}, which is empty if this map is empty.
   * Takes O(log n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.firstOption()); // Some(fig=3)
   * }</pre>
   */
  default Option<Entry<K, V>> firstOption() {
    return Option.of(firstEntry());
  }

  /**
   * Returns the entry with the greatest key as an {@link Option}, which is empty if this map is
   * empty. Takes O(log n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.lastOption()); // Some(yam=2)
   * }</pre>
   */
  default Option<Entry<K, V>> lastOption() {
    return Option.of(lastEntry());
  }

  /**
   * Returns the entry with the greatest key less than or equal to the given key, as an {@link
   * Option}. The result is empty if there is no such key, as in an empty map. Takes O(log n).
   *
   * <pre>{@code
   * var readings = OrderedMap.of(10, "dry", 20, "wet", 30, "icy");
   * System.out.println(readings.floorOption(25)); // Some(20=wet)
   * }</pre>
   */
  default Option<Entry<K, V>> floorOption(K key) {
    return Option.of(floorEntry(key));
  }

  /**
   * Returns the entry with the least key greater than or equal to the given key, as an {@link
   * Option}. The result is empty if there is no such key, as in an empty map. Takes O(log n).
   *
   * <pre>{@code
   * var readings = OrderedMap.of(10, "dry", 20, "wet", 30, "icy");
   * System.out.println(readings.ceilingOption(25)); // Some(30=icy)
   * }</pre>
   */
  default Option<Entry<K, V>> ceilingOption(K key) {
    return Option.of(ceilingEntry(key));
  }

  /**
   * Returns the entry with the greatest key strictly less than the given key, as an {@link Option}.
   * The result is empty if there is no such key, as in an empty map. Takes O(log n).
   *
   * <pre>{@code
   * var readings = OrderedMap.of(10, "dry", 20, "wet", 30, "icy");
   * System.out.println(readings.lowerOption(20)); // Some(10=dry)
   * }</pre>
   */
  default Option<Entry<K, V>> lowerOption(K key) {
    return Option.of(lowerEntry(key));
  }

  /**
   * Returns the entry with the least key strictly greater than the given key, as an {@link Option}.
   * The result is empty if there is no such key, as in an empty map. Takes O(log n).
   *
   * <pre>{@code
   * var readings = OrderedMap.of(10, "dry", 20, "wet", 30, "icy");
   * System.out.println(readings.higherOption(20)); // Some(30=icy)
   * }</pre>
   */
  default Option<Entry<K, V>> higherOption(K key) {
    return Option.of(higherEntry(key));
  }

  /**
   * Returns the number of keys that are less than the given key, which need not be in this map. For
   * a key that is present, the result is its index for {@link #entryAt}. Returns 0 if this map is
   * empty. Takes O(log n).
   *
   * <pre>{@code
   * var readings = OrderedMap.of(10, "dry", 20, "wet", 30, "icy");
   * System.out.println(readings.rank(20)); // 1
   * System.out.println(readings.rank(25)); // 2
   * }</pre>
   */
  default int rank(K key) {
    return tree().startOf(key, true);
  }

  /**
   * Returns the entry at the given index in key order. The entry with the least key has index 0.
   * Takes O(log n).
   *
   * <pre>{@code
   * var readings = OrderedMap.of(10, "dry", 20, "wet", 30, "icy");
   * System.out.println(readings.entryAt(1)); // 20=wet
   * }</pre>
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}, and so always if this map
   *     is empty
   */
  default Entry<K, V> entryAt(int index) {
    return tree().entryAt(index);
  }

  /**
   * Calls the action with each key and its value, in key order. This is the fastest way to visit
   * every entry. Takes O(n).
   */
  default void forEach(BiConsumer<? super K, ? super V> action) {
    InOrder.forEach(tree().root, requireNonNull(action, "action"));
  }

  /**
   * Calls the action with each key, in ascending order. Takes O(n).
   *
   * <pre>{@code
   * var items = new StringJoiner(" and ");
   * OrderedMap.of("yam", 2, "fig", 3).eachKey(items::add);
   * System.out.println(items); // fig and yam
   * }</pre>
   */
  default void eachKey(Consumer<? super K> action) {
    forEach((key, value) -> action.accept(key));
  }

  /**
   * Calls the action with each value, in the order of the keys. Takes O(n).
   *
   * <pre>{@code
   * var prices = new ArrayList<Integer>();
   * OrderedMap.of("yam", 2, "fig", 3).eachValue(prices::add);
   * System.out.println(prices); // [3, 2]
   * }</pre>
   */
  default void eachValue(Consumer<? super V> action) {
    forEach((key, value) -> action.accept(value));
  }

  /**
   * Returns a read-only iterator over the entries in ascending key order. Takes O(log n) to start,
   * and then amortized O(1) for each entry.
   */
  @Override
  default Iterator<Entry<K, V>> iterator() {
    return IndexRange.all(tree()).entryIterator();
  }

  /**
   * Returns a read-only iterator over the entries in descending key order. Takes O(log n) to start,
   * and then amortized O(1) for each entry.
   */
  default Iterator<Entry<K, V>> descendingIterator() {
    return IndexRange.all(tree()).reversed().entryIterator();
  }

  /**
   * Returns the entries whose keys are greater than or equal to the given key, in ascending order.
   * The key need not be in this map. Unlike {@link OrderedMap#tailMap(Object)}, this method builds
   * no new map. Each iteration over the result takes O(log n) to start, and then amortized O(1) for
   * each entry.
   *
   * <pre>{@code
   * var readings = OrderedMap.of(10, "dry", 20, "wet", 30, "icy");
   * var seen = new ArrayList<String>();
   * readings.entriesFrom(15).forEach(entry -> seen.add(entry.getValue()));
   * System.out.println(seen); // [wet, icy]
   * }</pre>
   */
  default Iterable<Entry<K, V>> entriesFrom(K key) {
    return KeyRange.from(tree(), key, false);
  }

  /**
   * Returns the entries whose keys are less than or equal to the given key, in descending order.
   * The key need not be in this map, and no new map is built. Each iteration over the result takes
   * O(log n) to start, and then amortized O(1) for each entry.
   *
   * <pre>{@code
   * var readings = OrderedMap.of(10, "dry", 20, "wet", 30, "icy");
   * var seen = new ArrayList<String>();
   * readings.descendingFrom(25).forEach(entry -> seen.add(entry.getValue()));
   * System.out.println(seen); // [wet, dry]
   * }</pre>
   */
  default Iterable<Entry<K, V>> descendingFrom(K key) {
    return KeyRange.from(tree(), key, true);
  }

  /**
   * Returns all entries in descending key order, for use in a {@code for} loop. Each iteration over
   * the result takes O(log n) to start, and then amortized O(1) for each entry.
   *
   * <pre>{@code
   * var readings = OrderedMap.of(10, "dry", 20, "wet", 30, "icy");
   * var seen = new ArrayList<String>();
   * for (var entry : readings.descending()) {
   *   seen.add(entry.getValue());
   * }
   * System.out.println(seen); // [icy, wet, dry]
   * }</pre>
   */
  default Iterable<Entry<K, V>> descending() {
    return KeyRange.all(tree(), true);
  }

  /**
   * Returns a spliterator over the entries in key order. It knows its exact size, and splits into
   * even halves. Takes O(1).
   */
  @Override
  default Spliterator<Entry<K, V>> spliterator() {
    return IndexRange.all(tree()).entrySpliterator();
  }

  /**
   * Returns a sequential stream of the entries in key order. The stream knows its exact size, and
   * splits evenly if it is made parallel. Takes O(1).
   */
  default Stream<Entry<K, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a read-only view of the keys as a JDK set, in ascending order. This is {@code
   * asMap().navigableKeySet()}. For a persistent set of the keys, use {@link OrderedMap#keySet}.
   * Takes O(1).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.keys()); // [fig, yam]
   * }</pre>
   */
  default NavigableSet<K> keys() {
    return asMap().navigableKeySet();
  }

  /**
   * Returns a read-only view of the values as a list, in the order of their keys. Takes O(1). The
   * list's {@code get} method takes O(log n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.values()); // [3, 2]
   * System.out.println(prices.values().get(1)); // 2
   * }</pre>
   */
  default List<V> values() {
    return new MapView<>(tree()).values();
  }

  /**
   * Combines all entries into one result. Calls {@code step} for each entry in key order, passing
   * the result so far, and returns the result of the last call. Returns {@code initial} if this map
   * is empty. Takes O(n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * int total = prices.fold(0, (sum, item, price) -> sum + price);
   * System.out.println(total); // 5
   * }</pre>
   *
   * @param <R> the type of the result
   * @param initial the result so far for the first call
   * @param step receives the result so far, a key and its value, and returns the next result
   */
  default <R extends @Nullable Object> R fold(R initial, Folder<R, ? super K, ? super V> step) {
    R result = initial;
    for (Cursor<K, V> at = IndexRange.all(tree()).cursor(); at.advance(); ) {
      result = step.apply(result, at.key(), at.value());
    }
    return result;
  }

  /**
   * Returns whether at least one entry matches the predicate. Stops at the first match, and returns
   * false if this map is empty. Takes O(n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.any((item, price) -> price > 2)); // true
   * }</pre>
   */
  default boolean any(BiPredicate<? super K, ? super V> test) {
    return firstWhere(test) != null;
  }

  /**
   * Returns whether every entry matches the predicate. Stops at the first entry that does not
   * match, and returns true if this map is empty. Takes O(n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.all((item, price) -> price > 2)); // false
   * }</pre>
   */
  default boolean all(BiPredicate<? super K, ? super V> test) {
    return !any(test.negate());
  }

  /**
   * Returns the number of entries that match the predicate. Takes O(n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.count((item, price) -> price > 2)); // 1
   * }</pre>
   */
  default int count(BiPredicate<? super K, ? super V> test) {
    int[] count = {0};
    forEach((key, value) -> count[0] += test.test(key, value) ? 1 : 0);
    return count[0];
  }

  /**
   * Returns whether {@code other} has every key of this map, with an equal value. An empty map is a
   * submap of every map. Keys are compared with this map's comparator, and values with {@code
   * equals}.
   *
   * <p>Takes O(d log n) if the maps are versions that are d edits apart, and at most O(n log m),
   * where m is the size of {@code other}. If {@code other} has a different comparator, it is first
   * sorted in O(m log m). Otherwise, if it is not an {@code OrderedMap}, it is first copied in
   * O(m).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(OrderedMap.of("fig", 3).isSubmapOf(prices)); // true
   * System.out.println(OrderedMap.of("fig", 4).isSubmapOf(prices)); // false
   * }</pre>
   */
  default boolean isSubmapOf(ReadableMap<K, V> other) {
    return isWithin(other, 0);
  }

  /**
   * Returns whether {@code other} has every entry of this map, and at least one more key. Compares
   * entries as {@link #isSubmapOf} does, and has the same cost.
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(OrderedMap.of("fig", 3).isProperSubmapOf(prices)); // true
   * System.out.println(prices.isProperSubmapOf(prices)); // false
   * }</pre>
   */
  default boolean isProperSubmapOf(ReadableMap<K, V> other) {
    return isWithin(other, 1);
  }

  /**
   * Returns a mutable copy of this map as a {@link LinkedHashMap}, with the entries inserted in key
   * order. Changing the copy does not affect this map. The copy has no default, and looks up keys
   * with {@code equals} rather than the comparator. Takes O(n).
   *
   * <pre>{@code
   * var copy = OrderedMap.of("yam", 2, "fig", 3).toHash();
   * copy.put("ash", 1);
   * System.out.println(copy); // {fig=3, yam=2, ash=1}
   * }</pre>
   */
  @SuppressWarnings("NonApiType") // The type tells the caller that the order is kept.
  default LinkedHashMap<K, V> toHash() {
    return new LinkedHashMap<>(asMap());
  }

  /**
   * Returns a read-only view of this map as a JDK {@link NavigableMap}. Nothing is copied. Takes
   * O(1).
   *
   * <p>The view follows the JDK's contract. It ignores this map's default, and its {@code
   * comparator()} is null for natural order. Its sub-maps are views with bounds, so narrowing a
   * sub-map to a bound outside its range throws {@link IllegalArgumentException}. Creating a
   * sub-map takes O(1), and that sub-map's first {@code size()} takes O(log n). Iterating takes
   * O(log n) to start, and then amortized O(1) for each entry.
   *
   * <p>The view can equal any {@link Map}. As in a {@link java.util.TreeMap}, its {@code equals}
   * method matches keys with the comparator. When two views each cover an entire map, and both maps
   * have the same comparator, {@code equals} skips the subtrees that the maps share.
   *
   * <p>The view and its own views are serializable if their contents and the comparator are. Each
   * stores only what it shows: no default, no entry outside its bounds, and for a key set no value.
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3).withDefaultValue(0);
   * System.out.println(prices.asMap().get("nut")); // null
   * System.out.println(prices.asMap().equals(Map.of("fig", 3))); // true
   * }</pre>
   */
  default NavigableMap<K, V> asMap() {
    return new MapView<>(tree(), this instanceof OrderedMap ? this : null);
  }

  /**
   * Returns a function that calls {@link #get} on this map, and so uses the map's default for
   * missing keys. The function of a {@link SplayMap} sees later changes to the map. Takes O(1).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3).withDefaultValue(0);
   * System.out.println(Stream.of("fig", "nut").map(prices.asFunction()).toList()); // [3, 0]
   * }</pre>
   */
  default Function<K, @Nullable V> asFunction() {
    return this::get;
  }

  /**
   * Returns a copy of this map as a Vavr sorted map with the same comparator. The copy keeps null
   * values, but has no default. Takes O(n log n).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("yam", 2, "fig", 3).toVavr()); // TreeMap((fig, 3), (yam, 2))
   * }</pre>
   */
  default io.vavr.collection.SortedMap<K, V> toVavr() {
    List<Tuple2<K, V>> entries = new ArrayList<>();
    forEach((key, value) -> entries.add(Tuple.of(key, value)));
    return io.vavr.collection.TreeMap.ofEntries(comparator(), entries);
  }

  /**
   * Returns a read-only view of the search tree that holds this map's entries, for measuring,
   * checking or drawing the tree. Takes O(1).
   *
   * <pre>{@code
   * var chain = PlainMap.<Integer, String>empty().put(1, "a").put(2, "b").put(3, "c");
   * System.out.println(chain.shape().height()); // 3
   * System.out.println(chain.rebalance().shape().height()); // 2
   * }</pre>
   */
  default TreeShape<K, V> shape() {
    return NodeView.<K, V, V>ofUnbalanced(tree(), (key, value) -> value);
  }

  /**
   * Returns {@link #size}, as the property {@code size} for Kotlin and for serializers that call
   * getters. Takes O(1).
   */
  default int getSize() {
    return size();
  }

  /**
   * Returns {@link #keys}, as the property {@code keys} for Kotlin and for serializers that call
   * getters. Takes O(1).
   */
  default NavigableSet<K> getKeys() {
    return keys();
  }

  /**
   * Returns {@link #values}, as the property {@code values} for Kotlin and for serializers that
   * call getters. Takes O(1).
   */
  default List<V> getValues() {
    return values();
  }

  /**
   * Returns a read-only view of the entries in key order, as {@code asMap().entrySet()} does. This
   * is the property {@code entries} for Kotlin and for serializers that call getters. Takes O(1).
   */
  default Set<Entry<K, V>> getEntries() {
    return asMap().entrySet();
  }

  @JsonValue
  @BoundToProperty
  private MapView<K, V> toJson() {
    return new MapView<>(tree());
  }

  @FromJson
  private static <K, V extends @Nullable Object> ReadableMap<K, V> fromJson(
      ParsedMap<K, V> entries, @Nullable ReadableMap<K, V> template) {
    if (template instanceof SplayMap<K, V> splay) {
      return SplayMap.fromJson(entries, splay);
    }
    return template instanceof PlainMap<K, V> plain
        ? PlainMap.fromJson(entries, plain)
        : OrderedMap.fromJson(entries, (OrderedMap<K, V>) template);
  }

  private ReadHandle<K, V, Fallback<K, V>> readHandle() {
    return ReadHandles.of(this);
  }

  private MapTree<K, V, Fallback<K, V>> tree() {
    return readHandle().tree();
  }

  private @Nullable Object storedOrDefault(K key) {
    // Entries and default must come from one reading.
    ReadHandle<K, V, Fallback<K, V>> reading = readHandle();
    Object found = reading.find(key);
    return Tree.isPresent(found) ? found : reading.tree().attachment.orDefault(found, this, key);
  }

  private V requirePresent(@Nullable Object found, K key) {
    if (!Tree.isPresent(found)) {
      throw new NoSuchElementException("No entry for key " + key);
    }
    return Tree.<V>asValue(found);
  }

  /** Returns whether {@code other} has every entry of this map, and at least {@code spare} more. */
  private boolean isWithin(ReadableMap<K, V> other, int spare) {
    Tree<K, V> part = tree();
    // A deep tree is copied too, since searching it once for each key would be quadratic.
    Tree<K, V> container =
        other instanceof OrderedMap
            ? Rekeying.inOrder(Joiner.AVL, part.order, other.tree())
            : Rekeying.copy(Joiner.AVL, part.order, other.tree());
    return container.size() - part.size() >= spare
        && Diff.isWithin(part, container, Objects::equals);
  }

  @SuppressWarnings("unchecked") // A key of the wrong type fails when it is compared.
  private static @Nullable Object digInto(Object container, Object step) {
    if (container instanceof ReadableMap<?, ?> map) {
      return ((ReadableMap<Object, ?>) map).get(step);
    } else if (container instanceof GridMap<?, ?, ?> grid) {
      return digInto(grid.columns(), step);
    } else if (container instanceof OrderedMultimap<?, ?> multimap) {
      return digInto(multimap.groups(), step);
    } else if (container instanceof SplayMultimap<?, ?> multimap) {
      List<?> values = ((SplayMultimap<Object, ?>) multimap).duplicates(step);
      return values.isEmpty() ? null : values;
    } else if (container instanceof OrderedRangeMap<?, ?> ranges) {
      return ((OrderedRangeMap<Object, ?>) ranges).get(step);
    } else if (container instanceof Map<?, ?> map) {
      return map.get(step);
    } else if (container instanceof List<?> list && step instanceof Integer index) {
      int position = index < 0 ? index + list.size() : index;
      return position >= 0 && position < list.size() ? list.get(position) : null;
    }
    throw new IllegalArgumentException(
        "Cannot dig into a "
            + container.getClass().getName()
            + " with "
            + step
            + ": it takes a map, or a list and an Integer");
  }

  private @Nullable Entry<K, V> firstWhere(BiPredicate<? super K, ? super V> test) {
    for (Cursor<K, V> at = IndexRange.all(tree()).cursor(); at.advance(); ) {
      if (test.test(at.key(), at.value())) {
        return at.entry();
      }
    }
    return null;
  }
}
