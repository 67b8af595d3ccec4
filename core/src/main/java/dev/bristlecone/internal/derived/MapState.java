package dev.bristlecone.internal.derived;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.tree.Tree;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The state of a filtered or mapped copy of the source map. It never calls the function for an old
 * value, so a mutated value cannot leave a stale entry behind.
 *
 * @param transform returns the result's value for an entry, or {@link Tree#ABSENT} to leave it out
 * @param emptyResult returns an empty result with the balancing and default that suit a source map
 */
public record MapState<K, V extends @Nullable Object, W extends @Nullable Object>(
    OrderedMap<K, W> result,
    BiFunction<K, V, @Nullable Object> transform,
    Function<OrderedMap<K, V>, OrderedMap<K, W>> emptyResult)
    implements DerivedState<K, V, OrderedMap<K, W>> {
  @Override
  public DerivedState<K, V, OrderedMap<K, W>> after(List<Delta<K>> changes) {
    OrderedMap<K, W> next = result;
    for (Delta<K> change : changes) {
      K key = change.key();
      Object found = change.after();
      Object made = Tree.isPresent(found) ? transform.apply(key, Tree.<V>asValue(found)) : found;
      next = Tree.isPresent(made) ? next.put(key, Tree.<W>asValue(made)) : next.remove(key);
    }
    return new MapState<K, V, W>(next, transform, emptyResult);
  }

  @Override
  public DerivedState<K, V, OrderedMap<K, W>> withSettingsOf(OrderedMap<K, V> map) {
    OrderedMap<K, W> empty = emptyResult.apply(map);
    OrderedMap<K, W> next =
        empty.balancing() == result.balancing() ? withDefaultOf(empty) : empty.merge(result);
    return new MapState<K, V, W>(next, transform, emptyResult);
  }

  /**
   * Returns the result with the other map's default, or the same instance if it has that already.
   */
  private OrderedMap<K, W> withDefaultOf(OrderedMap<K, W> other) {
    if (other.defaultProc().isDefined()) {
      return result.withDefaultProc(other.defaultProc().get());
    }
    return other.defaultValue().isDefined()
        ? result.withDefaultValue(other.defaultValue().get())
        : result.withoutDefault();
  }
}
