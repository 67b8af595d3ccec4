package dev.bristlecone.internal.shared;

import dev.bristlecone.internal.read.Cursor;
import dev.bristlecone.internal.view.MapView;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The entries of a shared map. Each is immutable, as in a skip list. */
public final class LiveEntries<K, V> extends LiveSet<K, V, Entry<K, V>> {
  public LiveEntries(Owner<K, V> owner) {
    super(owner);
  }

  @Override
  Collection<Entry<K, V>> of(MapView<K, V> version) {
    return version.entrySet();
  }

  @Override
  Entry<K, V> read(Cursor<K, V> cursor) {
    return cursor.entry();
  }

  @Override
  K keyOf(Entry<K, V> entry) {
    return entry.getKey();
  }

  @Override
  public boolean remove(@Nullable Object candidate) {
    return candidate instanceof Entry<?, ?> entry
        && owner.map().remove(entry.getKey(), entry.getValue());
  }

  @Override
  public Iterator<Entry<K, V>> iterator() {
    return new Walk() {
      @Override
      public Entry<K, V> next() {
        return step().entry();
      }
    };
  }

  @Override
  public Spliterator<Entry<K, V>> spliterator() {
    return now().span().spliterator(Cursor::entry, TRAITS, null);
  }
}
