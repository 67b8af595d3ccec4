package dev.bristlecone.internal.derived;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The state of a unique index, which is a map from each label to the one key that has it.
 *
 * @param unlabelled the keys whose label is null. Without it, a mutated value that has lost its
 *     label would leave that label behind unnoticed.
 */
public record UniqueIndexState<K, V extends @Nullable Object, J>(
    OrderedMap<J, K> result,
    OrderedSet<K> unlabelled,
    BiFunction<? super K, ? super V, ? extends @Nullable J> label,
    Rejection rejection)
    implements DerivedState<K, V, OrderedMap<J, K>> {
  /** Creates the exception for a duplicate label, whose constructor is not public. */
  @FunctionalInterface
  public interface Rejection {
    RuntimeException of(Object label, Object owner, Object key);
  }

  public static <K, V extends @Nullable Object, J> UniqueIndexState<K, V, J> of(
      OrderedMap<K, V> map,
      BiFunction<? super K, ? super V, ? extends @Nullable J> label,
      Comparator<? super J> order,
      Rejection rejection) {
    OrderedMap.Builder<J, K> index = OrderedMap.<J, K>avl(order).toBuilder();
    OrderedMap.Builder<K, @Nullable Object> unlabelled =
        OrderedMap.<K, @Nullable Object>avl(map.comparator()).toBuilder();
    map.forEach(
        (key, value) -> {
          J found = label.apply(key, value);
          if (found == null) {
            unlabelled.put(key, null);
          } else {
            index.merge(found, key, rejecting(found, rejection));
          }
        });
    return new UniqueIndexState<K, V, J>(
        index.build(), unlabelled.build().keySet(), label, rejection);
  }

  @Override
  public DerivedState<K, V, OrderedMap<J, K>> after(List<Delta<K>> changes) {
    OrderedMap<J, K> index = result;
    OrderedSet<K> rest = unlabelled;
    // The additions wait until all removals are done, so that two keys can swap their labels.
    List<Entry<J, K>> additions = new ArrayList<>();
    for (Delta<K> change : changes) {
      K key = change.key();
      J had = Tree.isPresent(change.before()) ? verifiedLabel(key, change.before()) : null;
      boolean isPresent = Tree.isPresent(change.after());
      J has = isPresent ? label.apply(key, Tree.<V>asValue(change.after())) : null;
      if (has != null && DerivedState.isSameLabel(has, had)) {
        continue;
      }
      index = had == null ? index : index.remove(had);
      rest = isPresent && has == null ? rest.add(key) : rest.remove(key);
      if (has != null) {
        additions.add(Map.entry(has, key));
      }
    }
    for (Entry<J, K> added : additions) {
      index = index.merge(added.getKey(), added.getValue(), rejecting(added.getKey(), rejection));
    }
    return new UniqueIndexState<K, V, J>(index, rest, label, rejection);
  }

  /** Returns the label of an old entry, and throws unless the key is indexed under that label. */
  private @Nullable J verifiedLabel(K key, @Nullable Object oldValue) {
    J found = label.apply(key, Tree.<V>asValue(oldValue));
    if (found == null) {
      DerivedState.requireInPlace(unlabelled.contains(key), key);
    } else {
      K owner = result.get(found);
      DerivedState.requireInPlace(
          owner != null && unlabelled.comparator().compare(owner, key) == 0, key);
    }
    return found;
  }

  /** Returns a function for {@code merge}, which calls it only if the label already has a key. */
  private static <K> BiFunction<K, K, K> rejecting(Object label, Rejection rejection) {
    return (owner, key) -> {
      throw rejection.of(label, owner, key);
    };
  }
}
