package dev.bristlecone.shape;

import org.jspecify.annotations.Nullable;

/**
 * The keys next to one node.
 *
 * @param key the node's key
 * @param parent its parent's, or null at the root
 * @param left its left child's, or null
 * @param right its right child's, or null
 */
public record Links<K>(K key, @Nullable K parent, @Nullable K left, @Nullable K right) {
  /** The same as {@link #key()}, for Kotlin's destructuring. */
  public K component1() {
    return key;
  }

  /** The same as {@link #parent()}, for Kotlin's destructuring. */
  public @Nullable K component2() {
    return parent;
  }

  /** The same as {@link #left()}, for Kotlin's destructuring. */
  public @Nullable K component3() {
    return left;
  }

  /** The same as {@link #right()}, for Kotlin's destructuring. */
  public @Nullable K component4() {
    return right;
  }
}
