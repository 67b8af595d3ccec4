package dev.bristlecone.internal.view;

import org.jspecify.annotations.Nullable;

/**
 * The part of an {@code OrderedMap} or an {@code OrderedSet} that a view shows. A method that is
 * passed such a view can work on the collection's tree, and need not copy the view entry by entry.
 *
 * @param collection the map or set
 * @param from the index of the view's first entry in the collection
 * @param to the index after the view's last entry
 */
public record ViewSource(Object collection, int from, int to) {
  /**
   * Returns the source of an ascending view of a balanced map, of its keys, or of a set. Returns
   * null for any other object.
   */
  public static @Nullable ViewSource of(Object candidate) {
    Object map = candidate instanceof KeySetView<?, ?> keys ? keys.map() : candidate;
    if (map instanceof MapView<?, ?> view && view.source != null && !view.range.descending()) {
      return new ViewSource(view.source, view.range.indexes().from(), view.range.indexes().to());
    }
    return null;
  }
}
