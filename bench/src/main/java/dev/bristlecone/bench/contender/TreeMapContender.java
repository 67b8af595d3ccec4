package dev.bristlecone.bench.contender;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A mutable reference. It undoes each edit, to leave the map as it found it, and is timed for both.
 */
final class TreeMapContender extends EntryContender<NavigableMap<Object, Object>> {
  TreeMapContender(Comparator<Object> order) {
    super(order);
  }

  @Override
  public NavigableMap<Object, Object> empty() {
    return new TreeMap<>(order);
  }

  @Override
  public NavigableMap<Object, Object> grow(Object[] keys) {
    return treeMapOf(keys);
  }

  @Override
  public @Nullable Object get(NavigableMap<Object, Object> map, Object key) {
    return map.get(key);
  }

  @Override
  public NavigableMap<Object, Object> put(
      NavigableMap<Object, Object> map, Object key, Object value) {
    return restore(map, key, map.put(key, value));
  }

  @Override
  public NavigableMap<Object, Object> remove(NavigableMap<Object, Object> map, Object key) {
    return restore(map, key, map.remove(key));
  }

  @Override
  Iterator<Entry<Object, Object>> iterator(NavigableMap<Object, Object> map) {
    return map.entrySet().iterator();
  }

  @Override
  Iterator<Entry<Object, Object>> iteratorFrom(NavigableMap<Object, Object> map, Object from) {
    return iterator(map.tailMap(from, true));
  }

  @Override
  @Nullable Entry<Object, Object> floorEntry(NavigableMap<Object, Object> map, Object key) {
    return map.floorEntry(key);
  }

  @Override
  public void forEach(NavigableMap<Object, Object> map, BiConsumer<Object, Object> action) {
    map.forEach(action);
  }

  private static NavigableMap<Object, Object> restore(
      NavigableMap<Object, Object> map, Object key, @Nullable Object previous) {
    if (previous == null) {
      map.remove(key);
    } else {
      map.put(key, previous);
    }
    return map;
  }
}
