package dev.bristlecone.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** A whole file, split into rows. The library and the command line both start from one. */
public final class Sheet {
  public final char separator;
  public final boolean hasByteOrderMark;

  /** Those with any content. A {@code sep=} line is not among them. */
  public final Rows rows;

  public final Warnings doubts;

  private final PagedText text;

  // The blank lines that a file starts with, and the separator that a line among them declares.
  private long preambleEnd;
  private int preambleLines;
  private @Nullable Character declared;

  /** Rows of bare separators, which are nothing in an entry file and empty cells in a table. */
  private final Rows bareRows;

  /** With no separator given, a {@code sep=} line or the first lines decide. */
  public Sheet(InputStream in, Charset unlessMarked, @Nullable Character given) throws IOException {
    Decoder decoder = new Decoder(in, unlessMarked);
    hasByteOrderMark = decoder.hasMark;
    text = decoder.readAll();
    skipPreamble();
    Character known = given != null ? given : declared;
    SeparatorGuess guess =
        known != null ? new SeparatorGuess(known, null) : SeparatorGuess.of(text, preambleEnd);
    separator = guess.separator();
    doubts = new Warnings(guess, known == null);
    rows = new Rows(text, separator);
    bareRows = new Rows(text, separator);
    split();
  }

  private void skipPreamble() {
    for (; preambleEnd < text.length; preambleEnd = text.nextLine(preambleEnd), preambleLines++) {
      String line = text.slice(preambleEnd, text.lineEnd(preambleEnd));
      Matcher sepLine = Syntax.SEP_LINE.matcher(line);
      if (declared == null && sepLine.matches()) {
        declared = sepLine.group(1).charAt(0);
      } else if (!Syntax.isBlank(line)) {
        return;
      }
    }
  }

  private void split() throws IOException {
    Tokenizer tokenizer = new Tokenizer(text, separator, preambleEnd, preambleLines + 1);
    while (tokenizer.hasNext()) {
      Row row = tokenizer.nextRow();
      if (!row.isBlank()) {
        rows.append(row);
        doubts.consider(row);
      } else if (row.width() > 1 || row.lastFilled() >= 0) {
        bareRows.append(row);
      }
    }
  }

  public boolean declaresSeparator() {
    return declared != null;
  }

  /** The one after the first row, or LF if there is none. */
  public String lineBreak() {
    long end = rows.isEmpty() ? text.length : rows.end(0);
    return end == text.length ? "\n" : text.slice(end, text.nextLine(end));
  }

  /** The file as typed above a row. Empty lines go, unless they set a title apart. */
  public String above(int row) {
    long end = endAbove(row);
    return text.slice(0, end) + (row > 0 && end == rows.end(row - 1) ? lineBreak() : "");
  }

  /** The rows of bare separators from one row up to another, and then the rest of the file. */
  public String below(int from, int to) {
    long start = endAbove(from);
    long rest = to == rows.size() ? text.length : Math.max(start, text.nextLine(rows.end(to - 1)));
    StringBuilder lines = new StringBuilder();
    for (int bare = 0; bare < bareRows.size() && bareRows.start(bare) < rest; bare++) {
      lines.append(bareRows.start(bare) < start ? "" : bareRows.text(bare) + lineBreak());
    }
    lines.append(text.slice(rest, text.length));
    boolean isOpen = rest < text.length && !Syntax.isLineBreak(text.charAt(text.length - 1));
    return lines + (isOpen ? lineBreak() : "");
  }

  private long endAbove(int row) {
    if (row == 0) {
      return preambleEnd;
    }
    boolean isTitle = row < rows.size() && rows.get(row - 1).width() != rows.get(row).width();
    return isTitle ? rows.start(row) : rows.end(row - 1);
  }
}
