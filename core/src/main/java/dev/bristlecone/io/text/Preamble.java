package dev.bristlecone.io.text;

import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The blank lines that a file starts with, and a {@code sep=} line among them.
 *
 * @param separator the one that it declares, if it does
 */
record Preamble(long end, int lines, @Nullable Character separator) {
  static Preamble of(Text text) {
    Character declared = null;
    long end = 0;
    int lines = 0;
    for (; end < text.length; end = text.nextLine(end), lines++) {
      String line = text.slice(end, text.lineEnd(end));
      Matcher sepLine = Syntax.SEP_LINE.matcher(line);
      if (declared == null && sepLine.matches()) {
        declared = sepLine.group(1).charAt(0);
      } else if (!Syntax.isBlank(line)) {
        break;
      }
    }
    return new Preamble(end, lines, declared);
  }
}
