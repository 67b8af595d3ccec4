package dev.bristlecone.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole file, split into rows. The library and the command line both start from one. */
public final class Sheet {
  public final char separator;
  public final boolean hasByteOrderMark;

  /** Those with any content. A {@code sep=} line is not among them. */
  public final Rows rows;

  public final Doubts doubts;

  private final Text text;
  private final Preamble preamble;

  /** Rows of bare separators, which are nothing in an entry file and empty cells in a table. */
  private final Rows bareRows;

  /** With no separator given, a {@code sep=} line or the first lines decide. */
  public Sheet(InputStream in, Charset unlessMarked, @Nullable Character given) throws IOException {
    Decoder decoder = new Decoder(in, unlessMarked);
    hasByteOrderMark = decoder.hasMark;
    text = decoder.readAll();
    preamble = Preamble.of(text);
    Character known = given != null ? given : preamble.separator();
    SeparatorGuess guess =
        known != null ? new SeparatorGuess(known, null) : SeparatorGuess.of(text, preamble.end());
    separator = guess.separator();
    doubts = new Doubts(guess, known == null);
    rows = new Rows(text, separator);
    bareRows = new Rows(text, separator);
    split();
  }

  private void split() throws IOException {
    Tokenizer tokenizer = new Tokenizer(text, separator, preamble.end(), preamble.lines() + 1);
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
    return preamble.separator() != null;
  }

  /** The one after the first row, or LF if there is none. */
  public String lineBreak() {
    long end = rows.isEmpty() ? text.length : rows.end(0);
    return end == text.length ? "\n" : text.slice(end, text.nextLine(end));
  }

  /** The file as typed, up to the end of so many rows, and with a line break after them. */
  public String top(int rowCount) {
    long end = topEnd(rowCount);
    return text.slice(0, end) + (rowCount > 0 && end == rows.end(rowCount - 1) ? lineBreak() : "");
  }

  /** The rows of bare separators that {@link #top} leaves out, as typed. */
  public List<String> bareRowsBelow(int rowCount) {
    long end = topEnd(rowCount);
    return IntStream.range(0, bareRows.size())
        .filter(index -> bareRows.start(index) >= end)
        .mapToObj(bareRows::text)
        .toList();
  }

  private long topEnd(int rowCount) {
    if (rowCount == 0) {
      return preamble.end();
    }
    // The blank lines below a title may be what sets it apart from the table.
    return rowCount == rows.evenFrom() ? rows.start(rowCount) : rows.end(rowCount - 1);
  }
}
