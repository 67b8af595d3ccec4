package dev.bristlecone.internal.scan;

import java.util.Iterator;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/** A run of consecutive entries of a tree, and the direction in which to visit them. */
public sealed interface Scan<K, V extends @Nullable Object> permits IndexRange, KeyRange {
  boolean descending();

  /** Positions a new cursor just before the first entry, and sets where it must stop. */
  void position(Cursor<K, V> cursor);

  default Cursor<K, V> cursor() {
    return new Cursor<>(this);
  }

  default Iterator<Entry<K, V>> entryIterator() {
    return new Iterators.EntryIterator<>(this);
  }

  default Iterator<K> keyIterator() {
    return new Iterators.KeyIterator<>(this);
  }

  default Iterator<V> valueIterator() {
    return new Iterators.ValueIterator<>(this);
  }
}
