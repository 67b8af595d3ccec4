package dev.bristlecone.io.text;

import java.util.regex.Pattern;

/** What the reader and the writer must agree on. */
final class Syntax {
  static final int MAX_ENTRY_LENGTH = 1_000_000;

  /** From the rarest in text to the commonest. */
  static final String SEPARATORS = "\t;,";

  static final char QUOTE = '"';
  static final Pattern SEP_LINE =
      Pattern.compile("sep=([^\"\r\n])[\t;, ]*", Pattern.CASE_INSENSITIVE);

  private Syntax() {}

  /** Any kind of space, a stray byte-order mark, or the Ctrl-Z that ends some DOS files. */
  static boolean isPadding(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == 0x1A;
  }

  static boolean isSeparator(char c) {
    return SEPARATORS.indexOf(c) >= 0;
  }

  static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** The length without the line break at the end. */
  static int contentLength(CharSequence line) {
    int length = line.length();
    while (length > 0 && isLineBreak(line.charAt(length - 1))) {
      length--;
    }
    return length;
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
