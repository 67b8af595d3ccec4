package dev.bristlecone.internal.view;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The read-only key set of a {@link MapView}. */
final class KeySetView<K, V extends @Nullable Object> extends ReadOnlySet<K>
    implements KeysOfMap<K>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final transient MapView<K, V> map;

  /** Null, except in the instance that a stream creates: see {@link SerialView}. */
  private @Nullable SerialView stored;

  KeySetView(MapView<K, V> map) {
    this.map = map;
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return map.containsKey(key);
  }

  @Override
  public boolean containsAll(Collection<?> other) {
    return (other instanceof KeySetView<?, ?> keys && map.canInclude(keys.map))
        ? map.includes(keys.map, (ours, theirs) -> true)
        : super.containsAll(other);
  }

  @Override
  public MapView<K, V> map() {
    return map;
  }

  @Override
  public Iterator<K> iterator() {
    return map.range.keyIterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    return map.range.indexes().keySpliterator(comparator());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return (other instanceof KeySetView<?, ?> keys && map.linesUpWith(keys.map))
        ? map.matches(keys.map, (ours, theirs) -> true)
        : super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialView.ofKeys(map).writeAsField(out);
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    return SerialView.restore(stored);
  }
}
