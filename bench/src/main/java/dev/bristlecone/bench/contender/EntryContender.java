package dev.bristlecone.bench.contender;

import java.util.Comparator;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A library whose iterator gives the JDK's entries. */
abstract class EntryContender<M> extends Contender<M, Entry<Object, Object>> {
  EntryContender(Comparator<Object> order) {
    super(order);
  }

  @Override
  final Object key(Entry<Object, Object> entry) {
    return entry.getKey();
  }

  @Override
  final Object value(Entry<Object, Object> entry) {
    return entry.getValue();
  }

  final NavigableMap<Object, Object> treeMapOf(Object[] keys) {
    NavigableMap<Object, Object> map = new TreeMap<>(order);
    for (Object key : keys) {
      map.put(key, key);
    }
    return map;
  }
}
