package dev.bristlecone.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Splits by index, so the halves are even whatever the shape of the tree. */
final class SpanSpliterator<K, V extends @Nullable Object, T extends @Nullable Object>
    implements Spliterator<T> {
  private final Span<K, V> span;
  private final Function<Cursor<K, V>, T> read;
  private final int traits;
  private final @Nullable Comparator<? super T> comparator;
  private int position;
  private @Nullable Cursor<K, V> cursor;

  SpanSpliterator(
      Span<K, V> span,
      Function<Cursor<K, V>, T> read,
      int traits,
      @Nullable Comparator<? super T> comparator) {
    this.span = span;
    this.read = read;
    this.traits = traits | ORDERED | SIZED | SUBSIZED;
    this.comparator = comparator;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    requireNonNull(action, "action");
    if (cursor == null) {
      cursor = span.part(position, span.size()).cursor();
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
    int middle = (start + span.size()) >>> 1;
    if (middle == start) {
      return null;
    }
    position = middle;
    cursor = null;
    return new SpanSpliterator<>(span.part(start, middle), read, traits, comparator);
  }

  @Override
  public long estimateSize() {
    return (long) span.size() - position;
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
