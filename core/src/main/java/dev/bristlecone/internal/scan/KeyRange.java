package dev.bristlecone.internal.scan;

import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Neighbour;
import dev.bristlecone.internal.tree.Tree;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a tree between two keys, in one direction. Making one takes no descent, and
 * iterating takes one for each bound.
 */
public final class KeyRange<K, V extends @Nullable Object>
    implements Scan<K, V>, Iterable<Entry<K, V>> {
  /** One end of a range. The key need not be in the tree. */
  public record Bound<K>(K key, boolean inclusive) {
    /** For a key that lies so far beyond this bound. */
    private boolean excludes(int beyond) {
      return beyond > 0 || (beyond == 0 && !inclusive);
    }
  }

  public final Tree<K, V> tree;
  private final boolean descending;

  /** In the range's own direction. Null sets no limit. */
  private final @Nullable Bound<K> start;

  private final @Nullable Bound<K> end;

  /** Found on first use. A span is immutable, so threads may race to set it. */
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

  /** From the key, which is included, to the tree's end in that direction. */
  public static <K, V extends @Nullable Object> KeyRange<K, V> from(
      Tree<K, V> tree, K key, boolean descending) {
    tree.requireComparable(key);
    return new KeyRange<>(tree, descending, new Bound<>(key, true), null);
  }

  public KeyRange<K, V> reversed() {
    return new KeyRange<>(tree, !descending, end, start);
  }

  /** The same bounds and direction, in another version. */
  public KeyRange<K, V> over(Tree<K, V> version) {
    return new KeyRange<>(version, descending, start, end);
  }

  /** This range with the given bounds in place, which may not reach outside it. */
  public KeyRange<K, V> narrow(@Nullable Bound<K> newStart, @Nullable Bound<K> newEnd) {
    requireWithin(newStart);
    requireWithin(newEnd);
    return withBounds(newStart, newEnd);
  }

  /** As {@link #narrow}, but a bound may always lie on the opposite one, and so leave nothing. */
  public KeyRange<K, V> narrowAsSkipList(@Nullable Bound<K> newStart, @Nullable Bound<K> newEnd) {
    new KeyRange<>(tree, descending, start, closed(end)).requireWithin(newStart);
    new KeyRange<>(tree, descending, closed(start), end).requireWithin(newEnd);
    return withBounds(newStart, newEnd);
  }

  /** Whether this is the tree as it stands: ascending, and with no bounds. */
  public boolean isEntireTree() {
    return start == null && end == null && !descending;
  }

  public boolean includes(K key) {
    return !isBeforeStart(key) && !isAfterEnd(key);
  }

  @Override
  public boolean descending() {
    return descending;
  }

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

  /** As {@link Tree#find}. */
  public @Nullable Object find(K key) {
    Object found = tree.find(key);
    return includes(key) ? found : Tree.ABSENT;
  }

  public @Nullable Entry<K, V> first() {
    return start == null
        ? upToEnd(tree.entryOrNull(descending ? tree.size() - 1 : 0))
        : following(start.key, start.inclusive);
  }

  /** The first entry after the key in this direction, or at it if {@code inclusive}. */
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

  /** How many of the tree's entries, in this direction, do not lie beyond the end. */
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
    // A bound that leaves its key out may lie on one of ours that does too.
    KeyRange<K, V> allowed =
        inner.inclusive ? this : new KeyRange<>(tree, descending, closed(start), closed(end));
    if (!allowed.includes(inner.key)) {
      throw new IllegalArgumentException("The bound " + inner.key + " is outside this view");
    }
  }

  /** Compares two keys in this direction. */
  public int compare(K one, K other) {
    KeyOrder<K> order = tree.order;
    return descending ? order.compare(other, one) : order.compare(one, other);
  }

  private static <K> @Nullable Bound<K> closed(@Nullable Bound<K> bound) {
    return bound == null ? null : new Bound<>(bound.key, true);
  }
}
