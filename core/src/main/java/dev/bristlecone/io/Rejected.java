package dev.bristlecone.io;

/**
 * A line that gave no entry.
 *
 * @param line its number, counted from 1
 * @param text what it says
 * @param reason why it could not be used
 */
public record Rejected(int line, String text, String reason) {
  /** The same as {@link #line()}, for Kotlin's destructuring. */
  public int component1() {
    return line;
  }

  /** The same as {@link #text()}, for Kotlin's destructuring. */
  public String component2() {
    return text;
  }

  /** The same as {@link #reason()}, for Kotlin's destructuring. */
  public String component3() {
    return reason;
  }
}
