package dev.bristlecone.internal.derived;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.internal.diff.Delta;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@code Derived}, together with whatever is needed to update it. A state is
 * immutable.
 *
 * @param <R> the type of the result
 */
public interface DerivedState<K, V extends @Nullable Object, R extends @Nullable Object> {
  R result();

  /** Returns the state after these changes to the source map, which are in key order. */
  DerivedState<K, V, R> after(List<Delta<K>> changes);

  /** Returns this state with the map's balancing and default, if the result is itself a map. */
  default DerivedState<K, V, R> withSettingsOf(OrderedMap<K, V> map) {
    return this;
  }

  /** Throws {@link IllegalStateException} if a key's old entry was not found in the result. */
  static void requireInPlace(boolean wasFound, Object key) {
    if (!wasFound) {
      throw new IllegalStateException(
          "The entry of key "
              + key
              + " is not where it was put: a value was mutated, or a function is not pure");
    }
  }

  /**
   * Returns whether two labels are equal and of the same class. Identity would be too strict,
   * because a function may create a new label object on each call. Equality alone is too lax,
   * because a {@code java.sql.Date} can equal a {@code java.util.Date}.
   */
  static boolean isSameLabel(Object label, @Nullable Object stored) {
    return stored != null && label.getClass() == stored.getClass() && label.equals(stored);
  }
}
