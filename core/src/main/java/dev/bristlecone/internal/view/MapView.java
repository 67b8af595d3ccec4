package dev.bristlecone.internal.view;

import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.json.NoTypeId;
import dev.bristlecone.internal.json.WrittenAsAnnotated;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.KeyRange;
import dev.bristlecone.internal.scan.KeyRange.Bound;
import dev.bristlecone.internal.tree.Tree;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map.Entry;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A read-only {@code NavigableMap} over a key range of one immutable tree, in either direction. */
@SuppressWarnings("unchecked") // The JDK takes keys as Object; the order rejects a wrong type.
@NoTypeId
@WrittenAsAnnotated
public final class MapView<K, V extends @Nullable Object> extends ReadOnlyMap<K, V>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  final transient KeyRange<K, V> range;

  /** The balanced map or set whose tree this is, or null if that is not known. */
  final transient @Nullable Object source;

  /** Null, except in the instance that a stream creates: see {@link SerialView}. */
  private @Nullable SerialView stored;

  public MapView(Tree<K, V> tree) {
    this(tree, null);
  }

  /** Creates a view of the tree of an {@code OrderedMap} or an {@code OrderedSet}. */
  public MapView(Tree<K, V> tree, @Nullable Object source) {
    this(KeyRange.all(tree, false), source);
  }

  public MapView(KeyRange<K, V> range) {
    this(range, null);
  }

  private MapView(KeyRange<K, V> range, @Nullable Object source) {
    this.range = range;
    this.source = source;
  }

  public static <K> @Nullable K keyOf(@Nullable Entry<K, ?> entry) {
    return entry == null ? null : entry.getKey();
  }

  public static <K> K requireKeyOf(@Nullable Entry<K, ?> entry) {
    if (entry == null) {
      throw new NoSuchElementException("There is no first or last key, since there are no keys");
    }
    return entry.getKey();
  }

  @Override
  public int size() {
    return range.indexes().size();
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return range.descending()
        ? Collections.reverseOrder(range.tree.order.comparator())
        : range.tree.order.customComparator();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return Tree.isPresent(find(key));
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return Tree.<V>orNull(find(key));
  }

  @Override
  public @Nullable Entry<K, V> firstEntry() {
    return range.first();
  }

  @Override
  public @Nullable Entry<K, V> lastEntry() {
    return range.reversed().first();
  }

  @Override
  public K firstKey() {
    return requireKeyOf(firstEntry());
  }

  @Override
  public K lastKey() {
    return requireKeyOf(lastEntry());
  }

  @Override
  public @Nullable Entry<K, V> lowerEntry(K key) {
    return range.reversed().following(key, false);
  }

  @Override
  public @Nullable Entry<K, V> floorEntry(K key) {
    return range.reversed().following(key, true);
  }

  @Override
  public @Nullable Entry<K, V> ceilingEntry(K key) {
    return range.following(key, true);
  }

  @Override
  public @Nullable Entry<K, V> higherEntry(K key) {
    return range.following(key, false);
  }

  @Override
  public @Nullable K lowerKey(K key) {
    return keyOf(lowerEntry(key));
  }

  @Override
  public @Nullable K floorKey(K key) {
    return keyOf(floorEntry(key));
  }

  @Override
  public @Nullable K ceilingKey(K key) {
    return keyOf(ceilingEntry(key));
  }

  @Override
  public @Nullable K higherKey(K key) {
    return keyOf(higherEntry(key));
  }

  @Override
  public MapView<K, V> descendingMap() {
    return new MapView<>(range.reversed(), source);
  }

  @Override
  public MapView<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    return narrow(new Bound<>(from, fromInclusive), new Bound<>(to, toInclusive));
  }

  @Override
  public MapView<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  @Override
  public MapView<K, V> headMap(K to, boolean inclusive) {
    return narrow(null, new Bound<>(to, inclusive));
  }

  @Override
  public MapView<K, V> headMap(K to) {
    return headMap(to, false);
  }

  @Override
  public MapView<K, V> tailMap(K from, boolean inclusive) {
    return narrow(new Bound<>(from, inclusive), null);
  }

  @Override
  public MapView<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  @Override
  public NavigableSet<K> keySet() {
    return navigableKeySet();
  }

  @Override
  public NavigableSet<K> navigableKeySet() {
    return new KeySetView<>(this);
  }

  @Override
  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  @Override
  public List<V> values() {
    return Collections.unmodifiableList(new ValueList<>(range.indexes()));
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new EntrySetView<K, V>(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return (other instanceof MapView<?, ?> view && linesUpWith(view))
        ? matches(view, Objects::equals)
        : super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  /**
   * Returns whether both views contain all the entries of their trees, and the trees have the same
   * comparator. If so, {@link #matches} can compare the views and skip the subtrees that they
   * share.
   */
  boolean linesUpWith(MapView<?, ?> other) {
    return size() == range.tree.size()
        && other.size() == other.range.tree.size()
        && range.tree.order.agreesWith(other.range.tree.order);
  }

  /**
   * Returns whether the two trees have the same keys, with matching values. As in the JDK's sorted
   * maps, keys are compared with the comparator and not with {@code equals}.
   */
  boolean matches(MapView<?, ?> other, BiPredicate<V, V> valuesMatch) {
    try {
      return Diff.haveEquivalentEntries(range.tree, (Tree<K, V>) other.range.tree, valuesMatch);
    } catch (ClassCastException keysOfAnotherType) {
      return false;
    }
  }

  /** Returns whether {@link #includes} can be used, which needs this view's tree to be balanced. */
  boolean canInclude(MapView<?, ?> other) {
    return source != null && linesUpWith(other);
  }

  /** Returns whether this view has each key of the other view, with a matching value. */
  boolean includes(MapView<?, ?> other, BiPredicate<V, V> valuesMatch) {
    return Diff.isWithin((Tree<K, V>) other.range.tree, range.tree, valuesMatch);
  }

  MapView<K, V> narrow(@Nullable Bound<K> start, @Nullable Bound<K> end) {
    return new MapView<>(range.narrow(start, end), source);
  }

  private @Nullable Object find(@Nullable Object key) {
    return range.find((K) KeyOrder.requireKey(key));
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialView.<K, V>ofMap(this).writeAsField(out);
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    return SerialView.restore(stored);
  }
}
