package dev.bristlecone.bench.contender;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A mutable reference. It undoes each edit, to leave the map as it found it, and is timed for both.
 */
final class TreeMapContender extends EntryContender<SortedMap<Object, Object>> {
  TreeMapContender(Comparator<Object> order) {
    super(order);
  }

  @Override
  public SortedMap<Object, Object> empty() {
    return new TreeMap<>(order);
  }

  @Override
  public SortedMap<Object, Object> grow(Object[] keys) {
    return treeMapOf(keys);
  }

  @Override
  public @Nullable Object get(SortedMap<Object, Object> map, Object key) {
    return map.get(key);
  }

  @Override
  public SortedMap<Object, Object> put(SortedMap<Object, Object> map, Object key, Object value) {
    return restore(map, key, map.put(key, value));
  }

  @Override
  public SortedMap<Object, Object> remove(SortedMap<Object, Object> map, Object key) {
    return restore(map, key, map.remove(key));
  }

  @Override
  Iterator<Entry<Object, Object>> iterator(SortedMap<Object, Object> map) {
    return map.entrySet().iterator();
  }

  @Override
  public void forEach(SortedMap<Object, Object> map, BiConsumer<Object, Object> action) {
    map.forEach(action);
  }

  private static SortedMap<Object, Object> restore(
      SortedMap<Object, Object> map, Object key, @Nullable Object previous) {
    if (previous == null) {
      map.remove(key);
    } else {
      map.put(key, previous);
    }
    return map;
  }
}
