package dev.bristlecone.internal.scan;

import static java.util.Spliterator.DISTINCT;
import static java.util.Spliterator.IMMUTABLE;
import static java.util.Spliterator.NONNULL;
import static java.util.Spliterator.SORTED;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.tree.Tree;
import java.util.Comparator;
import java.util.Map.Entry;
import java.util.Spliterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a tree from index {@code from}, inclusive, to index {@code to}, exclusive. The
 * indexes count in ascending key order, even if the range is visited in descending order.
 */
public record IndexRange<K, V extends @Nullable Object>(
    Node<K, V> root, int from, int to, boolean descending) implements Scan<K, V> {
  /** Returns all the entries of a tree, in ascending order. */
  public static <K, V extends @Nullable Object> IndexRange<K, V> all(Tree<K, V> tree) {
    return new IndexRange<>(tree.root, 0, tree.size(), false);
  }

  public int size() {
    return to - from;
  }

  public IndexRange<K, V> reversed() {
    return new IndexRange<>(root, from, to, !descending);
  }

  /**
   * Returns the part of this range from {@code start}, inclusive, to {@code end}, exclusive. Both
   * are counted from this range's first entry in its own direction.
   */
  public IndexRange<K, V> part(int start, int end) {
    return descending
        ? new IndexRange<>(root, to - end, to - start, true)
        : new IndexRange<>(root, from + start, from + end, false);
  }

  @Override
  public void position(Cursor<K, V> cursor) {
    cursor.skip(root, descending ? root.size() - to : from, size());
  }

  public Spliterator<Entry<K, V>> entrySpliterator() {
    return this.<Entry<K, V>>spliterator(Cursor::entry, IMMUTABLE | DISTINCT | NONNULL, null);
  }

  /** Returns a spliterator of the keys that reports the comparator, or null for natural order. */
  public Spliterator<K> keySpliterator(@Nullable Comparator<? super K> comparator) {
    return this.<K>spliterator(Cursor::key, IMMUTABLE | DISTINCT | NONNULL | SORTED, comparator);
  }

  public Spliterator<V> valueSpliterator() {
    return this.<V>spliterator(Cursor::value, IMMUTABLE, null);
  }

  /**
   * Returns a spliterator whose elements {@code read} extracts from a cursor. It reports {@code
   * ORDERED}, {@code SIZED} and {@code SUBSIZED} in addition to the characteristics in {@code
   * traits}.
   */
  public <T extends @Nullable Object> Spliterator<T> spliterator(
      Function<Cursor<K, V>, T> read, int traits, @Nullable Comparator<? super T> comparator) {
    return new IndexRangeSpliterator<K, V, T>(this, read, traits, comparator);
  }
}
