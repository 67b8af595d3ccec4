package dev.bristlecone;

import static dev.bristlecone.internal.node.Identity.isSame;
import static dev.bristlecone.internal.read.Decisions.requireFunction;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Decisions;
import dev.bristlecone.internal.read.Diff;
import dev.bristlecone.internal.read.Range;
import dev.bristlecone.internal.read.Range.Bound;
import dev.bristlecone.internal.read.Span;
import dev.bristlecone.internal.read.Tree;
import dev.bristlecone.internal.serial.SerialReader;
import dev.bristlecone.internal.shared.Atom;
import dev.bristlecone.internal.shared.Atom.Swap;
import dev.bristlecone.internal.shared.LiveCollection.Owner;
import dev.bristlecone.internal.shared.LiveEntries;
import dev.bristlecone.internal.shared.LiveKeys;
import dev.bristlecone.internal.shared.LiveValues;
import dev.bristlecone.internal.shared.Verdict;
import dev.bristlecone.internal.shared.Window;
import dev.bristlecone.internal.view.MapView;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A mutable sorted map for many threads, in place of a {@link
 * java.util.concurrent.ConcurrentSkipListMap}. It is one reference to an {@link OrderedMap}, so
 * every read, iterator and stream sees one whole version, and never waits or retries. Every write
 * is atomic, also one of many keys or through a view. Neither keys nor values may be null.
 *
 * <pre>{@code
 * var stock = new ConcurrentOrderedMap<String, Integer>();
 * stock.put("fir", 2);
 * stock.update(now -> now.remove("fir").put("oak", 2));   // no reader sees both, or neither
 * }</pre>
 *
 * <p>Writes land one at a time, so they do not scale with cores. A function runs again if another
 * write gets in first; one for a single key, only if that key has changed. So it should have no
 * side effects. A writer that keeps losing makes the others wait, so its function must not wait for
 * one of them. If a function throws, nothing changes. If its own writes to this map keep outdating
 * its result, it ends in an {@link IllegalStateException}.
 *
 * <p>An operation on one key is O(log n), and so are a sub-map's {@code size} and {@code clear}.
 * Sub-maps are of this class too. One is cloned and stored as a map of its own entries.
 */
public final class ConcurrentOrderedMap<K, V>
    implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** Not transient, so that Moshi refuses it, and does not take this map for an empty object. */
  @SuppressWarnings("serial")
  private final Atom<OrderedMap<K, V>> whole;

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

  private ConcurrentOrderedMap(Atom<OrderedMap<K, V>> whole) {
    this(whole, Window.<K, V>whole(() -> whole.get().tree));
  }

  private ConcurrentOrderedMap(Atom<OrderedMap<K, V>> whole, Window<K, V> window) {
    this.whole = whole;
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

  /** The version of this moment, which later writes leave as it is. O(1). */
  public OrderedMap<K, V> snapshot() {
    return shownOf(whole.get());
  }

  /**
   * Moves on to what the function makes of the current version, and returns that. Readers see all
   * of its edits or none. O(d log n) for d changed keys, besides the function.
   *
   * @throws NullPointerException if the result has a null value
   * @throws IllegalArgumentException if the result has another comparator
   */
  @CanIgnoreReturnValue
  public OrderedMap<K, V> update(UnaryOperator<OrderedMap<K, V>> change) {
    return shownOf(whole.update(map -> changed(map, change)).after());
  }

  /** As {@link #update}, but returns the version that was replaced. */
  @CanIgnoreReturnValue
  public OrderedMap<K, V> getAndUpdate(UnaryOperator<OrderedMap<K, V>> change) {
    return shownOf(whole.update(map -> changed(map, change)).before());
  }

  /** A map that starts at this one's version, and then goes its own way. O(1). */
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
    requireValue(key, value);
    return decide(key, found -> value).before();
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    requireValue(key, value);
    return decide(key, Decisions.putIfAbsent(value)).before();
  }

  @Override
  public @Nullable V replace(K key, V value) {
    requireStorable(key, value);
    return decide(key, found -> Tree.isPresent(found) ? value : found).before();
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    requireValue(key, expected);
    requireStorable(key, value);
    return replaceIfEqual(key, expected, value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return decide(asKey(key), found -> Tree.ABSENT).before();
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    K sought = asKey(key);
    return value != null && replaceIfEqual(sought, value, Tree.ABSENT);
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return decide(key, Decisions.<K, V>compute(key, function)).after();
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    UnaryOperator<@Nullable Object> decision = Decisions.<K>computeIfAbsent(key, function);
    // A hit, as in a cache, is a read, and must not wait for a writer.
    V present = get(key);
    return present == null ? decide(key, decision).after() : present;
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    return decide(key, Decisions.<K, V>computeIfPresent(key, function)).after();
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return decide(key, Decisions.<V>merge(value, function)).after();
  }

  @Override
  public @Nullable Entry<K, V> pollFirstEntry() {
    Swap<OrderedMap<K, V>> swap =
        whole.update(
            map -> {
              Entry<K, V> first = window.over(map.tree).first();
              return first == null ? map : map.remove(first.getKey());
            });
    return window.over(swap.before().tree).first();
  }

  @Override
  public @Nullable Entry<K, V> pollLastEntry() {
    return descendingMap().pollFirstEntry();
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> entries) {
    OrderedMap<K, V> additions = whole.get().clear().putAll(entries);
    additions.forEach(this::requireStorable);
    whole.update(map -> map.merge(additions));
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    requireFunction(function);
    BiFunction<K, V, V> checked = (key, value) -> requireValue(key, function.apply(key, value));
    whole.update(map -> map.merge(shownOf(map).<V>mapValues(checked)));
  }

  @Override
  public void clear() {
    whole.update(this::withoutShown);
  }

  @Override
  public ConcurrentNavigableMap<K, V> descendingMap() {
    return new ConcurrentOrderedMap<>(whole, window.reversed());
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
    return new LiveKeys<>(asOwner());
  }

  @Override
  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  @Override
  public Collection<V> values() {
    return new LiveValues<>(asOwner());
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new LiveEntries<>(asOwner());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    Range<K, V> ours = window.now();
    return new MapView<>(ours)
        .equals(
            other instanceof ConcurrentOrderedMap<?, ?> live
                ? new MapView<>(live.window.nowBeside(window, ours))
                : other);
  }

  @Override
  public int hashCode() {
    return now().hashCode();
  }

  @Override
  public String toString() {
    return now().toString();
  }

  private MapView<K, V> now() {
    return new MapView<>(window.now());
  }

  private ConcurrentOrderedMap<K, V> narrow(@Nullable Bound<K> start, @Nullable Bound<K> end) {
    return new ConcurrentOrderedMap<>(whole, window.narrow(start, end));
  }

  private Owner<K, V> asOwner() {
    return new Owner<>(this, window, this::removeKeys);
  }

  private boolean removeKeys(Function<Range<K, V>, List<K>> pick) {
    return whole.update(map -> map.removeAll(pick.apply(window.over(map.tree)))).isChange();
  }

  /** A key outside a view counts as absent, and must stay so. */
  private Verdict<V> decide(K key, UnaryOperator<@Nullable Object> decision) {
    Verdict<V> verdict = new Verdict<>(decision);
    if (window.includes(KeyOrder.requireKey(key))) {
      whole.update(map -> map.decide(key, verdict));
    } else if (Tree.isPresent(verdict.apply(Tree.ABSENT))) {
      window.requireWithin(key);
    }
    return verdict;
  }

  private boolean replaceIfEqual(K key, Object expected, Object outcome) {
    boolean[] matched = {false};
    decide(
        key,
        found -> {
          matched[0] = Tree.isPresent(found) && expected.equals(found);
          return matched[0] ? outcome : found;
        });
    return matched[0];
  }

  private OrderedMap<K, V> changed(OrderedMap<K, V> map, UnaryOperator<OrderedMap<K, V>> change) {
    OrderedMap<K, V> before = shownOf(map);
    OrderedMap<K, V> after =
        requireNonNull(change.apply(before), "The function must return a map, not null");
    if (!after.tree.order.agreesWith(before.tree.order)) {
      throw new IllegalArgumentException(
          "The function must keep the comparator, but its map has " + after.comparator());
    }
    Diff.reportByIdentity(
        before.tree, after.tree, delta -> requireStorable(delta.key(), delta.after()));
    return window.isWhole() ? after : isSame(before, after) ? map : withoutShown(map).merge(after);
  }

  /** What this view shows of a version of the whole, in the view's order. */
  private OrderedMap<K, V> shownOf(OrderedMap<K, V> map) {
    Span<K, V> span = window.over(map.tree).span();
    OrderedMap<K, V> slice = map.take(span.to()).drop(span.from());
    return span.descending()
        ? slice.mapKeys(key -> key, requireNonNull(comparator())).withFallback(map.tree.attachment)
        : slice;
  }

  private OrderedMap<K, V> withoutShown(OrderedMap<K, V> map) {
    Span<K, V> span = window.over(map.tree).span();
    return span.size() == 0 ? map : map.take(span.from()).concat(map.drop(span.to()));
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

  @SuppressWarnings("unchecked") // The order rejects a key of a wrong type.
  private K asKey(@Nullable Object key) {
    return (K) KeyOrder.requireKey(key);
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
    return new SerialForm(SerialForm.Kind.CONCURRENT_MAP, snapshot().parts());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
