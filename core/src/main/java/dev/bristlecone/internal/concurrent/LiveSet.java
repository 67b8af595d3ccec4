package dev.bristlecone.internal.concurrent;

import dev.bristlecone.internal.concurrent.BulkEdit.EditKind;
import dev.bristlecone.internal.scan.KeyRange;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The keys or entries of a shared map. Unlike its values, these can be found by a search. */
abstract class LiveSet<K, V, E> extends LiveCollection<K, V, E> implements Set<E> {
  static final int TRAITS = Spliterator.DISTINCT | Spliterator.NONNULL;

  LiveSet(NavigableMap<K, V> map, Window<K, V> window, EditKind removal) {
    super(map, window, removal);
  }

  /**
   * Removes the given elements, and returns whether the map changed. Iterates over the elements
   * once, and does not scan the map.
   */
  abstract boolean removeListed(Collection<?> elements);

  @Override
  public final boolean contains(@Nullable Object element) {
    return of(window.now()).contains(element);
  }

  /** Iterates over the smaller of the two collections, as the JDK's sets do. */
  @Override
  public final boolean removeAll(Collection<?> elements) {
    KeyRange<K, V> range = window.now();
    Collection<?> listed = snapshotOf(elements, range.tree);
    return range.indexes().size() > listed.size()
        ? removeListed(listed)
        : super.removeAll(elements);
  }

  @Override
  @SuppressWarnings("UndefinedEquals") // Both are sets.
  public final boolean equals(@Nullable Object other) {
    KeyRange<K, V> range = window.now();
    return other instanceof Set<?> set && of(range).equals(snapshotOf(set, range.tree));
  }

  @Override
  public final int hashCode() {
    return of(window.now()).hashCode();
  }
}
