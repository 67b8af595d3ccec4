package dev.bristlecone.internal.concurrent;

import dev.bristlecone.internal.concurrent.BulkEdit.EditKind;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.view.MapView;
import java.util.Collection;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The values of a shared map. */
public final class LiveValues<K, V> extends LiveCollection<K, V, V> {
  public LiveValues(NavigableMap<K, V> map, Window<K, V> window) {
    super(map, window, EditKind.REMOVE_BY_VALUE);
  }

  @Override
  Collection<V> of(MapView<K, V> version) {
    return version.values();
  }

  @Override
  V element(K key, V value) {
    return value;
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return map.containsValue(value);
  }

  @Override
  public boolean remove(@Nullable Object value) {
    if (value == null) {
      return false;
    }
    Cursor<K, V> at = window.now().cursor();
    while (at.advance()) {
      if (value.equals(at.value())) {
        if (map.remove(at.key(), at.value())) {
          return true;
        }
        // Another thread has changed that entry, and may have moved the value to another key.
        at = window.now().cursor();
      }
    }
    return false;
  }

  @Override
  public Iterator<V> iterator() {
    return new LiveIterator() {
      @Override
      public V next() {
        return step().value();
      }
    };
  }

  @Override
  public Spliterator<V> spliterator() {
    return window.now().indexes().spliterator(Cursor::value, Spliterator.NONNULL, null);
  }
}
