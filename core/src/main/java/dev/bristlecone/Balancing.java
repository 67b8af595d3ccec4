package dev.bristlecone;

import dev.bristlecone.internal.balanced.Joiner;

/** How an {@link OrderedMap} or {@link OrderedSet} stays shallow. The costs are the same. */
public enum Balancing {
  /** Sibling heights differ by at most one: the lower tree. */
  AVL,
  /** No path is over twice as long as another: the fewer rotations. */
  RED_BLACK;

  Joiner joiner() {
    return this == AVL ? Joiner.AVL : Joiner.RED_BLACK;
  }
}
