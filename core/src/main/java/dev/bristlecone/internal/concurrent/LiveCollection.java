package dev.bristlecone.internal.concurrent;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.internal.concurrent.BulkEdit.EditKind;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.KeyRange;
import dev.bristlecone.internal.tree.Tree;
import dev.bristlecone.internal.view.MapView;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * The keys, values or entries of a shared map. Each read is answered by a read-only view of the
 * current version, and each removal of many elements is a {@link BulkEdit}.
 */
abstract class LiveCollection<K, V, E> extends AbstractCollection<E> {
  final NavigableMap<K, V> map;
  final Window<K, V> window;

  /** Whether the elements depend on the map's values, or only on its keys. */
  private final EditKind removal;

  LiveCollection(NavigableMap<K, V> map, Window<K, V> window, EditKind removal) {
    this.map = map;
    this.window = window;
    this.removal = removal;
  }

  /** Returns the read-only collection that corresponds to this one. */
  abstract Collection<E> of(MapView<K, V> version);

  abstract E element(K key, V value);

  final Collection<E> of(KeyRange<K, V> range) {
    return of(new MapView<>(range));
  }

  /**
   * Returns a snapshot of {@code other} if it is a live view of a shared map, or else {@code other}
   * itself. For a view of this same map, the snapshot is of the version that the caller is reading.
   */
  final Collection<?> snapshotOf(Collection<?> other, Tree<K, V> version) {
    return other instanceof LiveCollection<?, ?, ?> live
        ? live.beside(window, version)
        : requireCollection(other);
  }

  private Collection<E> beside(Window<?, ?> other, Tree<?, ?> versionOfOther) {
    return of(window.nowBeside(other, versionOfOther));
  }

  @Override
  public final int size() {
    return map.size();
  }

  @Override
  public final boolean containsAll(Collection<?> elements) {
    KeyRange<K, V> range = window.now();
    return of(range).containsAll(snapshotOf(elements, range.tree));
  }

  @Override
  public final void clear() {
    map.clear();
  }

  @Override
  public final boolean removeIf(Predicate<? super E> test) {
    requireNonNull(test, "The predicate must not be null");
    return removeWhere((version, element) -> test.test(element));
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    requireCollection(elements);
    return removeWhere((version, element) -> snapshotOf(elements, version).contains(element));
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    requireCollection(elements);
    return removeWhere((version, element) -> !snapshotOf(elements, version).contains(element));
  }

  private boolean removeWhere(BiPredicate<Tree<K, V>, E> test) {
    return BulkEdit.apply(
        window,
        removal,
        (version, key, value) -> test.test(version, element(key, value)) ? null : value);
  }

  private static Collection<?> requireCollection(Collection<?> elements) {
    return requireNonNull(elements, "The collection must not be null");
  }

  /**
   * Iterates over one version, and removes from the latest. Each collection has its own subclass,
   * so that the JIT can inline {@code next}.
   */
  abstract class LiveIterator implements Iterator<E> {
    /** The version that was current at the last call of {@code next}. */
    private OrderedMap<K, V> versionAtNext = window.atom.get();

    private final Cursor<K, V> cursor = window.over(versionAtNext).cursor();
    private boolean canRemove;

    final Cursor<K, V> step() {
      cursor.requireNext();
      canRemove = true;
      OrderedMap<K, V> latest = window.atom.get();
      // The test avoids the garbage collector's write barrier while the map does not change.
      if (!isSame(latest, versionAtNext)) {
        versionAtNext = latest;
      }
      return cursor;
    }

    @Override
    public final boolean hasNext() {
      return cursor.hasNext();
    }

    /**
     * Does nothing if {@code next} returned a value that had already been replaced, because the
     * caller has then decided without seeing the entry that would be removed.
     */
    @Override
    public final void remove() {
      if (!canRemove) {
        throw new IllegalStateException("Each remove must follow a call of next");
      }
      K key = cursor.key();
      if (removal == EditKind.REMOVE_BY_KEY
          || isSame(window.treeOf(versionAtNext).find(key), cursor.value())) {
        map.remove(key);
      }
      canRemove = false;
    }
  }
}
