package dev.bristlecone.internal.view;

import dev.bristlecone.internal.node.KeyOrder;
import dev.bristlecone.internal.read.Neighbour;
import dev.bristlecone.internal.read.Span;
import dev.bristlecone.internal.read.Tree;
import dev.bristlecone.internal.view.Bounds.Bound;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map.Entry;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** A range of one version, in either direction. Its bounds become indexes once, when it is made. */
@SuppressWarnings(
    "unchecked") // The JDK takes keys as Object; the order rejects those of a wrong type.
public final class MapView<K, V extends @Nullable Object> extends ReadOnlyMap<K, V> {
  private final Tree<K, V> tree;
  private final Bounds<K> bounds;
  final Span<K, V> span;

  public MapView(Tree<K, V> tree) {
    this(tree, new Bounds<K>(null, null), tree.ascending());
  }

  private MapView(Tree<K, V> tree, Bounds<K> bounds, Span<K, V> span) {
    this.tree = tree;
    this.bounds = bounds;
    this.span = span;
  }

  public static <K> @Nullable K keyOf(@Nullable Entry<K, ?> entry) {
    return entry == null ? null : entry.getKey();
  }

  @Override
  public int size() {
    return span.size();
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return span.descending()
        ? Collections.reverseOrder(tree.order.comparator())
        : tree.order.customComparator();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return covers(tree.indexOf((K) KeyOrder.requireKey(key)));
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return size() == tree.size() || containsKey(key)
        ? tree.valueOrNull((K) KeyOrder.requireKey(key))
        : null;
  }

  @Override
  public @Nullable Entry<K, V> firstEntry() {
    return entryAt(span.descending() ? span.to() - 1 : span.from());
  }

  @Override
  public @Nullable Entry<K, V> lastEntry() {
    return entryAt(span.descending() ? span.from() : span.to() - 1);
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
    return neighbour(Neighbour.LOWER, key);
  }

  @Override
  public @Nullable Entry<K, V> floorEntry(K key) {
    return neighbour(Neighbour.FLOOR, key);
  }

  @Override
  public @Nullable Entry<K, V> ceilingEntry(K key) {
    return neighbour(Neighbour.CEILING, key);
  }

  @Override
  public @Nullable Entry<K, V> higherEntry(K key) {
    return neighbour(Neighbour.HIGHER, key);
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
    return new MapView<>(tree, bounds, span.reversed());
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
    return Collections.unmodifiableList(new ValueList<>(span));
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new Entries();
  }

  private MapView<K, V> narrow(@Nullable Bound<K> start, @Nullable Bound<K> end) {
    boolean descending = span.descending();
    Bounds<K> narrower =
        bounds.narrow(descending ? end : start, descending ? start : end, tree.order);
    return new MapView<>(tree, narrower, narrower.spanOf(tree, descending));
  }

  private @Nullable Entry<K, V> neighbour(Neighbour asked, K key) {
    Neighbour neighbour = span.descending() ? asked.mirrored() : asked;
    int index = neighbour.index(tree.indexOf(key));
    boolean below = neighbour == Neighbour.LOWER || neighbour == Neighbour.FLOOR;
    return entryAt(below ? Math.min(index, span.to() - 1) : Math.max(index, span.from()));
  }

  private boolean covers(int index) {
    return index >= span.from() && index < span.to();
  }

  private @Nullable Entry<K, V> entryAt(int index) {
    return covers(index) ? tree.entryAt(index) : null;
  }

  private K requireKeyOf(@Nullable Entry<K, V> entry) {
    if (entry == null) {
      throw new NoSuchElementException("The view is empty");
    }
    return entry.getKey();
  }

  private final class Entries extends ReadOnlySet<Entry<K, V>> {
    @Override
    public int size() {
      return span.size();
    }

    @Override
    public boolean contains(@Nullable Object candidate) {
      return candidate instanceof Entry<?, ?> entry
          && entry.getKey() != null
          && containsKey(entry.getKey())
          && Objects.equals(get(entry.getKey()), entry.getValue());
    }

    @Override
    public Iterator<Entry<K, V>> iterator() {
      return span.entryIterator();
    }

    @Override
    public Spliterator<Entry<K, V>> spliterator() {
      return span.entrySpliterator();
    }
  }
}
