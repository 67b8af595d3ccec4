package dev.bristlecone.bench.contender;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pcollections.TreePMap;

final class PCollectionsContender extends EntryContender<TreePMap<Object, Object>> {
  PCollectionsContender(Comparator<Object> order) {
    super(order);
  }

  @Override
  public TreePMap<Object, Object> empty() {
    return TreePMap.empty(order);
  }

  @Override
  public @Nullable Object get(TreePMap<Object, Object> map, Object key) {
    return map.get(key);
  }

  @Override
  public TreePMap<Object, Object> put(TreePMap<Object, Object> map, Object key, Object value) {
    return map.plus(key, value);
  }

  @Override
  public TreePMap<Object, Object> remove(TreePMap<Object, Object> map, Object key) {
    return map.minus(key);
  }

  @Override
  Iterator<Entry<Object, Object>> iterator(TreePMap<Object, Object> map) {
    return map.entrySet().iterator();
  }

  @Override
  Iterator<Entry<Object, Object>> iteratorFrom(TreePMap<Object, Object> map, Object from) {
    return iterator(map.tailMap(from));
  }

  @Override
  @Nullable Entry<Object, Object> floorEntry(TreePMap<Object, Object> map, Object key) {
    return map.floorEntry(key);
  }

  @Override
  public TreePMap<Object, Object> removeFirst(TreePMap<Object, Object> map) {
    return map.minusFirstEntry();
  }

  @Override
  public boolean trustsSortedInput() {
    return true;
  }

  @Override
  public Supplier<TreePMap<Object, Object>> prepareBuild(Object[] keys, boolean sorted) {
    if (!sorted) {
      return () -> TreePMap.fromSortedMap(treeMapOf(keys));
    }
    SortedMap<Object, Object> source = treeMapOf(keys);
    return () -> TreePMap.fromSortedMap(source);
  }

  @Override
  public TreePMap<Object, Object> union(
      TreePMap<Object, Object> one, TreePMap<Object, Object> other) {
    return one.plusAll(other);
  }

  @Override
  public TreePMap<Object, Object> difference(
      TreePMap<Object, Object> one, TreePMap<Object, Object> other) {
    return one.minusAll(other.keySet());
  }

  @Override
  public TreePMap<Object, Object> slice(TreePMap<Object, Object> map, Object from, Object to) {
    return map.subMap(from, to);
  }
}
