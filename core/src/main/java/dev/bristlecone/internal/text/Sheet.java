package dev.bristlecone.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A text file that has been read into memory and split into rows. Both {@code EntryFile} and the
 * command line read files through this class.
 */
public final class Sheet {
  public final char separator;
  public final boolean hasByteOrderMark;

  /** The rows that have any content. Blank lines and a {@code sep=} line are left out. */
  public final Rows rows;

  public final Warnings warnings;

  private final PagedText text;

  // The preamble is the blank lines at the start of the file, and at most one line among them such
  // as "sep=;", which declares the separator.
  private long preambleEnd;
  private int preambleLines;
  private @Nullable Character declared;

  /**
   * The rows that have only separators, such as {@code ,,}. An entry file ignores them, but a table
   * keeps them as rows of empty cells.
   */
  private final Rows bareRows;

  /**
   * Reads the stream to its end, and leaves it open.
   *
   * @param unlessMarked the charset to use if the stream has no byte-order mark
   * @param given the separator, or null to take it from a {@code sep=} line or else to guess it
   */
  public Sheet(InputStream in, Charset unlessMarked, @Nullable Character given) throws IOException {
    Decoder decoder = new Decoder(in, unlessMarked);
    hasByteOrderMark = decoder.hasByteOrderMark;
    text = decoder.readAll();
    skipPreamble();
    Character known = given != null ? given : declared;
    SeparatorGuess guess =
        known != null ? new SeparatorGuess(known, null) : SeparatorGuess.of(text, preambleEnd);
    separator = guess.separator();
    warnings = new Warnings(guess, known == null);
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
    Tokenizer tokenizer = new Tokenizer(text, separator, preambleEnd, preambleLines + 1, false);
    while (tokenizer.hasNext()) {
      Row row = tokenizer.nextRow();
      if (!row.isBlank()) {
        rows.append(row);
        warnings.consider(row);
      } else if (row.width() > 1 || row.lastFilled() >= 0) {
        bareRows.append(row);
      }
    }
  }

  public boolean declaresSeparator() {
    return declared != null;
  }

  /** Returns the line break that ends the first row, or LF if there is none. */
  public String lineBreak() {
    long end = rows.isEmpty() ? text.length : rows.end(0);
    return end == text.length ? "\n" : text.slice(end, text.nextLine(end));
  }

  /**
   * Returns the original text above the row with this index. Blank lines directly above the row are
   * left out, unless they start the file or follow a title. A title here is a row with a different
   * number of fields.
   */
  public String above(int row) {
    long end = endAbove(row);
    return text.slice(0, end) + (row > 0 && end == rows.end(row - 1) ? lineBreak() : "");
  }

  /**
   * Returns the text to write below the rows in the range once they are sorted: first the
   * separator-only rows that were among them, and then the original text from row {@code to} on,
   * with any blank lines that precede that row.
   */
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
