package dev.bristlecone.bench.contender;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.collect.PathCopyingPersistentTreeMap;
import org.sosy_lab.common.collect.PersistentSortedMap;
import org.sosy_lab.common.collect.PersistentSortedMaps;

/**
 * SoSy-Lab's map, which supports only natural order. Its {@code subMap} is a read-only view that
 * cannot be edited further, so it serves for scans but not for slices.
 */
final class SosyLabContender extends EntryContender<PersistentSortedMap<Object, Object>> {
  SosyLabContender(Comparator<Object> order) {
    super(order);
  }

  @Override
  @SuppressWarnings("unchecked") // The keys are comparable, although their type is erased here.
  public PersistentSortedMap<Object, Object> empty() {
    PersistentSortedMap<?, Object> empty = PathCopyingPersistentTreeMap.<String, Object>of();
    return (PersistentSortedMap<Object, Object>) empty;
  }

  @Override
  public @Nullable Object get(PersistentSortedMap<Object, Object> map, Object key) {
    return map.get(key);
  }

  @Override
  public PersistentSortedMap<Object, Object> put(
      PersistentSortedMap<Object, Object> map, Object key, Object value) {
    return map.putAndCopy(key, value);
  }

  @Override
  public PersistentSortedMap<Object, Object> remove(
      PersistentSortedMap<Object, Object> map, Object key) {
    return map.removeAndCopy(key);
  }

  @Override
  Iterator<Entry<Object, Object>> iterator(PersistentSortedMap<Object, Object> map) {
    return map.entrySet().iterator();
  }

  @Override
  Iterator<Entry<Object, Object>> iteratorFrom(
      PersistentSortedMap<Object, Object> map, Object from) {
    return map.tailMap(from, true).entrySet().iterator();
  }

  @Override
  @Nullable Entry<Object, Object> floorEntry(PersistentSortedMap<Object, Object> map, Object key) {
    return map.floorEntry(key);
  }

  @Override
  public PersistentSortedMap<Object, Object> removeFirst(PersistentSortedMap<Object, Object> map) {
    return map.removeAndCopy(map.firstKey());
  }

  @Override
  @SuppressWarnings("unchecked") // The keys are comparable, although their type is erased here.
  public PersistentSortedMap<Object, Object> union(
      PersistentSortedMap<Object, Object> one, PersistentSortedMap<Object, Object> other) {
    PersistentSortedMap<?, Object> merged =
        PersistentSortedMaps.merge(
            comparable(one), comparable(other), (key, ours, theirs) -> theirs);
    return (PersistentSortedMap<Object, Object>) merged;
  }

  @SuppressWarnings("unchecked") // The keys are comparable, although their type is erased here.
  private static PersistentSortedMap<Comparable<Object>, Object> comparable(
      PersistentSortedMap<?, Object> map) {
    return (PersistentSortedMap<Comparable<Object>, Object>) map;
  }
}
