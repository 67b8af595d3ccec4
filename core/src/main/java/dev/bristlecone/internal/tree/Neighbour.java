package dev.bristlecone.internal.tree;

/** The four ways to ask for the entry nearest to a key. */
public enum Neighbour {
  LOWER,
  FLOOR,
  CEILING,
  HIGHER;

  /** The first entry that a scan from a key comes to. */
  public static Neighbour following(boolean descending, boolean inclusive) {
    return descending ? (inclusive ? FLOOR : LOWER) : (inclusive ? CEILING : HIGHER);
  }

  /** The index of this neighbour, given the result of a search. It may be one past either end. */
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
