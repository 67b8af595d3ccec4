package dev.bristlecone.internal.read;

import dev.bristlecone.internal.node.Node;
import java.util.Comparator;
import java.util.Map.Entry;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The entries of a tree at indexes {@code from} up to {@code to}, in one direction. */
public record Span<K, V extends @Nullable Object>(
    Node<K, V> root, int from, int to, boolean descending) implements Scan<K, V> {
  public int size() {
    return to - from;
  }

  public Span<K, V> reversed() {
    return new Span<>(root, from, to, !descending);
  }

  /** A part of this span, counted in its own direction. */
  public Span<K, V> part(int start, int end) {
    return descending
        ? new Span<>(root, to - end, to - start, true)
        : new Span<>(root, from + start, from + end, false);
  }

  @Override
  public void position(Cursor<K, V> cursor) {
    cursor.skip(root, descending ? root.size() - to : from, size());
  }

  public Spliterator<Entry<K, V>> entrySpliterator() {
    return new SpanSpliterator<K, V, Entry<K, V>>(
        this, Cursor::entry, Spliterator.DISTINCT | Spliterator.NONNULL, null);
  }

  /** Takes null for natural order. */
  public Spliterator<K> keySpliterator(@Nullable Comparator<? super K> comparator) {
    int traits = Spliterator.DISTINCT | Spliterator.NONNULL | Spliterator.SORTED;
    return new SpanSpliterator<K, V, K>(this, Cursor::key, traits, comparator);
  }

  public Spliterator<V> valueSpliterator() {
    return new SpanSpliterator<K, V, V>(this, Cursor::value, 0, null);
  }
}
