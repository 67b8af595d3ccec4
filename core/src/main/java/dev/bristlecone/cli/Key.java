package dev.bristlecone.cli;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A key from a file. It prints as it was typed; a number is compared by its exact value. */
final class Key implements Comparable<Key> {
  private final String typed;

  /** Without trailing zeros, so that equal values have one form. Null for text. */
  private final @Nullable BigDecimal number;

  private Key(String typed, @Nullable BigDecimal number) {
    this.typed = typed;
    this.number = number;
  }

  static Key ofText(String typed) {
    return new Key(typed, null);
  }

  static Key ofNumber(String typed, BigDecimal number) {
    return new Key(typed, number.stripTrailingZeros());
  }

  /** The keys of one run are all numbers or all text. */
  @Override
  public int compareTo(Key other) {
    return number != null && other.number != null
        ? number.compareTo(other.number)
        : typed.compareTo(other.typed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && compareTo(key) == 0;
  }

  @Override
  public int hashCode() {
    return number != null ? number.hashCode() : typed.hashCode();
  }

  @Override
  public String toString() {
    return typed;
  }
}
