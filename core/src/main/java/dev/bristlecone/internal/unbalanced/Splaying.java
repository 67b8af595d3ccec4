package dev.bristlecone.internal.unbalanced;

import java.util.concurrent.ThreadLocalRandom;

/** Which lookups splay. One that goes {@linkplain Depths too deep} always does. */
public enum Splaying {
  ALWAYS,
  SAMPLED;

  /** A power of two. A splay costs as much as some twenty searches. */
  private static final int LOOKUPS_PER_SPLAY = 128;

  boolean isDue() {
    // A counter would be a write that all readers share, and could fall into step with their keys.
    return this == ALWAYS || (ThreadLocalRandom.current().nextInt() & (LOOKUPS_PER_SPLAY - 1)) == 0;
  }
}
