package dev.bristlecone.io;

/**
 * A line of an entry file that {@link EntryFile} could not turn into an entry. {@link
 * Loaded#rejected} lists these lines.
 *
 * <pre>{@code
 * Path file = Files.writeString(Files.createTempFile("prices", ".csv"), "fig,3\nfig,4\n");
 * Rejected repeat = EntryFile.read(file, name -> name, Integer::valueOf).rejected().get(0);
 * Files.delete(file);
 * System.out.println(repeat.line() + ": " + repeat.text()); // 2: fig,4
 * System.out.println(repeat.reason()); // key fig is already on line 1
 * }</pre>
 *
 * @param line the line number, counted from 1. If a quoted field spans several lines, this is the
 *     number of the entry's first line.
 * @param text the rejected text exactly as it is in the file, without the final line break
 * @param reason a message for people that says why the line could not be used
 */
public record Rejected(int line, String text, String reason) {
  /** Returns {@link #line()}, for Kotlin's destructuring declarations. */
  public int component1() {
    return line;
  }

  /** Returns {@link #text()}, for Kotlin's destructuring declarations. */
  public String component2() {
    return text;
  }

  /** Returns {@link #reason()}, for Kotlin's destructuring declarations. */
  public String component3() {
    return reason;
  }
}
