package dev.bristlecone.internal.scan;

import java.util.Iterator;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/** A class for each thing to read, since one that took a function would not stay inlined. */
final class Iterators {
  private Iterators() {}

  static final class EntryIterator<K, V extends @Nullable Object> extends Cursor<K, V>
      implements Iterator<Entry<K, V>> {
    EntryIterator(Scan<K, V> scan) {
      super(scan);
    }

    @Override
    public Entry<K, V> next() {
      requireNext();
      return entry();
    }
  }

  static final class KeyIterator<K, V extends @Nullable Object> extends Cursor<K, V>
      implements Iterator<K> {
    KeyIterator(Scan<K, V> scan) {
      super(scan);
    }

    @Override
    public K next() {
      requireNext();
      return key();
    }
  }

  static final class ValueIterator<K, V extends @Nullable Object> extends Cursor<K, V>
      implements Iterator<V> {
    ValueIterator(Scan<K, V> scan) {
      super(scan);
    }

    @Override
    public V next() {
      requireNext();
      return value();
    }
  }
}
