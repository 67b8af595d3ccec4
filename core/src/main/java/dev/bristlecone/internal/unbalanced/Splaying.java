package dev.bristlecone.internal.unbalanced;

import java.util.concurrent.ThreadLocalRandom;

/**
 * Chooses which lookups splay: all of them, or a random sample. A lookup whose path is {@linkplain
 * Depths too deep} always splays.
 */
public enum Splaying {
  ALWAYS,
  SAMPLED;

  /**
   * The average number of lookups per sampled splay, which must be a power of two. A splay costs
   * about as much as twenty searches.
   */
  private static final int LOOKUPS_PER_SPLAY = 128;

  boolean isDue() {
    // Random, because all readers would contend to write a counter, and its period could coincide
    // with a cycle in the keys that they look up.
    return this == ALWAYS || (ThreadLocalRandom.current().nextInt() & (LOOKUPS_PER_SPLAY - 1)) == 0;
  }
}
