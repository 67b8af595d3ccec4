package dev.bristlecone.internal.order;

/** What equal prefixes say of their keys. */
public enum Tie {
  /** Nothing: the keys must be compared. */
  UNDECIDED(0b00),
  /** An even prefix is whole, and an odd one partial. */
  EQUAL_IF_EVEN(0b01),
  EQUAL_IF_ODD(0b10),
  /** Every prefix is whole. */
  EQUAL(0b11);

  /** A bit for even prefixes, and above it one for odd. */
  private final int exactParities;

  Tie(int exactParities) {
    this.exactParities = exactParities;
  }

  boolean provesEqual(long prefix) {
    return (exactParities >> (prefix & 1) & 1) != 0;
  }

  /** The same rule, for prefixes whose bits are all flipped. */
  Tie complemented() {
    return switch (this) {
      case EQUAL_IF_EVEN -> EQUAL_IF_ODD;
      case EQUAL_IF_ODD -> EQUAL_IF_EVEN;
      case UNDECIDED, EQUAL -> this;
    };
  }
}
