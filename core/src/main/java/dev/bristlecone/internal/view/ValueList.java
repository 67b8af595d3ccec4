package dev.bristlecone.internal.view;

import dev.bristlecone.internal.scan.IndexRange;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractSequentialList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The values of a key range, as a list. Reaching an index takes one descent of the tree, and each
 * step from there takes amortized O(1).
 */
@SuppressWarnings("serial") // A copy is written instead.
final class ValueList<K, V extends @Nullable Object> extends AbstractSequentialList<V>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final IndexRange<K, V> range;

  ValueList(IndexRange<K, V> range) {
    this.range = range;
  }

  @Override
  public Iterator<V> iterator() {
    return range.valueIterator();
  }

  @Override
  public int size() {
    return range.size();
  }

  @Override
  public V get(int index) {
    return listIterator(Objects.checkIndex(index, size())).next();
  }

  @Override
  public Spliterator<V> spliterator() {
    return range.valueSpliterator();
  }

  @Override
  public List<V> subList(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    return new ValueList<>(range.part(from, to));
  }

  @Override
  public ListIterator<V> listIterator(int index) {
    Objects.checkFromToIndex(index, size(), size());
    return new ValueListIterator(index);
  }

  /** Writes the values alone, so that the keys and the comparator need not be serializable. */
  @Serial
  private Object writeReplace() {
    return new ArrayList<V>(this);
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
        forward = range.part(index, size()).valueIterator();
        backward = null;
      }
      V value = forward.next();
      index++;
      return value;
    }

    @Override
    public V previous() {
      if (backward == null) {
        backward = range.part(0, index).reversed().valueIterator();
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
