package dev.bristlecone.internal.view;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The read-only entry set of a {@link MapView}. */
final class EntrySetView<K, V extends @Nullable Object> extends ReadOnlySet<Entry<K, V>>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final transient MapView<K, V> map;

  /** Null, except in the instance that a stream creates: see {@link SerialView}. */
  private @Nullable SerialView stored;

  EntrySetView(MapView<K, V> map) {
    this.map = map;
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean contains(@Nullable Object candidate) {
    return candidate instanceof Entry<?, ?> entry
        && entry.getKey() != null
        && map.containsKey(entry.getKey())
        && Objects.equals(map.get(entry.getKey()), entry.getValue());
  }

  @Override
  public boolean containsAll(Collection<?> other) {
    return (other instanceof EntrySetView<?, ?> entries && map.canInclude(entries.map))
        ? map.includes(entries.map, Objects::equals)
        : super.containsAll(other);
  }

  @Override
  public Iterator<Entry<K, V>> iterator() {
    return map.range.entryIterator();
  }

  @Override
  public Spliterator<Entry<K, V>> spliterator() {
    return map.range.spliterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return (other instanceof EntrySetView<?, ?> entries && map.linesUpWith(entries.map))
        ? map.matches(entries.map, Objects::equals)
        : super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialView.<K, V>ofEntries(map).writeAsField(out);
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    return SerialView.restore(stored);
  }
}
