package dev.bristlecone.internal.scan;

import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Neighbour;
import dev.bristlecone.internal.tree.Tree;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a tree between two optional key bounds, in ascending or descending order. "Start",
 * "end", "before" and "after" all refer to that direction.
 *
 * <p>Creating a range does not search the tree. Starting an iteration descends the tree at most
 * twice.
 */
public final class KeyRange<K, V extends @Nullable Object>
    implements Scan<K, V>, Iterable<Entry<K, V>> {
  /** One end of a range. The key need not be in the tree. */
  public record Bound<K>(K key, boolean inclusive) {
    /**
     * Returns whether this bound excludes a key.
     *
     * @param beyond positive if the key is past this bound, zero if it compares equal to the
     *     bound's key, and negative if it is on the inner side
     */
    private boolean excludes(int beyond) {
      return beyond > 0 || (beyond == 0 && !inclusive);
    }
  }

  public final Tree<K, V> tree;
  private final boolean descending;

  /** The bound at which iteration starts. Like {@code end}, it is null if there is no bound. */
  private final @Nullable Bound<K> start;

  private final @Nullable Bound<K> end;

  /** Computed on first use. An {@link IndexRange} is immutable, so threads may race to set it. */
  private @Nullable IndexRange<K, V> indexes;

  private KeyRange(
      Tree<K, V> tree, boolean descending, @Nullable Bound<K> start, @Nullable Bound<K> end) {
    this.tree = tree;
    this.descending = descending;
    this.start = start;
    this.end = end;
  }

  public static <K, V extends @Nullable Object> KeyRange<K, V> all(
      Tree<K, V> tree, boolean descending) {
    return new KeyRange<>(tree, descending, null, null);
  }

  /** Returns the range from the key, inclusive, to the end of the tree in the given direction. */
  public static <K, V extends @Nullable Object> KeyRange<K, V> from(
      Tree<K, V> tree, K key, boolean descending) {
    tree.requireComparable(key);
    return new KeyRange<>(tree, descending, new Bound<>(key, true), null);
  }

  /** Returns this range with its start moved to the key, which must not be before that start. */
  public KeyRange<K, V> startingAt(K key, boolean inclusive) {
    return new KeyRange<>(tree, descending, new Bound<>(key, inclusive), end);
  }

  public KeyRange<K, V> reversed() {
    return new KeyRange<>(tree, !descending, end, start);
  }

  /** Returns a range with the same bounds and direction over another version of the tree. */
  public KeyRange<K, V> over(Tree<K, V> version) {
    return new KeyRange<>(version, descending, start, end);
  }

  /**
   * Returns a subrange with the given bounds. A null bound leaves that end as it is.
   *
   * @throws IllegalArgumentException if a bound is outside this range, or the bounds are reversed
   */
  public KeyRange<K, V> narrow(@Nullable Bound<K> newStart, @Nullable Bound<K> newEnd) {
    requireWithin(newStart);
    requireWithin(newEnd);
    return withBounds(newStart, newEnd);
  }

  /**
   * Returns a subrange like {@link #narrow}, but checks the bounds as {@code ConcurrentSkipListMap}
   * does. The new start may equal this range's end, and the new end may equal its start, even if
   * that existing bound is exclusive. The result is then empty.
   */
  public KeyRange<K, V> narrowAsSkipList(@Nullable Bound<K> newStart, @Nullable Bound<K> newEnd) {
    new KeyRange<>(tree, descending, start, closed(end)).requireWithin(newStart);
    new KeyRange<>(tree, descending, closed(start), end).requireWithin(newEnd);
    return withBounds(newStart, newEnd);
  }

  /** Returns whether this range is ascending and has no bounds. */
  public boolean isEntireTree() {
    return start == null && end == null && !descending;
  }

  public @Nullable Bound<K> start() {
    return start;
  }

  public @Nullable Bound<K> end() {
    return end;
  }

  public boolean includes(K key) {
    return !isBeforeStart(key) && !isAfterEnd(key);
  }

  @Override
  public boolean descending() {
    return descending;
  }

  /** Returns the same entries as a range of indexes. The first call searches for the bounds. */
  public IndexRange<K, V> indexes() {
    IndexRange<K, V> found = indexes;
    if (found == null) {
      int skipped = start == null ? 0 : countUpTo(start.key, !start.inclusive);
      IndexRange<K, V> all = descending ? IndexRange.all(tree).reversed() : IndexRange.all(tree);
      found = all.part(skipped, Math.max(skipped, countToEnd()));
      indexes = found;
    }
    return found;
  }

  /** Returns the key's value, or {@link Tree#ABSENT} if the key is absent or outside this range. */
  public @Nullable Object find(K key) {
    Object found = tree.find(key);
    return includes(key) ? found : Tree.ABSENT;
  }

  public @Nullable Entry<K, V> first() {
    return start == null
        ? upToEnd(tree.entryOrNull(descending ? tree.size() - 1 : 0))
        : following(start.key, start.inclusive);
  }

  /**
   * Returns the first entry of this range that comes after the key, or null if there is none. If
   * {@code inclusive} is true, the key's own entry also qualifies.
   */
  public @Nullable Entry<K, V> following(K key, boolean inclusive) {
    Entry<K, V> found = tree.neighbour(Neighbour.following(descending, inclusive), key);
    return found != null && isBeforeStart(found.getKey()) ? first() : upToEnd(found);
  }

  @Override
  public void position(Cursor<K, V> cursor) {
    if (start == null) {
      indexes().position(cursor);
    } else {
      cursor.seek(tree, start.key, start.inclusive, countToEnd());
    }
  }

  @Override
  public Iterator<Entry<K, V>> iterator() {
    return entryIterator();
  }

  @Override
  public Spliterator<Entry<K, V>> spliterator() {
    return indexes().entrySpliterator();
  }

  private KeyRange<K, V> withBounds(@Nullable Bound<K> newStart, @Nullable Bound<K> newEnd) {
    if (newStart != null && newEnd != null) {
      tree.order.requireAscending(
          (descending ? newEnd : newStart).key, (descending ? newStart : newEnd).key);
    }
    return new KeyRange<>(
        tree, descending, newStart == null ? start : newStart, newEnd == null ? end : newEnd);
  }

  /** Returns the number of the tree's entries that do not come after the end bound. */
  private int countToEnd() {
    return end == null ? tree.size() : countUpTo(end.key, end.inclusive);
  }

  private int countUpTo(K key, boolean inclusive) {
    return descending ? tree.size() - tree.startOf(key, inclusive) : tree.endOf(key, inclusive);
  }

  private @Nullable Entry<K, V> upToEnd(@Nullable Entry<K, V> entry) {
    return entry == null || isAfterEnd(entry.getKey()) ? null : entry;
  }

  private boolean isBeforeStart(K key) {
    return start != null && start.excludes(compare(start.key, key));
  }

  private boolean isAfterEnd(K key) {
    return end != null && end.excludes(compare(key, end.key));
  }

  private void requireWithin(@Nullable Bound<K> inner) {
    if (inner == null) {
      return;
    }
    tree.requireComparable(inner.key);
    // An exclusive bound may have the same key as an exclusive bound of this range.
    KeyRange<K, V> allowed =
        inner.inclusive ? this : new KeyRange<>(tree, descending, closed(start), closed(end));
    if (!allowed.includes(inner.key)) {
      throw new IllegalArgumentException("The bound " + inner.key + " is outside this view");
    }
  }

  /** Compares two keys in this range's direction. */
  public int compare(K one, K other) {
    KeyOrder<K> order = tree.order;
    return descending ? order.compare(other, one) : order.compare(one, other);
  }

  private static <K> @Nullable Bound<K> closed(@Nullable Bound<K> bound) {
    return bound == null ? null : new Bound<>(bound.key, true);
  }
}
