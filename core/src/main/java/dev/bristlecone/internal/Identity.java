package dev.bristlecone.internal;

import org.jspecify.annotations.Nullable;

/**
 * Compares objects by reference. The library uses this test, and never {@code equals}, to decide
 * that an edit changed nothing, so that it can return the existing node or map.
 */
public final class Identity {
  private Identity() {}

  @SuppressWarnings("ReferenceEquality")
  public static boolean isSame(@Nullable Object one, @Nullable Object other) {
    return one == other;
  }

  /**
   * Compares keys by reference, except for the numeric types that a block may store unboxed. Those
   * are boxed again on each read, so their identity means nothing.
   */
  public static boolean isSameKey(Object key, Object other) {
    return isSame(key, other)
        || ((key instanceof Long || key instanceof Integer || key instanceof Double)
            && key.equals(other));
  }
}
