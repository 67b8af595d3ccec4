package dev.bristlecone.cli;

import dev.bristlecone.internal.order.NumberPrefixes;
import dev.bristlecone.internal.order.TextPrefixes;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A key from a file. It prints as it was written, and a number is compared by its exact value.
 *
 * @param typed the text of the key
 * @param number the value of the key, or null if keys are compared as text
 */
record ParsedKey(String typed, @Nullable BigDecimal number) implements Comparable<ParsedKey> {
  /**
   * Returns the key's prefix: a 64-bit number that sorts as the key does. Keys with equal even
   * prefixes are equal, but keys with equal odd prefixes must still be compared.
   *
   * @param commonStart how many leading characters all the keys share, which the prefix skips
   */
  long prefix(int commonStart) {
    return number != null ? NumberPrefixes.ofDecimal(number) : TextPrefixes.of(typed, commonStart);
  }

  /** Returns how many leading characters the two keys share, or 0 if they are numbers. */
  int commonStart(ParsedKey other) {
    return number != null ? 0 : TextPrefixes.sharedLength(typed, other.typed);
  }

  /** Compares by value or as text. The keys of one command are either all numbers or all text. */
  @Override
  public int compareTo(ParsedKey other) {
    return number != null && other.number != null
        ? number.compareTo(other.number)
        : typed.compareTo(other.typed);
  }

  @Override
  public String toString() {
    return typed;
  }
}
