package dev.bristlecone.internal.text;

import java.util.regex.Pattern;

/** The special characters and limits of the file format, shared by the reader and the writer. */
final class Syntax {
  static final int MAX_ENTRY_LENGTH = 1_000_000;
  static final String LIMIT = "the limit of " + MAX_ENTRY_LENGTH + " characters";

  /** The separators that can be guessed, from the rarest in ordinary text to the most common. */
  static final String SEPARATORS = "\t;,";

  static final char QUOTE = '"';
  static final char BYTE_ORDER_MARK = '\uFEFF';
  static final String SEP_START = "sep=";
  static final Pattern SEP_LINE =
      Pattern.compile(SEP_START + "([^\"\r\n])[\t;, ]*", Pattern.CASE_INSENSITIVE);

  /**
   * A regular expression for text that may be a numeric key. It allows several points, because a
   * date or a version such as 1.2.3 shows where a key ends as well as a number does.
   */
  static final String FIGURES = "[-+]?[\\d.]++";

  private Syntax() {}

  /**
   * Returns whether the character is ignored around a field: any kind of space, a stray byte-order
   * mark, or the Ctrl-Z that ends some DOS files.
   */
  static boolean isPadding(char c) {
    boolean isVisibleAscii = c > ' ' && c <= '~';
    boolean isStray = c == BYTE_ORDER_MARK || c == 0x1A;
    return !isVisibleAscii && (isStray || Character.isWhitespace(c) || Character.isSpaceChar(c));
  }

  static boolean isSeparator(char c) {
    return c == '\t' || c == ';' || c == ',';
  }

  static boolean isBlank(char c) {
    return isPadding(c) || isSeparator(c);
  }

  static boolean isBlank(String line) {
    return line.chars().allMatch(c -> isBlank((char) c));
  }

  static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /**
   * Returns whether {@code c} starts a line break. The LF of a CRLF does not, so CRLF counts once.
   */
  static boolean startsLineBreak(char previous, char c) {
    return c == '\r' || (c == '\n' && previous != '\r');
  }

  static String nameOf(char separator) {
    return switch (separator) {
      case ',' -> "comma";
      case ';' -> "semicolon";
      case '\t' -> "tab";
      default -> "'" + separator + "'";
    };
  }
}
