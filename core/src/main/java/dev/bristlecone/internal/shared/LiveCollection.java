package dev.bristlecone.internal.shared;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.read.Cursor;
import dev.bristlecone.internal.read.Range;
import dev.bristlecone.internal.view.MapView;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The keys, values or entries of a shared map. Each read goes to a read-only view of one version,
 * and each removal is one update.
 */
public abstract class LiveCollection<K, V, E> extends AbstractCollection<E> {
  /** The map, and what its interface does not offer. */
  public record Owner<K, V>(NavigableMap<K, V> map, Window<K, V> window, Remover<K, V> remover) {}

  /** Atomically removes the keys that are picked from a range, and tells whether any went. */
  public interface Remover<K, V> {
    boolean remove(Function<Range<K, V>, List<K>> pick);
  }

  final Owner<K, V> owner;

  LiveCollection(Owner<K, V> owner) {
    this.owner = owner;
  }

  /** The read-only twin of this collection. */
  abstract Collection<E> of(MapView<K, V> version);

  abstract E read(Cursor<K, V> cursor);

  final Collection<E> of(Range<K, V> range) {
    return of(new MapView<>(range));
  }

  final Range<K, V> now() {
    return owner.window.now();
  }

  /** A live argument too is seen in one version, and that is ours if it has the same map. */
  final Collection<?> settle(Collection<?> other, Range<K, V> ours) {
    return other instanceof LiveCollection<?, ?, ?> live
        ? live.beside(owner.window, ours)
        : requireNonNull(other, "The collection must not be null");
  }

  private Collection<E> beside(Window<?, ?> other, Range<?, ?> seen) {
    return of(owner.window.nowBeside(other, seen));
  }

  @Override
  public final int size() {
    return owner.map.size();
  }

  @Override
  public final boolean containsAll(Collection<?> elements) {
    Range<K, V> range = now();
    return of(range).containsAll(settle(elements, range));
  }

  @Override
  public final void clear() {
    owner.map.clear();
  }

  @Override
  public final boolean removeIf(Predicate<? super E> test) {
    requireNonNull(test, "The predicate must not be null");
    return owner.remover.remove(range -> keysWhere(range, test, Integer.MAX_VALUE));
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    return owner.remover.remove(range -> keysOf(range, settle(elements, range)));
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    return owner.remover.remove(
        range -> {
          Collection<?> kept = settle(elements, range);
          return keysWhere(range, element -> !kept.contains(element), Integer.MAX_VALUE);
        });
  }

  /** The keys of those elements that the range has. */
  List<K> keysOf(Range<K, V> range, Collection<?> elements) {
    return keysWhere(range, elements::contains, Integer.MAX_VALUE);
  }

  final List<K> keysWhere(Range<K, V> range, Predicate<? super E> test, int most) {
    List<K> keys = new ArrayList<>();
    for (Cursor<K, V> at = range.cursor(); keys.size() < most && at.advance(); ) {
      if (test.test(read(at))) {
        keys.add(at.key());
      }
    }
    return keys;
  }

  /** Walks one version, and removes from the latest. Each kind has a subclass, to stay inlined. */
  abstract class Walk implements Iterator<E> {
    private final Cursor<K, V> cursor = now().cursor();
    private boolean canRemove;

    final Cursor<K, V> step() {
      cursor.requireNext();
      canRemove = true;
      return cursor;
    }

    @Override
    public final boolean hasNext() {
      return cursor.hasNext();
    }

    @Override
    public final void remove() {
      if (!canRemove) {
        throw new IllegalStateException("Each remove must follow a call of next");
      }
      owner.map.remove(cursor.key());
      canRemove = false;
    }
  }
}
