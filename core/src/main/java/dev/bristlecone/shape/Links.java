package dev.bristlecone.shape;

import org.jspecify.annotations.Nullable;

/**
 * The key of one node, with the keys of its parent and children. {@link TreeShape#report} returns
 * one for each node.
 *
 * <pre>{@code
 * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c");
 * System.out.println(map.shape().report().get(1)); // Links[key=2, parent=null, left=1, right=3]
 * }</pre>
 *
 * @param <K> the type of keys
 * @param key the node's key
 * @param parent the parent's key, or null if the node is the root
 * @param left the left child's key, or null if there is no left child
 * @param right the right child's key, or null if there is no right child
 */
public record Links<K>(K key, @Nullable K parent, @Nullable K left, @Nullable K right) {
  /** Returns {@link #key()}, for Kotlin's destructuring declarations. */
  public K component1() {
    return key;
  }

  /** Returns {@link #parent()}, for Kotlin's destructuring declarations. */
  public @Nullable K component2() {
    return parent;
  }

  /** Returns {@link #left()}, for Kotlin's destructuring declarations. */
  public @Nullable K component3() {
    return left;
  }

  /** Returns {@link #right()}, for Kotlin's destructuring declarations. */
  public @Nullable K component4() {
    return right;
  }
}
