package dev.bristlecone.cli;

import dev.bristlecone.internal.order.NumberPrefixes;
import dev.bristlecone.internal.order.TextPrefixes;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A key from a file. It prints as it was typed; a number is compared by its exact value. */
record ParsedKey(String typed, @Nullable BigDecimal number) implements Comparable<ParsedKey> {
  /** Sorts as the key does, past a common start. If it is even, a tie means equal keys. */
  long prefix(int commonStart) {
    return number != null ? NumberPrefixes.ofDecimal(number) : TextPrefixes.of(typed, commonStart);
  }

  /** How many characters both keys start with. Numbers have none to pass over. */
  int commonStart(ParsedKey other) {
    return number != null ? 0 : TextPrefixes.sharedLength(typed, other.typed);
  }

  /** The keys of one run are all numbers or all text. */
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
