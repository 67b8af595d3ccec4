package dev.bristlecone.internal.concurrent;

import dev.bristlecone.OrderedSet;
import dev.bristlecone.internal.concurrent.BulkEdit.EditKind;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.view.KeysOfMap;
import dev.bristlecone.internal.view.MapView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The keys of a shared map. */
public final class LiveKeys<K, V> extends LiveSet<K, V, K> implements KeysOfMap<K> {
  public LiveKeys(NavigableMap<K, V> map, Window<K, V> window) {
    super(map, window, EditKind.REMOVE_BY_KEY);
  }

  @Override
  public NavigableMap<K, V> map() {
    return map;
  }

  @Override
  Collection<K> of(MapView<K, V> version) {
    return version.keySet();
  }

  @Override
  K element(K key, V value) {
    return key;
  }

  @Override
  @SuppressWarnings("unchecked") // Comparing a key of the wrong type throws.
  boolean removeListed(Collection<?> elements) {
    List<K> listed = new ArrayList<>();
    for (Object element : elements) {
      K key = (K) KeyOrder.requireKey(element);
      if (window.includes(key)) {
        listed.add(key);
      }
    }
    // Sort the keys once, so that a retried write need not sort them again.
    OrderedSet<K> keys = window.atom.get().keySet().clear().addAll(listed);
    return window.atom.update(latest -> latest.removeAll(keys)).isChange();
  }

  @Override
  public boolean remove(@Nullable Object key) {
    return map().remove(key) != null;
  }

  @Override
  public Iterator<K> iterator() {
    return new LiveIterator() {
      @Override
      public K next() {
        return step().key();
      }
    };
  }

  @Override
  public Spliterator<K> spliterator() {
    return window
        .now()
        .indexes()
        .spliterator(Cursor::key, TRAITS | Spliterator.SORTED, comparator());
  }
}
