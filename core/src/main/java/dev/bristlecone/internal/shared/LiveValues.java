package dev.bristlecone.internal.shared;

import dev.bristlecone.internal.read.Cursor;
import dev.bristlecone.internal.view.MapView;
import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The values of a shared map. */
public final class LiveValues<K, V> extends LiveCollection<K, V, V> {
  public LiveValues(Owner<K, V> owner) {
    super(owner);
  }

  @Override
  Collection<V> of(MapView<K, V> version) {
    return version.values();
  }

  @Override
  V read(Cursor<K, V> cursor) {
    return cursor.value();
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return owner.map().containsValue(value);
  }

  @Override
  public boolean remove(@Nullable Object value) {
    return value != null && owner.remover().remove(range -> keysWhere(range, value::equals, 1));
  }

  @Override
  public Iterator<V> iterator() {
    return new Walk() {
      @Override
      public V next() {
        return step().value();
      }
    };
  }

  @Override
  public Spliterator<V> spliterator() {
    return now().span().spliterator(Cursor::value, Spliterator.NONNULL, null);
  }
}
