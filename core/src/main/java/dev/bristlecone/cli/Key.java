package dev.bristlecone.cli;

import dev.bristlecone.internal.order.NumberPrefixes;
import dev.bristlecone.internal.order.TextPrefixes;
import dev.bristlecone.io.text.Numbers;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A key from a file. It prints as it was typed; a number is compared by its exact value. */
final class Key implements Comparable<Key> {
  private final String typed;

  /** Null for text. */
  private final @Nullable BigDecimal number;

  Key(String typed, boolean isNumber) {
    this.typed = typed;
    number = isNumber ? Numbers.valueOf(typed) : null;
  }

  /**
   * Sorts as the key does, among keys with so many characters in common. If it is even, a tie means
   * equal keys.
   */
  long prefix(int commonStart) {
    return number != null ? NumberPrefixes.ofDecimal(number) : TextPrefixes.of(typed, commonStart);
  }

  /** How many characters both keys start with. Numbers have none to pass over. */
  int commonStart(Key other) {
    return number != null ? 0 : TextPrefixes.sharedLength(typed, other.typed);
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
    return number != null ? number.stripTrailingZeros().hashCode() : typed.hashCode();
  }

  @Override
  public String toString() {
    return typed;
  }
}
