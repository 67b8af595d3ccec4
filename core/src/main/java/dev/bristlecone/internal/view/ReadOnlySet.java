package dev.bristlecone.internal.view;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A base class for read-only sets. Its mutators throw {@link UnsupportedOperationException}, even
 * if the call would change nothing.
 */
abstract class ReadOnlySet<E> extends AbstractSet<E> {
  @Override
  public final boolean add(E element) {
    throw ReadOnlyMap.readOnly();
  }

  @Override
  public final boolean addAll(Collection<? extends E> elements) {
    throw ReadOnlyMap.readOnly();
  }

  @Override
  public final boolean remove(@Nullable Object element) {
    throw ReadOnlyMap.readOnly();
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    throw ReadOnlyMap.readOnly();
  }

  @Override
  public final boolean removeIf(Predicate<? super E> test) {
    throw ReadOnlyMap.readOnly();
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    throw ReadOnlyMap.readOnly();
  }

  @Override
  public final void clear() {
    throw ReadOnlyMap.readOnly();
  }

  /** Returns what Hessian writes, for the reason that {@link ReadOnlyMap#writeReplace} gives. */
  @SuppressWarnings("UnusedMethod")
  private List<E> writeReplace() {
    return new ArrayList<>(this);
  }
}
