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
 * A mutable sorted map for many threads, which can replace a {@link
 * java.util.concurrent.ConcurrentSkipListMap}. It holds one reference to an {@link OrderedMap}, so
 * every read, iterator and stream sees one version of the map, and never waits or retries. Neither
 * keys nor values may be null.
 *
 * <pre>{@code
 * var stock = new ConcurrentOrderedMap<String, Integer>();
 * stock.put("fir", 2);
 * stock.update(now -> now.remove("fir").put("oak", 2));   // no reader sees both, or neither
 * }</pre>
 *
 * <p>Writes are applied one at a time, so they do not scale with cores. A writer that repeatedly
 * loses to other writers takes the <em>writers' lock</em>, and the others then wait for it. The
 * methods of the JDK's interfaces follow three rules, on this map and on its views:
 *
 * <ol>
 *   <li>Your function, predicate or collection is never called while the writers' lock is held.
 *       Only {@link #update} and {@link #getAndUpdate} may call their function under the lock.
 *   <li>Your code is called once for each entry. It is called again only for an entry whose value
 *       has changed since.
 *   <li>A bulk method, such as {@code removeIf} or {@code replaceAll}, takes effect as one version.
 *       There is one exception. If other threads keep changing its entries, then after four rounds
 *       it applies the results that are still valid, and handles the remaining entries one at a
 *       time, as the skip list does.
 * </ol>
 *
 * <p>The comparator may be called under the lock, so it must not wait for a thread that writes to
 * the map. If a function keeps changing the entry that it was called for, its result is never
 * valid, and the method throws {@link IllegalStateException}.
 *
 * <p>An operation on one key takes O(log n), and so do a sub-map's {@code size} and {@code clear}.
 * Sub-maps are of this class too. A sub-map is cloned and serialized as a map of its own entries.
 */
public final class ConcurrentOrderedMap<K, V>
    implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** Not transient, so that Moshi refuses it, and does not take this map for an empty object. */
  @SuppressWarnings("serial")
  private final Atom<OrderedMap<K, V>> atom;

  private final transient Window<K, V> window;

  /** An empty map in natural order. O(1). */
  public ConcurrentOrderedMap() {
    this(new Atom<>(OrderedMap.<K, V>avl()));
  }

  /** An empty map in the given order, or for null in natural order. O(1). */
  public ConcurrentOrderedMap(@Nullable Comparator<? super K> comparator) {
    this(new Atom<>(OrderedMap.<K, V>empty(KeyOrder.<K>ofNullable(comparator), Joiner.AVL)));
  }

  /** A copy in natural order. O(m) if the source iterates in that order, else O(m log m). */
  public ConcurrentOrderedMap(Map<? extends K, ? extends V> source) {
    this();
    putAll(source);
  }

  /** A copy in the source's order. O(m). */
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
   * Starts at a version, and shares its nodes. Its default shows in snapshots only. O(n).
   *
   * @throws NullPointerException if a value is null
   */
  public static <K, V> ConcurrentOrderedMap<K, V> from(OrderedMap<K, V> initial) {
    initial.forEach(ConcurrentOrderedMap::requireValue);
    return new ConcurrentOrderedMap<>(new Atom<>(initial));
  }

  /**
   * Returns the current version, which later writes do not change. Takes O(1), or O(log n) on a
   * sub-map. A descending view copies its m entries into the reverse order, in O(m).
   */
  public OrderedMap<K, V> snapshot() {
    return shownOf(atom.get());
  }

  /**
   * Replaces the current version with the result of the function, and returns the new version.
   * Readers see all of the function's edits or none. Takes O(d log n) for d changed keys, besides
   * the function. On a view, each call of the function also costs a {@link #snapshot}.
   *
   * <p>The function is called again whenever another write comes first, so it should have no side
   * effects. After eight such attempts it is <b>called with the writers' lock held</b>, so it must
   * not wait for a thread that writes to this map. For example, if the function calls a {@code
   * synchronized} getter of a value, while a {@code synchronized} method of that value calls {@link
   * #put}, the two threads can deadlock. Use {@code removeIf}, {@code replaceAll} or {@code
   * compute} for such code.
   *
   * @throws NullPointerException if the result has a null value
   * @throws IllegalArgumentException if the result has another comparator
   * @throws IllegalStateException if the function itself writes to this map on every call
   */
  @CanIgnoreReturnValue
  public OrderedMap<K, V> update(UnaryOperator<OrderedMap<K, V>> change) {
    return shownOf(swap(change).after());
  }

  /**
   * Like {@link #update}, but returns the version that was replaced. This function too may be
   * called with the writers' lock held, so a {@code synchronized} getter in it can deadlock.
   */
  @CanIgnoreReturnValue
  public OrderedMap<K, V> getAndUpdate(UnaryOperator<OrderedMap<K, V>> change) {
    return shownOf(swap(change).before());
  }

  /** Returns an independent map with the current entries. Costs as much as a {@link #snapshot}. */
  @Override
  public ConcurrentOrderedMap<K, V> clone() {
    return new ConcurrentOrderedMap<>(new Atom<>(snapshot()));
  }

  @Override
  public int size() {
    return now().size();
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return now().comparator();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return now().get(key);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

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
    return at(key).writeIf(Objects::nonNull, value);
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    requireValue(key, expected);
    requireStorable(key, value);
    return at(key).replaceIfEqual(expected, value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return at(key).writeIf(Objects::nonNull, null);
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    KeyEdit<K, V> edit = at(key);
    return value != null && edit.replaceIfEqual(value, null);
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    requireFunction(function);
    return at(key).compute(current -> function.apply(key, current));
  }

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

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireFunction(function);
    return at(key).compute(current -> current == null ? null : function.apply(key, current));
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireValue(key, value);
    requireFunction(function);
    return at(key).compute(current -> current == null ? value : function.apply(current, value));
  }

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

  @Override
  public @Nullable Entry<K, V> pollLastEntry() {
    return descendingMap().pollFirstEntry();
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> entries) {
    OrderedMap<K, V> additions = atom.get().clear().putAll(entries);
    additions.forEach(this::requireStorable);
    atom.update(map -> map.merge(additions));
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    requireFunction(function);
    BulkEdit.apply(
        window,
        BulkEdit.EditKind.REPLACE,
        (version, key, value) -> requireValue(key, function.apply(key, value)));
  }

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

  @Override
  public Collection<V> values() {
    return new LiveValues<>(this, window);
  }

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

  @SuppressWarnings("unchecked") // The order rejects a key of a wrong type.
  private KeyEdit<K, V> at(@Nullable Object key) {
    return new KeyEdit<>(window, (K) KeyOrder.requireKey(key));
  }

  private Swap<OrderedMap<K, V>> swap(UnaryOperator<OrderedMap<K, V>> change) {
    requireFunction(change);
    Swap<OrderedMap<K, V>> swap = atom.update(map -> changed(map, change));
    if (!swap.isChange()) {
      // The function may have mutated a value, and later readers must see that.
      atom.update(map -> map);
    }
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
