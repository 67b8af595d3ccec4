package dev.bristlecone.history;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.history.UndoStack.Replayer;
import dev.bristlecone.internal.arguments.MapInternals;
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The replayer that {@link Replayers#byKey} describes. */
record MapReplayer<K, V extends @Nullable Object>(Replayer<V> values)
    implements Replayer<OrderedMap<K, V>> {
  @Override
  public OrderedMap<K, V> replay(
      OrderedMap<K, V> current, OrderedMap<K, V> from, OrderedMap<K, V> to) {
    return MapInternals.get().<K, V>replay(current, from, to, this::resolve);
  }

  /** Returns the new value of a key that both sides changed, or {@link Tree#ABSENT}. */
  private @Nullable Object resolve(Delta<K> change, @Nullable Object found) {
    Object from = orEmptyLike(change.before(), found, change.after());
    Object to = orEmptyLike(change.after(), found, change.before());
    if (!Tree.isPresent(found) || !Tree.isPresent(from) || !Tree.isPresent(to)) {
      return found;
    }
    V replayed = values.replay(Tree.<V>asValue(found), Tree.<V>asValue(from), Tree.<V>asValue(to));
    // If the step removes the key, "to" is the empty map or set.
    return !Tree.isPresent(change.after()) && Delta.match(replayed, to) ? Tree.ABSENT : replayed;
  }

  /**
   * Returns the value if it is present. Otherwise returns an empty map if the key's other two
   * values are maps, an empty set if they are sets, or else {@link Tree#ABSENT}.
   */
  private static @Nullable Object orEmptyLike(
      @Nullable Object value, @Nullable Object one, @Nullable Object other) {
    if (Tree.isPresent(value)) {
      return value;
    } else if (one instanceof OrderedMap<?, ?> map && other instanceof OrderedMap) {
      return map.clear();
    }
    return one instanceof OrderedSet<?> set && other instanceof OrderedSet ? set.clear() : value;
  }
}
