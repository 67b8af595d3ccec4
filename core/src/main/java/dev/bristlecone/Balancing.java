package dev.bristlecone;

import dev.bristlecone.internal.balanced.Joiner;

/**
 * The kind of balanced search tree that an {@link OrderedMap} or {@link OrderedSet} uses. Both
 * kinds support the same operations with the same results and big-O costs. Factory methods use
 * {@link #AVL}, except for those named {@code redBlack}. A map or set that is derived from another
 * keeps its balancing.
 *
 * <pre>{@code
 * System.out.println(OrderedMap.of("fig", 3).balancing()); // AVL
 * System.out.println(OrderedSet.redBlack().add("fig").balancing()); // RED_BLACK
 * }</pre>
 */
public enum Balancing {
  /**
   * An AVL tree, in which the heights of each node's two subtrees differ by at most one. It is
   * usually shallower than a red-black tree.
   */
  AVL,
  /**
   * A red-black tree, in which no path from the root down to an empty subtree is more than twice as
   * long as any other. It usually needs fewer rotations than an AVL tree, but can be taller.
   */
  RED_BLACK;

  Joiner joiner() {
    return this == AVL ? Joiner.AVL : Joiner.RED_BLACK;
  }
}
