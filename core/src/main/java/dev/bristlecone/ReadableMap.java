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
 * The read side of {@link OrderedMap}, {@link PlainMap} and {@link SplayMap}.
 *
 * <p>A map may have a default, which is either a value or a proc that is given the map and the key.
 * Only {@link #get}, {@link #getValue}, {@link #valuesAt}, {@link #dig}, {@link #defaultFor},
 * {@link #asFunction} and {@code update} use it, and a lookup never stores it.
 *
 * <p>Costs are those of an {@code OrderedMap}. For the other two, read the depth of the tree for
 * log n. Everything that visits entries does so in key order.
 */
@ReadAsForm
public sealed interface ReadableMap<K, V extends @Nullable Object> extends Iterable<Entry<K, V>>
    permits OrderedMap, PlainMap, SplayMap {

  /** The number of entries. O(1). */
  default int size() {
    return tree().size();
  }

  /** Whether there are no entries. O(1). */
  default boolean isEmpty() {
    return size() == 0;
  }

  /** Whether there is an entry. O(1). */
  default boolean isNotEmpty() {
    return !isEmpty();
  }

  /** The order of the keys; {@link Comparator#naturalOrder()} if none was given. O(1). */
  default Comparator<? super K> comparator() {
    return tree().order.comparator();
  }

  /** Whether the key has an entry. Kotlin's {@code key in map}. O(log n). */
  default boolean contains(K key) {
    return Tree.isPresent(readHandle().find(key));
  }

  /** {@link #contains}, under the JDK's name. O(log n). */
  default boolean containsKey(K key) {
    return contains(key);
  }

  /** Whether some entry has an equal value. O(n). */
  default boolean containsValue(V value) {
    return firstEntryWithValue(value) != null;
  }

  /** The key's value, else the default, else null. Kotlin's {@code map[key]}. O(log n). */
  default @Nullable V get(K key) {
    return Tree.<V>orNull(storedOrDefault(key));
  }

  /**
   * The key's value, else the default. O(log n).
   *
   * @throws NoSuchElementException if there is neither
   */
  default V getValue(K key) {
    return requirePresent(storedOrDefault(key), key);
  }

  /**
   * The key's value, ignoring the default. O(log n).
   *
   * @throws NoSuchElementException if the key is absent
   */
  default V fetch(K key) {
    return requirePresent(readHandle().find(key), key);
  }

  /** The key's value, ignoring the default. A stored null is {@code Some(null)}. O(log n). */
  default Option<V> getOption(K key) {
    return Changes.<V>toOption(readHandle().find(key));
  }

  /** The key's value, else {@code fallback}, ignoring the map's own default. O(log n). */
  default V getOrDefault(K key, V fallback) {
    Object found = readHandle().find(key);
    return Tree.isPresent(found) ? Tree.<V>asValue(found) : fallback;
  }

  /** The key's value, else what {@code fallback} makes of the key. O(log n). */
  default V getOrElse(K key, Function<? super K, ? extends V> fallback) {
    Object found = readHandle().find(key);
    return Tree.isPresent(found) ? Tree.<V>asValue(found) : fallback.apply(key);
  }

  /** What {@link #get} gives for each key, as a read-only list. O(m log n). */
  default List<@Nullable V> valuesAt(Iterable<? extends K> keys) {
    List<@Nullable V> values = new ArrayList<>();
    keys.forEach(key -> values.add(get(key)));
    return Collections.unmodifiableList(values);
  }

  /**
   * What {@link #fetch} gives for each key, as a read-only list. O(m log n).
   *
   * @throws NoSuchElementException if a key is absent
   */
  default List<V> fetchValues(Iterable<? extends K> keys) {
    List<V> values = new ArrayList<>();
    keys.forEach(key -> values.add(fetch(key)));
    return Collections.unmodifiableList(values);
  }

  /**
   * Follows a path through nested maps of this package, {@link java.util.Map}s and {@link List}s,
   * and returns null as soon as a step finds nothing. A step into a multimap finds all the values
   * of the key, and a step into a range map finds the value at that point. A negative list index
   * counts from the end. Each step takes O(log n).
   *
   * @throws IllegalArgumentException if the path goes on into any other kind of value
   */
  default @Nullable Object dig(K key, Object... path) {
    Object reached = get(key);
    for (Object step : path) {
      KeyOrder.requireKey(step);
      reached = reached == null ? null : digInto(reached, step);
    }
    return reached;
  }

  /** The entry for the key, with the key as it is stored, or null. O(log n). */
  default @Nullable Entry<K, V> entry(K key) {
    return readHandle().entry(key);
  }

  /** The first entry with an equal value, or null. O(n). */
  default @Nullable Entry<K, V> firstEntryWithValue(V value) {
    return firstWhere((key, candidate) -> Objects.equals(value, candidate));
  }

  /** The default value, if the default is a value. O(1). */
  default Option<V> defaultValue() {
    return tree().attachment.value();
  }

  /** The default proc, if the default is a proc. O(1). */
  default Option<BiFunction<ReadableMap<K, V>, K, V>> defaultProc() {
    return tree().attachment.proc();
  }

  /** The default for the key, whether or not it has an entry, or null if there is none. O(1). */
  default @Nullable V defaultFor(K key) {
    KeyOrder.requireKey(key);
    Fallback<K, V> fallback = tree().attachment;
    return fallback.proc().isDefined()
        ? fallback.proc().get().apply(this, key)
        : fallback.value().getOrNull();
  }

  /** The entry with the least key, or null. O(log n). */
  default @Nullable Entry<K, V> firstEntry() {
    return readHandle().first();
  }

  /** The entry with the greatest key, or null. O(log n). */
  default @Nullable Entry<K, V> lastEntry() {
    return readHandle().last();
  }

  /** The last entry at or before the key, or null. O(log n). */
  default @Nullable Entry<K, V> floorEntry(K key) {
    return readHandle().neighbour(Neighbour.FLOOR, key);
  }

  /** The first entry at or after the key, or null. O(log n). */
  default @Nullable Entry<K, V> ceilingEntry(K key) {
    return readHandle().neighbour(Neighbour.CEILING, key);
  }

  /** The last entry before the key, or null. O(log n). */
  default @Nullable Entry<K, V> lowerEntry(K key) {
    return readHandle().neighbour(Neighbour.LOWER, key);
  }

  /** The first entry after the key, or null. O(log n). */
  default @Nullable Entry<K, V> higherEntry(K key) {
    return readHandle().neighbour(Neighbour.HIGHER, key);
  }

  /**
   * The least key. O(log n).
   *
   * @throws NoSuchElementException if the map is empty
   */
  default K firstKey() {
    return MapView.requireKeyOf(firstEntry());
  }

  /**
   * The greatest key. O(log n).
   *
   * @throws NoSuchElementException if the map is empty
   */
  default K lastKey() {
    return MapView.requireKeyOf(lastEntry());
  }

  /** The last key at or before this one, or null. O(log n). */
  default @Nullable K floorKey(K key) {
    return MapView.keyOf(floorEntry(key));
  }

  /** The first key at or after this one, or null. O(log n). */
  default @Nullable K ceilingKey(K key) {
    return MapView.keyOf(ceilingEntry(key));
  }

  /** The last key before this one, or null. O(log n). */
  default @Nullable K lowerKey(K key) {
    return MapView.keyOf(lowerEntry(key));
  }

  /** The first key after this one, or null. O(log n). */
  default @Nullable K higherKey(K key) {
    return MapView.keyOf(higherEntry(key));
  }

  /** {@link #firstEntry} as an option. O(log n). */
  default Option<Entry<K, V>> firstOption() {
    return Option.of(firstEntry());
  }

  /** {@link #lastEntry} as an option. O(log n). */
  default Option<Entry<K, V>> lastOption() {
    return Option.of(lastEntry());
  }

  /** {@link #floorEntry} as an option. O(log n). */
  default Option<Entry<K, V>> floorOption(K key) {
    return Option.of(floorEntry(key));
  }

  /** {@link #ceilingEntry} as an option. O(log n). */
  default Option<Entry<K, V>> ceilingOption(K key) {
    return Option.of(ceilingEntry(key));
  }

  /** {@link #lowerEntry} as an option. O(log n). */
  default Option<Entry<K, V>> lowerOption(K key) {
    return Option.of(lowerEntry(key));
  }

  /** {@link #higherEntry} as an option. O(log n). */
  default Option<Entry<K, V>> higherOption(K key) {
    return Option.of(higherEntry(key));
  }

  /** How many keys come before this one, which need not be present. O(log n). */
  default int rank(K key) {
    return tree().startOf(key, true);
  }

  /**
   * The entry with so many before it. O(log n).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  default Entry<K, V> entryAt(int index) {
    return tree().entryAt(index);
  }

  /** Calls the action with each key and value: the fastest way through a map. O(n). */
  default void forEach(BiConsumer<? super K, ? super V> action) {
    InOrder.forEach(tree().root, requireNonNull(action, "action"));
  }

  /** Calls the action with each key. O(n). */
  default void eachKey(Consumer<? super K> action) {
    forEach((key, value) -> action.accept(key));
  }

  /** Calls the action with each value. O(n). */
  default void eachValue(Consumer<? super V> action) {
    forEach((key, value) -> action.accept(value));
  }

  /** The entries from the least key up. O(log n) to start, then amortized O(1) each. */
  @Override
  default Iterator<Entry<K, V>> iterator() {
    return IndexRange.all(tree()).entryIterator();
  }

  /** The entries from the greatest key down. O(log n) to start, then amortized O(1) each. */
  default Iterator<Entry<K, V>> descendingIterator() {
    return IndexRange.all(tree()).reversed().entryIterator();
  }

  /**
   * The entries at and after the key, which need not be present. Each iteration takes one descent
   * to start, and then amortized O(1) an entry. No slice is built.
   */
  default Iterable<Entry<K, V>> entriesFrom(K key) {
    return KeyRange.from(tree(), key, false);
  }

  /** The entries at and before the key, from the greatest down. Costs as {@link #entriesFrom}. */
  default Iterable<Entry<K, V>> descendingFrom(K key) {
    return KeyRange.from(tree(), key, true);
  }

  /** The entries from the greatest key down. Costs as {@link #entriesFrom}. */
  default Iterable<Entry<K, V>> descending() {
    return KeyRange.all(tree(), true);
  }

  /** The entries, sized, and splitting into even halves. O(1). */
  @Override
  default Spliterator<Entry<K, V>> spliterator() {
    return IndexRange.all(tree()).entrySpliterator();
  }

  /** The entries as a sized stream, which splits evenly if made parallel. O(1). */
  default Stream<Entry<K, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** A read-only view of the keys. O(1). */
  default NavigableSet<K> keys() {
    return asMap().navigableKeySet();
  }

  /** A read-only view of the values, whose {@code get} is O(log n). O(1). */
  default List<V> values() {
    return new MapView<>(tree()).values();
  }

  /** Threads a result through the entries. O(n). */
  default <R extends @Nullable Object> R fold(R initial, Folder<R, ? super K, ? super V> step) {
    R result = initial;
    for (Cursor<K, V> at = IndexRange.all(tree()).cursor(); at.advance(); ) {
      result = step.apply(result, at.key(), at.value());
    }
    return result;
  }

  /** Whether some entry passes; stops at the first that does. O(n). */
  default boolean any(BiPredicate<? super K, ? super V> test) {
    return firstWhere(test) != null;
  }

  /** Whether every entry passes; stops at the first that does not. O(n). */
  default boolean all(BiPredicate<? super K, ? super V> test) {
    return !any(test.negate());
  }

  /** How many entries pass. O(n). */
  default int count(BiPredicate<? super K, ? super V> test) {
    int[] count = {0};
    forEach((key, value) -> count[0] += test.test(key, value) ? 1 : 0);
    return count[0];
  }

  /**
   * Whether {@code other} has each of these keys, with an equal value. O(n log m), and O(m) more if
   * {@code other} is not an {@code OrderedMap}.
   */
  default boolean isSubmapOf(ReadableMap<K, V> other) {
    return isWithin(other, 0);
  }

  /** As {@link #isSubmapOf}, and {@code other} has further keys. O(n log m). */
  default boolean isProperSubmapOf(ReadableMap<K, V> other) {
    return isWithin(other, 1);
  }

  /** An independent, mutable copy that iterates in key order. O(n). */
  @SuppressWarnings("NonApiType") // The type tells the caller that the order is kept.
  default LinkedHashMap<K, V> toHash() {
    return new LinkedHashMap<>(asMap());
  }

  /**
   * A read-only view that keeps the JDK's contract: it ignores the default, and its comparator is
   * null for natural order. Making a sub-map of it is O(1), and that map's first {@code size()}
   * O(log n). O(1).
   */
  default NavigableMap<K, V> asMap() {
    return new MapView<>(tree());
  }

  /** {@link #get} as a function. O(1). */
  default Function<K, @Nullable V> asFunction() {
    return this::get;
  }

  /** A Vavr copy with the same order and any null values, but no default. O(n log n). */
  default io.vavr.collection.SortedMap<K, V> toVavr() {
    List<Tuple2<K, V>> entries = new ArrayList<>();
    forEach((key, value) -> entries.add(Tuple.of(key, value)));
    return io.vavr.collection.TreeMap.ofEntries(comparator(), entries);
  }

  /** A look at the tree behind this version. O(1). */
  default TreeShape<K, V> shape() {
    return NodeView.<K, V, V>ofUnbalanced(tree(), (key, value) -> value);
  }

  /** {@link #size}, as Kotlin's {@code map.size}. O(1). */
  default int getSize() {
    return size();
  }

  /** {@link #keys}, as Kotlin's {@code map.keys}. O(1). */
  default NavigableSet<K> getKeys() {
    return keys();
  }

  /** {@link #values}, as Kotlin's {@code map.values}. O(1). */
  default List<V> getValues() {
    return values();
  }

  /** A read-only view of the entries, as Kotlin's {@code map.entries}. O(1). */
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

  /** Whether the other has every entry of this map, and at least {@code spare} more. */
  private boolean isWithin(ReadableMap<K, V> other, int spare) {
    Tree<K, V> part = tree();
    // A deep tree is copied too, since searching it once for each key would be quadratic.
    Tree<K, V> container =
        other instanceof OrderedMap
            ? Rekeying.inOrder(Joiner.AVL, part.order, other.tree())
            : Rekeying.copy(Joiner.AVL, part.order, other.tree());
    return container.size() - part.size() >= spare && Diff.isWithin(part, container);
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
