package dev.bristlecone.internal.view;

import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** A key set that implements the methods of {@link NavigableSet} by delegating to its map. */
public interface KeysOfMap<K> extends NavigableSet<K> {
  NavigableMap<K, ?> map();

  @Override
  default @Nullable Comparator<? super K> comparator() {
    return map().comparator();
  }

  @Override
  default Iterator<K> descendingIterator() {
    return descendingSet().iterator();
  }

  @Override
  default K first() {
    return map().firstKey();
  }

  @Override
  default K last() {
    return map().lastKey();
  }

  @Override
  default @Nullable K lower(K key) {
    return map().lowerKey(key);
  }

  @Override
  default @Nullable K floor(K key) {
    return map().floorKey(key);
  }

  @Override
  default @Nullable K ceiling(K key) {
    return map().ceilingKey(key);
  }

  @Override
  default @Nullable K higher(K key) {
    return map().higherKey(key);
  }

  @Override
  default @Nullable K pollFirst() {
    return MapView.keyOf(map().pollFirstEntry());
  }

  @Override
  default @Nullable K pollLast() {
    return MapView.keyOf(map().pollLastEntry());
  }

  @Override
  default NavigableSet<K> descendingSet() {
    return map().descendingKeySet();
  }

  @Override
  default NavigableSet<K> subSet(K from, boolean fromInclusive, K to, boolean toInclusive) {
    return map().subMap(from, fromInclusive, to, toInclusive).navigableKeySet();
  }

  @Override
  default NavigableSet<K> subSet(K from, K to) {
    return subSet(from, true, to, false);
  }

  @Override
  default NavigableSet<K> headSet(K to, boolean inclusive) {
    return map().headMap(to, inclusive).navigableKeySet();
  }

  @Override
  default NavigableSet<K> headSet(K to) {
    return headSet(to, false);
  }

  @Override
  default NavigableSet<K> tailSet(K from, boolean inclusive) {
    return map().tailMap(from, inclusive).navigableKeySet();
  }

  @Override
  default NavigableSet<K> tailSet(K from) {
    return tailSet(from, true);
  }
}
