package dev.bristlecone.internal.read;

import java.util.Iterator;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/** A class for each thing to read, since one that took a function would not stay inlined. */
final class Iterators {
  private Iterators() {}

  static final class Entries<K, V extends @Nullable Object> extends Cursor<K, V>
      implements Iterator<Entry<K, V>> {
    Entries(Scan<K, V> scan) {
      super(scan);
    }

    @Override
    public Entry<K, V> next() {
      requireNext();
      return entry();
    }
  }

  static final class Keys<K, V extends @Nullable Object> extends Cursor<K, V>
      implements Iterator<K> {
    Keys(Scan<K, V> scan) {
      super(scan);
    }

    @Override
    public K next() {
      requireNext();
      return key();
    }
  }

  static final class Values<K, V extends @Nullable Object> extends Cursor<K, V>
      implements Iterator<V> {
    Values(Scan<K, V> scan) {
      super(scan);
    }

    @Override
    public V next() {
      requireNext();
      return value();
    }
  }
}
