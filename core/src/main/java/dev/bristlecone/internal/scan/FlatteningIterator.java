package dev.bristlecone.internal.scan;

import java.util.Collections;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Flattens entries whose values are groups of items, as in a multimap or a grid. For each item it
 * returns the result of calling a function with the group's key and the item. No group may be
 * empty.
 */
public final class FlatteningIterator<K, E, R> implements Iterator<R> {
  private final Iterator<? extends Entry<K, ? extends Iterable<E>>> groups;
  private final BiFunction<K, E, R> pairing;
  private Iterator<E> items = Collections.emptyIterator();
  private @Nullable K key;

  public FlatteningIterator(
      Iterator<? extends Entry<K, ? extends Iterable<E>>> groups, BiFunction<K, E, R> pairing) {
    this.groups = groups;
    this.pairing = pairing;
  }

  @Override
  public boolean hasNext() {
    return items.hasNext() || groups.hasNext();
  }

  @Override
  public R next() {
    if (key == null || !items.hasNext()) {
      Entry<K, ? extends Iterable<E>> group = groups.next();
      key = group.getKey();
      items = group.getValue().iterator();
    }
    return pairing.apply(key, items.next());
  }
}
