package dev.bristlecone.internal.view;

import dev.bristlecone.internal.scan.KeyRange;
import java.util.AbstractSequentialList;
import java.util.Iterator;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The values of a key range, as a list. Reaching an index takes one descent of the tree, and each
 * step from there takes amortized O(1).
 */
final class ValueList<K, V extends @Nullable Object> extends AbstractSequentialList<V> {
  private final KeyRange<K, V> range;

  ValueList(KeyRange<K, V> range) {
    this.range = range;
  }

  @Override
  public Iterator<V> iterator() {
    return range.valueIterator();
  }

  @Override
  public int size() {
    return range.indexes().size();
  }

  @Override
  public V get(int index) {
    return listIterator(Objects.checkIndex(index, size())).next();
  }

  @Override
  public Spliterator<V> spliterator() {
    return range.indexes().valueSpliterator();
  }

  @Override
  public ListIterator<V> listIterator(int index) {
    Objects.checkFromToIndex(index, size(), size());
    return new ValueListIterator(index);
  }

  /** Keeps an iterator for the latest direction, and creates another when the direction changes. */
  private final class ValueListIterator implements ListIterator<V> {
    private int index;
    private @Nullable Iterator<V> forward;
    private @Nullable Iterator<V> backward;

    ValueListIterator(int index) {
      this.index = index;
    }

    @Override
    public V next() {
      if (forward == null) {
        forward = range.indexes().part(index, size()).valueIterator();
        backward = null;
      }
      V value = forward.next();
      index++;
      return value;
    }

    @Override
    public V previous() {
      if (backward == null) {
        backward = range.indexes().part(0, index).reversed().valueIterator();
        forward = null;
      }
      V value = backward.next();
      index--;
      return value;
    }

    @Override
    public boolean hasNext() {
      return index < size();
    }

    @Override
    public boolean hasPrevious() {
      return index > 0;
    }

    @Override
    public int nextIndex() {
      return index;
    }

    @Override
    public int previousIndex() {
      return index - 1;
    }

    @Override
    public void remove() {
      throw ReadOnlyMap.readOnly();
    }

    @Override
    public void set(V value) {
      throw ReadOnlyMap.readOnly();
    }

    @Override
    public void add(V value) {
      throw ReadOnlyMap.readOnly();
    }
  }
}
