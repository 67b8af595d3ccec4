package dev.bristlecone.internal.view;

import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;

/**
 * Presents an {@code Iterable} of a known size as a read-only {@code Collection}. Serializers write
 * the elements of any collection, but many of them treat a plain {@code Iterable} as a bean with no
 * properties.
 */
@SuppressWarnings("serial") // A copy is written instead.
public final class CollectionView<E> extends AbstractCollection<E> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Iterable<E> elements;
  private final int size;

  private CollectionView(Iterable<E> elements, int size) {
    this.elements = elements;
    this.size = size;
  }

  public static <E> Collection<E> of(Iterable<E> elements, int size) {
    return Collections.unmodifiableCollection(new CollectionView<>(elements, size));
  }

  @Override
  public Iterator<E> iterator() {
    return elements.iterator();
  }

  @Override
  public int size() {
    return size;
  }

  @Serial
  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
