package dev.bristlecone.internal.shared;

import dev.bristlecone.internal.read.Cursor;
import dev.bristlecone.internal.view.KeysOfMap;
import dev.bristlecone.internal.view.MapView;
import java.util.Collection;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The keys of a shared map. */
public final class LiveKeys<K, V> extends LiveSet<K, V, K> implements KeysOfMap<K> {
  public LiveKeys(Owner<K, V> owner) {
    super(owner);
  }

  @Override
  public NavigableMap<K, V> map() {
    return owner.map();
  }

  @Override
  Collection<K> of(MapView<K, V> version) {
    return version.keySet();
  }

  @Override
  K read(Cursor<K, V> cursor) {
    return cursor.key();
  }

  @Override
  K keyOf(K key) {
    return key;
  }

  @Override
  public boolean remove(@Nullable Object key) {
    return map().remove(key) != null;
  }

  @Override
  public Iterator<K> iterator() {
    return new Walk() {
      @Override
      public K next() {
        return step().key();
      }
    };
  }

  @Override
  public Spliterator<K> spliterator() {
    return now().span().spliterator(Cursor::key, TRAITS | Spliterator.SORTED, comparator());
  }
}
