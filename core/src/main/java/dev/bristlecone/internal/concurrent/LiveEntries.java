package dev.bristlecone.internal.concurrent;

import dev.bristlecone.internal.concurrent.BulkEdit.EditKind;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.view.MapView;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.Spliterator;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The entry set of a shared map. Entries are immutable, as in {@code ConcurrentSkipListMap}. */
public final class LiveEntries<K, V> extends LiveSet<K, V, Entry<K, V>> {
  public LiveEntries(NavigableMap<K, V> map, Window<K, V> window) {
    super(map, window, EditKind.REMOVE_BY_VALUE);
  }

  @Override
  Collection<Entry<K, V>> of(MapView<K, V> version) {
    return version.entrySet();
  }

  @Override
  Entry<K, V> element(K key, V value) {
    return new SimpleImmutableEntry<>(key, value);
  }

  @Override
  @SuppressWarnings("unchecked") // Comparing a key of the wrong type throws.
  boolean removeListed(Collection<?> elements) {
    Map<K, List<@Nullable Object>> valuesByKey = new TreeMap<>(map.comparator());
    for (Object element : elements) {
      if (element instanceof Entry<?, ?> entry && entry.getKey() != null) {
        valuesByKey
            .computeIfAbsent((K) entry.getKey(), key -> new ArrayList<>())
            .add(entry.getValue());
      }
    }
    return BulkEdit.applyTo(
        valuesByKey.keySet(),
        window,
        EditKind.REMOVE_BY_VALUE,
        (version, key, value) ->
            valuesByKey.getOrDefault(key, List.of()).contains(value) ? null : value);
  }

  @Override
  public boolean remove(@Nullable Object candidate) {
    return candidate instanceof Entry<?, ?> entry && map.remove(entry.getKey(), entry.getValue());
  }

  @Override
  public Iterator<Entry<K, V>> iterator() {
    return new LiveIterator() {
      @Override
      public Entry<K, V> next() {
        return step().entry();
      }
    };
  }

  @Override
  public Spliterator<Entry<K, V>> spliterator() {
    return window.now().indexes().spliterator(Cursor::entry, TRAITS, null);
  }
}
