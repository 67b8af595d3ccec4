package dev.bristlecone.internal.read;

/** The four ways to ask for the entry nearest to a key. */
public enum Neighbour {
  LOWER,
  FLOOR,
  CEILING,
  HIGHER;

  /** The index of this neighbour, given the result of a search. It may be one past either end. */
  public int index(int found) {
    boolean present = found >= 0;
    int smaller = present ? found : ~found;
    return switch (this) {
      case LOWER -> smaller - 1;
      case FLOOR -> present ? smaller : smaller - 1;
      case CEILING -> smaller;
      case HIGHER -> present ? smaller + 1 : smaller;
    };
  }

  /** The same question, asked in the reverse order. */
  public Neighbour mirrored() {
    return switch (this) {
      case LOWER -> HIGHER;
      case FLOOR -> CEILING;
      case CEILING -> FLOOR;
      case HIGHER -> LOWER;
    };
  }
}
