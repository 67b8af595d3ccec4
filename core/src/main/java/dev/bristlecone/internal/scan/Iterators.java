package dev.bristlecone.internal.scan;

import java.util.Iterator;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The iterators over entries, keys and values. They are separate classes because the JIT would not
 * reliably inline a single class that took a function to extract the element.
 */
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
