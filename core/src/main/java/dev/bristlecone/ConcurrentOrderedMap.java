package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static dev.bristlecone.internal.arguments.Decisions.requireFunction;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.concurrent.Atom;
import dev.bristlecone.internal.concurrent.Atom.Swap;
import dev.bristlecone.internal.concurrent.BulkEdit;
import dev.bristlecone.internal.concurrent.KeyEdit;
import dev.bristlecone.internal.concurrent.LiveEntries;
import dev.bristlecone.internal.concurrent.LiveKeys;
import dev.bristlecone.internal.concurrent.LiveValues;
import dev.bristlecone.internal.concurrent.Window;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.KeyRange;
import dev.bristlecone.internal.scan.KeyRange.Bound;
import dev.bristlecone.internal.serial.SerialReader;
import dev.bristlecone.internal.view.EntryStrings;
import dev.bristlecone.internal.view.MapView;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A mutable, thread-safe sorted map with constant-time snapshots and atomic updates of many keys.
 * It can replace a {@link java.util.concurrent.ConcurrentSkipListMap}. As in that class, neither
 * keys nor values may be null, and entries do not support {@code setValue}.
 *
 * <pre>{@code
 * var accounts = new ConcurrentOrderedMap<>(Map.of("ann", 100, "bo", 0));
 * var before = accounts.snapshot();
 * accounts.update(map -> map.merge("ann", -30, Integer::sum).merge("bo", 30, Integer::sum));
 * System.out.println(accounts); // {ann=70, bo=30}
 * System.out.println(before); // {ann=100, bo=0}
 * }</pre>
 *
 * <h2>Reads and writes</h2>
 *
 * <p>The map holds a reference to an immutable {@link OrderedMap}, which is called its current
 * <em>version</em>. Every read sees exactly one version, and never waits or retries. That includes
 * an iterator, a stream, {@code equals} and {@code toString}, on this map and on its views. So a
 * loop never reaches entries that are added after it starts, and still reaches entries that are
 * removed after it starts. Two calls may see different versions, so take a {@link #snapshot} when
 * several answers must agree.
 *
 * <p>A writer builds the next version, and installs it with a compare-and-set. If another write
 * comes first, the writer retries. A writer that has to retry repeatedly takes the <em>writers'
 * lock</em>, and the other writers wait until it has finished. Readers never use that lock.
 *
 * <p><b>Writes do not scale with cores</b>, because they are applied one at a time. If several
 * threads mostly write, use a {@code ConcurrentSkipListMap}. For undo, listeners, or a state that
 * is more than one map, use {@link dev.bristlecone.history.Versioned}.
 *
 * <h2>When your code is called</h2>
 *
 * <p>The methods of the JDK's interfaces follow three rules, on this map and on its views. The
 * rules do not apply to {@link #update} and {@link #getAndUpdate}.
 *
 * <ol>
 *   <li><b>Your function, predicate or collection is never called while the writers' lock is
 *       held.</b> Neither is the {@code equals} method of a value. Your code may therefore block,
 *       call {@code synchronized} methods, and write to the map.
 *   <li><b>Your code is called once for each entry</b>, so it may keep state. It is called again
 *       only for an entry whose value has been replaced by another object since the earlier call.
 *       Mutating a value, or putting the same object again, does not count.
 *   <li><b>A bulk method takes effect as one version</b>, so readers see all of its edits or none.
 *       The bulk methods are {@code putAll}, {@code clear}, {@code replaceAll}, {@code removeIf},
 *       {@code removeAll} and {@code retainAll}. Your code does not see the method's earlier edits
 *       either: on a map of 101 entries, {@code values().removeIf(v -> map.size() > 100)} removes
 *       them all.
 * </ol>
 *
 * <pre>{@code
 * var owners = new ConcurrentOrderedMap<>(Map.of(1, "ann", 2, "ann", 3, "bo"));
 * var seen = new HashSet<String>();
 * owners.values().removeIf(owner -> !seen.add(owner));
 * System.out.println(owners); // {1=ann, 3=bo}
 * }</pre>
 *
 * <p>A bulk method that calls your code makes one pass in key order, as {@code
 * ConcurrentSkipListMap} does. It visits keys that are added ahead of it, and never goes back for a
 * key that is added behind it. If other threads add keys so fast that the pass makes four times as
 * many calls as the map had entries, it skips the remaining added keys, so that it always ends. The
 * pass may therefore see several versions. To decide on a single version, use {@link #update}.
 *
 * <p>The method goes back only for an entry that it is about to replace or remove, and whose value
 * has been replaced in the meantime. A removal through {@code keySet()} does not depend on the
 * value, and never goes back. Rule 3 has one exception: if such entries are still changing after
 * four attempts, the method applies the other edits as one version, and then writes each of those
 * entries separately.
 *
 * <p>If your code throws, the method changes nothing, unless it had already reached those separate
 * writes. Writes that your code itself makes to the map take effect at once, and are not rolled
 * back. If the function of {@code compute}, {@code computeIfPresent}, {@code merge} or {@code
 * replaceAll} writes a new value to its own key every time it is called, its result is always out
 * of date, and the method throws {@link IllegalStateException}. If the predicate of {@code
 * values().removeIf} or {@code entrySet().removeIf} itself replaces the value that it is testing,
 * the entry stays in the map. If a predicate writes to a key that it selected for removal in an
 * earlier call, the key stays after a method that can add a key, such as {@code put} or {@code
 * merge}. It is still removed after {@code replace} or {@code computeIfPresent}.
 *
 * <p>The comparator may be called while the writers' lock is held, so it must not wait for a thread
 * that writes to the map.
 *
 * <h2>Views and costs</h2>
 *
 * <p>Sub-maps and descending maps are live views. They are instances of this class, so you can cast
 * a view to call {@link #snapshot} or {@link #update} on it. An operation on one key takes O(log
 * n), and so do a sub-map's {@code size} and {@code clear}. All costs are for one attempt, and
 * exclude the time spent in your code.
 *
 * <h2>Serialization</h2>
 *
 * <p>Java serialization stores one version of the map, with its comparator. A sub-map is cloned and
 * serialized as an independent map of the entries in its range, with no bounds. For other
 * serializers, see {@code docs/serializers.md}.
 *
 * <h2>Other differences from {@code ConcurrentSkipListMap}</h2>
 *
 * <ul>
 *   <li>The {@code remove} of an iterator of entries or values does nothing if the key's value was
 *       replaced between creating the iterator and calling {@code next}.
 *   <li>If the function of {@code replaceAll} writes to a key that it has already been called for,
 *       the write applies to the key's old value, and the function is called again for that key.
 *   <li>{@code clone} takes O(1) and is atomic.
 *   <li>Spliterators are {@code SIZED} and not {@code CONCURRENT}. Only those of keys are {@code
 *       SORTED}.
 *   <li>A {@code Long}, {@code Integer} or {@code Double} key may be returned as an equal but
 *       distinct object.
 *   <li>Even on an empty map, lookups, removals and sub-map methods throw {@code
 *       ClassCastException} for a key that cannot be compared.
 *   <li>The entry set's {@code contains} and {@code removeAll} treat an entry with a null key as
 *       absent, and do not throw.
 *   <li>{@code keySet}, {@code values} and {@code entrySet} return a new view on each call.
 *   <li>{@code comparator} returns null for {@code Comparator.naturalOrder()}.
 *   <li>The class is final.
 * </ul>
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class ConcurrentOrderedMap<K, V>
    implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1;

  /**
   * The current version. The field is not transient, so that Moshi throws instead of writing this
   * map as an empty object.
   */
  @SuppressWarnings("serial")
  private final Atom<OrderedMap<K, V>> atom;

  private final transient Window<K, V> window;

  /** Creates an empty map whose keys are in natural order. Takes O(1). */
  public ConcurrentOrderedMap() {
    this(new Atom<>(OrderedMap.<K, V>avl()));
  }

  /**
   * Creates an empty map whose keys are ordered by the comparator. Takes O(1).
   *
   * @param comparator the order of the keys, or null for natural order
   */
  public ConcurrentOrderedMap(@Nullable Comparator<? super K> comparator) {
    this(new Atom<>(OrderedMap.<K, V>empty(KeyOrder.<K>ofNullable(comparator), Joiner.AVL)));
  }

  /**
   * Creates a map with the entries of {@code source}, with the keys in natural order. Takes O(m) if
   * the source iterates in that order, and O(m log m) otherwise.
   *
   * @throws NullPointerException if a key or value is null
   */
  public ConcurrentOrderedMap(Map<? extends K, ? extends V> source) {
    this();
    putAll(source);
  }

  /**
   * Creates a map with the entries and the comparator of {@code source}. Takes O(m).
   *
   * @throws NullPointerException if a key or value is null
   */
  public ConcurrentOrderedMap(SortedMap<K, ? extends V> source) {
    this(source.comparator());
    putAll(source);
  }

  ConcurrentOrderedMap(Atom<OrderedMap<K, V>> atom) {
    this(atom, Window.<K, V>ofEntireMap(atom, version -> version.tree));
  }

  private ConcurrentOrderedMap(Atom<OrderedMap<K, V>> atom, Window<K, V> window) {
    this.atom = atom;
    this.window = window;
  }

  /**
   * Returns a new concurrent map whose first version is {@code initial}. The entries are shared,
   * not copied. Takes O(n) for n entries, to check that no value is null.
   *
   * <p>If {@code initial} has a default for missing keys, {@linkplain #snapshot snapshots} have
   * that default too. The concurrent map's own {@code get} ignores the default, and returns null.
   *
   * <pre>{@code
   * var stock = ConcurrentOrderedMap.from(OrderedMap.of("fig", 3).withDefaultValue(0));
   * System.out.println(stock.get("yam")); // null
   * System.out.println(stock.snapshot().get("yam")); // 0
   * }</pre>
   *
   * @throws NullPointerException if a value is null
   */
  public static <K, V> ConcurrentOrderedMap<K, V> from(OrderedMap<K, V> initial) {
    initial.forEach(ConcurrentOrderedMap::requireValue);
    return new ConcurrentOrderedMap<>(new Atom<>(initial));
  }

  /**
   * Returns the current entries as an immutable map, which later writes do not change. Takes O(1),
   * or O(log n) on a sub-map. A descending view copies its m entries into a map in reverse order,
   * which takes O(m).
   *
   * <pre>{@code
   * var stock = new ConcurrentOrderedMap<>(Map.of("fig", 3));
   * var before = stock.snapshot();
   * stock.put("yam", 2);
   * System.out.println(before + " " + stock); // {fig=3} {fig=3, yam=2}
   * }</pre>
   */
  public OrderedMap<K, V> snapshot() {
    return shownOf(atom.get());
  }

  /**
   * Atomically replaces this map's contents with the result of the function, and returns the new
   * contents. Readers see all of the function's edits or none. If the function throws, or its
   * result is rejected, nothing changes. Takes O(d log n) for d changed keys, plus the time of the
   * function.
   *
   * <pre>{@code
   * var stock = new ConcurrentOrderedMap<>(Map.of("fir", 2));
   * // Every reader sees exactly one of the two keys.
   * System.out.println(stock.update(map -> map.remove("fir").put("oak", 2))); // {oak=2}
   * }</pre>
   *
   * <p>The function is called again whenever any other write comes first, so it should have no side
   * effects. After eight failed attempts, <b>the function is called with the writers' lock
   * held</b>. Other writers wait for that lock, so the function must not wait for a thread that
   * writes to this map. For example, {@code update(map -> map.filterValues(Session::isActive))} can
   * deadlock if {@code isActive} is {@code synchronized} and another {@code synchronized} method of
   * a session calls {@link #put}. For such code, use {@code values().removeIf}, {@link #replaceAll}
   * or {@link #compute}, which never call your code under the lock.
   *
   * <p>On a sub-map or a descending view, the function receives and returns only the entries of the
   * view, in the view's order. Each call of the function then also costs a {@link #snapshot}.
   *
   * @param change receives a snapshot of this map, and returns the new contents
   * @throws NullPointerException if the function returns null, or a map with a null value
   * @throws IllegalArgumentException if the function returns a map with a different comparator, or
   *     with a key outside the range of this sub-map
   * @throws IllegalStateException if the function itself writes to this map on every call, so that
   *     its result is always out of date
   */
  @CanIgnoreReturnValue
  public OrderedMap<K, V> update(UnaryOperator<OrderedMap<K, V>> change) {
    return shownOf(swap(change).after());
  }

  /**
   * Atomically replaces this map's contents with the result of the function, and returns the
   * previous contents. The rules, exceptions and cost are those of {@link #update}. In particular,
   * the function may be called several times, and <b>may be called with the writers' lock held</b>.
   * It can deadlock if it waits for a thread that writes to this map, even by calling a {@code
   * synchronized} getter.
   *
   * <pre>{@code
   * var pending = new ConcurrentOrderedMap<>(Map.of(1, "sow", 2, "reap"));
   * var drained = pending.getAndUpdate(OrderedMap::clear);
   * System.out.println(drained + " " + pending); // {1=sow, 2=reap} {}
   * }</pre>
   *
   * @param change receives a snapshot of this map, and returns the new contents
   */
  @CanIgnoreReturnValue
  public OrderedMap<K, V> getAndUpdate(UnaryOperator<OrderedMap<K, V>> change) {
    return shownOf(swap(change).before());
  }

  /**
   * Returns an independent map with this map's current entries and order. The keys and values
   * themselves are not cloned. The clone of a sub-map has no bounds. Takes O(1), or O(log n) on a
   * sub-map, or O(m) on a descending view of m entries.
   */
  @Override
  public ConcurrentOrderedMap<K, V> clone() {
    return new ConcurrentOrderedMap<>(new Atom<>(snapshot()));
  }

  /** Returns the number of entries. Takes O(1), or O(log n) on a sub-map. */
  @Override
  public int size() {
    return now().size();
  }

  /** Returns whether this map has no entries. Takes O(1), or O(log n) on a sub-map. */
  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  /**
   * Returns the comparator of the keys, or null if they are in natural order. The result is also
   * null for a map that was created with {@code Comparator.naturalOrder()}.
   */
  @Override
  public @Nullable Comparator<? super K> comparator() {
    return now().comparator();
  }

  /** Returns the value for the key, or null if the key is absent. Takes O(log n). */
  @Override
  public @Nullable V get(@Nullable Object key) {
    return now().get(key);
  }

  /** Returns whether this map contains the key. Takes O(log n). */
  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  /**
   * Returns whether any key has a value that equals the given value. Takes O(n).
   *
   * @throws NullPointerException if the value is null
   */
  @Override
  public boolean containsValue(@Nullable Object value) {
    return now().containsValue(requireNonNull(value, "The value to look for must not be null"));
  }

  @Override
  public @Nullable Entry<K, V> firstEntry() {
    return now().firstEntry();
  }

  @Override
  public @Nullable Entry<K, V> lastEntry() {
    return now().lastEntry();
  }

  @Override
  public K firstKey() {
    return now().firstKey();
  }

  @Override
  public K lastKey() {
    return now().lastKey();
  }

  @Override
  public @Nullable Entry<K, V> lowerEntry(K key) {
    return now().lowerEntry(key);
  }

  @Override
  public @Nullable Entry<K, V> floorEntry(K key) {
    return now().floorEntry(key);
  }

  @Override
  public @Nullable Entry<K, V> ceilingEntry(K key) {
    return now().ceilingEntry(key);
  }

  @Override
  public @Nullable Entry<K, V> higherEntry(K key) {
    return now().higherEntry(key);
  }

  @Override
  public @Nullable K lowerKey(K key) {
    return now().lowerKey(key);
  }

  @Override
  public @Nullable K floorKey(K key) {
    return now().floorKey(key);
  }

  @Override
  public @Nullable K ceilingKey(K key) {
    return now().ceilingKey(key);
  }

  @Override
  public @Nullable K higherKey(K key) {
    return now().higherKey(key);
  }

  /**
   * Stores the value for the key, and returns the previous value, or null if the key was absent.
   * Takes O(log n).
   *
   * @throws NullPointerException if the key or value is null
   * @throws IllegalArgumentException if the key is outside the range of this sub-map
   */
  @Override
  public @Nullable V put(K key, V value) {
    return at(key).writeIf(current -> true, requireValue(key, value));
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return at(key).writeIf(Objects::isNull, requireValue(key, value));
  }

  @Override
  public @Nullable V replace(K key, V value) {
    requireStorable(key, value);
    return entryAt(key).writeIf(Objects::nonNull, value);
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    requireValue(key, expected);
    requireStorable(key, value);
    return entryAt(key).replaceIfEqual(expected, value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return entryAt(key).writeIf(Objects::nonNull, null);
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    KeyEdit<K, V> edit = entryAt(key);
    return value != null && edit.replaceIfEqual(value, null);
  }

  /**
   * Atomically replaces the key's value with the result of the function, and returns that result.
   * The function receives null if the key is absent, and returns null to remove the key. Takes
   * O(log n).
   *
   * <p>The function is never called under a lock. It is called again if this key's value changes
   * before the result is stored. A write to another key does not cause another call.
   *
   * @throws IllegalStateException if the function itself changes this key's value on every call
   */
  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    requireFunction(function);
    return at(key).compute(current -> function.apply(key, current));
  }

  /**
   * Returns the key's value, first storing the result of the function if the key is absent. If the
   * function returns null, nothing is stored and this method returns null. Takes O(log n).
   *
   * <p>This method calls the function at most once, and never under a lock. Several threads may
   * therefore compute a value for the same key at once. The value that is stored first stays, and
   * the other threads return that value in place of their own.
   */
  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    requireFunction(function);
    V present = get(key);
    V computed = present == null ? function.apply(key) : null;
    if (computed == null) {
      return present;
    }
    V raced = putIfAbsent(key, computed);
    return raced == null ? computed : raced;
  }

  /**
   * If the key is present, atomically replaces its value with the result of the function, and
   * returns that result. A null result removes the key. Returns null if the key is absent. As in
   * {@link #compute}, the function is never called under a lock, and may be called again. Takes
   * O(log n).
   *
   * @throws IllegalStateException if the function itself changes this key's value on every call
   */
  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireFunction(function);
    return entryAt(key).compute(current -> current == null ? null : function.apply(key, current));
  }

  /**
   * Atomically stores the given value if the key is absent, or else the result of applying the
   * function to the current value and the given value. A null result removes the key. Returns the
   * new value, or null if the key was removed. As in {@link #compute}, the function is never called
   * under a lock, and may be called again. Takes O(log n).
   *
   * @throws IllegalStateException if the function itself changes this key's value on every call
   */
  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireValue(key, value);
    requireFunction(function);
    return at(key).compute(current -> current == null ? value : function.apply(current, value));
  }

  /**
   * Atomically removes and returns the first entry, or returns null if this map is empty. Takes
   * O(log n).
   */
  @Override
  public @Nullable Entry<K, V> pollFirstEntry() {
    Swap<OrderedMap<K, V>> swap =
        atom.update(
            map -> {
              Entry<K, V> first = window.over(map).first();
              return first == null ? null : map.remove(first.getKey());
            });
    return window.over(swap.before()).first();
  }

  /**
   * Atomically removes and returns the last entry, or returns null if this map is empty. Takes
   * O(log n).
   */
  @Override
  public @Nullable Entry<K, V> pollLastEntry() {
    return descendingMap().pollFirstEntry();
  }

  /**
   * Atomically stores all the given entries. If any entry is rejected, none is stored. Takes O(m)
   * to read entries that are in this map's order, or O(m log m) to sort them, and then O(m log(n/m
   * + 1)).
   *
   * @throws NullPointerException if a key or value is null
   * @throws IllegalArgumentException if a key is outside the range of this sub-map
   */
  @Override
  public void putAll(Map<? extends K, ? extends V> entries) {
    OrderedMap<K, V> additions = atom.get().clear().putAll(entries);
    additions.forEach(this::requireStorable);
    window.reportPuts(atom.update(map -> map.merge(additions)), additions);
  }

  /**
   * Replaces each value with the result of the function. The function is never called under a lock,
   * and is called again only for an entry whose value has changed since. The replacements appear
   * together, unless other threads keep changing the entries: see "When your code is called" in the
   * {@linkplain ConcurrentOrderedMap class description}. Takes O(n).
   *
   * @throws NullPointerException if the function returns null
   * @throws IllegalStateException if the function itself changes the entry that it was called for
   *     on every call
   */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    requireFunction(function);
    BulkEdit.apply(
        window,
        BulkEdit.EditKind.REPLACE,
        (version, key, value) -> requireValue(key, function.apply(key, value)));
  }

  /**
   * Atomically removes all entries. On a sub-map, removes only the entries in its range. Takes
   * O(log n).
   */
  @Override
  public void clear() {
    atom.update(window::outside);
  }

  @Override
  public ConcurrentNavigableMap<K, V> descendingMap() {
    return new ConcurrentOrderedMap<>(atom, window.reversed());
  }

  @Override
  public ConcurrentNavigableMap<K, V> subMap(
      K from, boolean fromInclusive, K to, boolean toInclusive) {
    return narrow(new Bound<>(from, fromInclusive), new Bound<>(to, toInclusive));
  }

  @Override
  public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  @Override
  public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
    return narrow(null, new Bound<>(to, inclusive));
  }

  @Override
  public ConcurrentNavigableMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  @Override
  public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return narrow(new Bound<>(from, inclusive), null);
  }

  @Override
  public ConcurrentNavigableMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  /**
   * Returns a live view of the keys, in this map's order. Each iterator or stream sees the keys
   * that were present when the iterator or stream was created. The view supports removal, but not
   * {@code add}. Takes O(1).
   */
  @Override
  public NavigableSet<K> keySet() {
    return navigableKeySet();
  }

  @Override
  public NavigableSet<K> navigableKeySet() {
    return new LiveKeys<>(this, window);
  }

  @Override
  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  /**
   * Returns a live view of the values, in key order. Each iterator or stream sees the values that
   * were present when the iterator or stream was created. The view supports removal, but not {@code
   * add}. An iterator's {@code remove} does nothing if the value was replaced between creating the
   * iterator and calling {@code next}. Takes O(1).
   */
  @Override
  public Collection<V> values() {
    return new LiveValues<>(this, window);
  }

  /**
   * Returns a live view of the entries, in key order. Each iterator or stream sees the entries that
   * were present when the iterator or stream was created. The view supports removal, but not {@code
   * add} or {@code Entry.setValue}. An iterator's {@code remove} does nothing if the entry's value
   * was replaced between creating the iterator and calling {@code next}. Takes O(1).
   */
  @Override
  public Set<Entry<K, V>> entrySet() {
    return new LiveEntries<>(this, window);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    KeyRange<K, V> ours = window.now();
    return new MapView<>(ours)
        .equals(
            other instanceof ConcurrentOrderedMap<?, ?> live
                ? new MapView<>(live.window.nowBeside(window, ours.tree))
                : other);
  }

  @Override
  public int hashCode() {
    return now().hashCode();
  }

  @Override
  public String toString() {
    return EntryStrings.of(window.now(), this);
  }

  private MapView<K, V> now() {
    return new MapView<>(window.now());
  }

  private ConcurrentOrderedMap<K, V> narrow(@Nullable Bound<K> start, @Nullable Bound<K> end) {
    return new ConcurrentOrderedMap<>(atom, window.narrow(start, end));
  }

  private KeyEdit<K, V> at(K key) {
    return KeyEdit.ofKey(window, key);
  }

  @SuppressWarnings("unchecked") // The order rejects a key of a wrong type.
  private KeyEdit<K, V> entryAt(@Nullable Object key) {
    return KeyEdit.ofEntry(window, (K) KeyOrder.requireKey(key));
  }

  private Swap<OrderedMap<K, V>> swap(UnaryOperator<OrderedMap<K, V>> change) {
    requireFunction(change);
    Swap<OrderedMap<K, V>> swap = atom.update(map -> changed(map, change));
    if (!swap.isChange()) {
      // The function may have mutated a value, and later readers must see that.
      atom.update(map -> map);
    }
    window.reportChanges(swap, false);
    return swap;
  }

  /** Returns the next version of the entire map, or null if the function changed nothing. */
  private @Nullable OrderedMap<K, V> changed(
      OrderedMap<K, V> map, UnaryOperator<OrderedMap<K, V>> change) {
    OrderedMap<K, V> before = shownOf(map);
    OrderedMap<K, V> after =
        requireNonNull(change.apply(before), "The function must return a map, not null");
    if (isSame(before, after)) {
      return null;
    } else if (!after.tree.order.agreesWith(before.tree.order)) {
      throw new IllegalArgumentException(
          "The function must keep the comparator, but its map has " + after.comparator());
    }
    Diff.reportByIdentity(
        before.tree, after.tree, delta -> requireStorable(delta.key(), delta.after()));
    if (window.isEntireMap()) {
      return after;
    }
    return map.edit(
        builder ->
            Diff.reportByIdentity(
                before.tree,
                after.tree,
                delta -> builder.decide(delta.key(), old -> delta.after())));
  }

  /** Returns the entries of a version that this view shows, in the view's order. */
  private OrderedMap<K, V> shownOf(OrderedMap<K, V> map) {
    if (!window.isDescending()) {
      return window.inside(map);
    }
    return OrderedMap.<K, V>empty(KeyOrder.<K>ofNullable(comparator()), map.joiner)
        .withFallback(map.tree.attachment)
        .putAll(window.over(map));
  }

  private void requireStorable(K key, @Nullable Object value) {
    requireValue(key, value);
    window.requireWithin(key);
  }

  @CanIgnoreReturnValue
  private static <T> T requireValue(Object key, @Nullable T value) {
    KeyOrder.requireKey(key);
    if (value == null) {
      throw new NullPointerException("The value of " + key + " must not be null in a shared map");
    }
    return value;
  }

  @SuppressWarnings("NullAway") // It cannot follow the check.
  static Object read(SerialReader in) throws IOException, ClassNotFoundException {
    OrderedMap<Object, @Nullable Object> stored = OrderedMap.from(in.entries());
    if (stored.containsValue(null)) {
      throw new InvalidObjectException("A stored value of a shared map is null");
    }
    return new ConcurrentOrderedMap<>(new Atom<>(stored));
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(SerialForm.Kind.CONCURRENT_MAP, () -> snapshot().parts());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
