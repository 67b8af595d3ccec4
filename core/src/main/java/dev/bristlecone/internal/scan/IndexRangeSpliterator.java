package dev.bristlecone.internal.scan;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A spliterator over an {@link IndexRange}. It splits by index, so the two halves are even whatever
 * the shape of the tree.
 */
final class IndexRangeSpliterator<K, V extends @Nullable Object, T extends @Nullable Object>
    implements Spliterator<T> {
  private final IndexRange<K, V> range;
  private final Function<Cursor<K, V>, T> read;
  private final int traits;
  private final @Nullable Comparator<? super T> comparator;
  private int position;
  private @Nullable Cursor<K, V> cursor;

  IndexRangeSpliterator(
      IndexRange<K, V> range,
      Function<Cursor<K, V>, T> read,
      int traits,
      @Nullable Comparator<? super T> comparator) {
    this.range = range;
    this.read = read;
    this.traits = traits | ORDERED | SIZED | SUBSIZED;
    this.comparator = comparator;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    requireNonNull(action, "action");
    if (cursor == null) {
      cursor = range.part(position, range.size()).cursor();
    }
    if (!cursor.advance()) {
      return false;
    }
    position++;
    action.accept(read.apply(cursor));
    return true;
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    int start = position;
    int middle = (start + range.size()) >>> 1;
    if (middle == start) {
      return null;
    }
    position = middle;
    cursor = null;
    return new IndexRangeSpliterator<>(range.part(start, middle), read, traits, comparator);
  }

  @Override
  public long estimateSize() {
    return (long) range.size() - position;
  }

  @Override
  public int characteristics() {
    return traits;
  }

  @Override
  public @Nullable Comparator<? super T> getComparator() {
    if (!hasCharacteristics(SORTED)) {
      throw new IllegalStateException("Only keys are sorted");
    }
    return comparator;
  }
}
