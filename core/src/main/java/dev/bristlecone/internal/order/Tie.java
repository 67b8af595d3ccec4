package dev.bristlecone.internal.order;

/**
 * Says which prefixes of an abbreviation are <em>exact</em>. Two keys that have the same exact
 * prefix are known to compare equal, without a call to the comparator.
 */
public enum Tie {
  /** No prefix is exact, so keys with equal prefixes must be compared. */
  UNDECIDED(0b00),
  /** Only even prefixes are exact. */
  EQUAL_IF_EVEN(0b01),
  /** Only odd prefixes are exact. This is {@link #EQUAL_IF_EVEN} for a reversed order. */
  EQUAL_IF_ODD(0b10),
  /** Every prefix is exact. */
  EQUAL(0b11);

  /** Bit 0 is set if even prefixes are exact, and bit 1 is set if odd prefixes are exact. */
  private final int exactParities;

  Tie(int exactParities) {
    this.exactParities = exactParities;
  }

  boolean provesEqual(long prefix) {
    return (exactParities >> (prefix & 1) & 1) != 0;
  }

  /** Returns the equivalent rule for prefixes whose bits have all been flipped. */
  Tie complemented() {
    return switch (this) {
      case EQUAL_IF_EVEN -> EQUAL_IF_ODD;
      case EQUAL_IF_ODD -> EQUAL_IF_EVEN;
      case UNDECIDED, EQUAL -> this;
    };
  }
}
