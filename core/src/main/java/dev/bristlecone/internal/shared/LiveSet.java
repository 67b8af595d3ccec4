package dev.bristlecone.internal.shared;

import dev.bristlecone.internal.read.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The keys or entries of a shared map, which unlike its values can be searched for. */
abstract class LiveSet<K, V, E> extends LiveCollection<K, V, E> implements Set<E> {
  static final int TRAITS = Spliterator.DISTINCT | Spliterator.NONNULL;

  LiveSet(Owner<K, V> owner) {
    super(owner);
  }

  abstract K keyOf(E element);

  @Override
  public final boolean contains(@Nullable Object element) {
    return of(now()).contains(element);
  }

  /** As the JDK's sets do, this goes through whichever is smaller. */
  @Override
  @SuppressWarnings("unchecked") // What we contain is of our type.
  final List<K> keysOf(Range<K, V> range, Collection<?> elements) {
    Collection<E> ours = of(range);
    if (ours.size() <= elements.size()) {
      return super.keysOf(range, elements);
    }
    List<K> keys = new ArrayList<>();
    for (Object element : elements) {
      if (ours.contains(element)) {
        keys.add(keyOf((E) element));
      }
    }
    return keys;
  }

  @Override
  @SuppressWarnings("UndefinedEquals") // Both are sets.
  public final boolean equals(@Nullable Object other) {
    Range<K, V> range = now();
    return other instanceof Set<?> set && of(range).equals(settle(set, range));
  }

  @Override
  public final int hashCode() {
    return of(now()).hashCode();
  }
}
