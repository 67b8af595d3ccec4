package dev.bristlecone.internal.tree;

/** The four ways to ask for the entry nearest to a key, named as in {@code NavigableMap}. */
public enum Neighbour {
  LOWER,
  FLOOR,
  CEILING,
  HIGHER;

  /** Returns the neighbour at which a scan from a key starts. */
  public static Neighbour following(boolean descending, boolean inclusive) {
    return descending ? (inclusive ? FLOOR : LOWER) : (inclusive ? CEILING : HIGHER);
  }

  /**
   * Returns the index of this neighbour of a key, or -1 or the size if there is no such entry.
   *
   * @param found the index of the key, or {@code ~insertionPoint} if the key is absent
   */
  public int index(int found) {
    boolean present = found >= 0;
    int smaller = present ? found : ~found;
    int notGreater = present ? smaller + 1 : smaller;
    return isBelow()
        ? (isInclusive() ? notGreater : smaller) - 1
        : isInclusive() ? smaller : notGreater;
  }

  boolean isBelow() {
    return this == LOWER || this == FLOOR;
  }

  boolean isInclusive() {
    return this == FLOOR || this == CEILING;
  }
}
