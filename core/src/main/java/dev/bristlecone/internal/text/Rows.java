package dev.bristlecone.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list of the rows of a file. To save memory it stores only the position of each row, in 16
 * bytes, and splits the row into fields again on each call of {@link #get}.
 */
public final class Rows extends AbstractList<Row> implements RandomAccess {
  private final PagedText text;
  private final char separator;

  /**
   * Two elements for each row: its start, and then its line number and length packed together. They
   * are adjacent so that looking up a row costs one cache miss.
   */
  private long[] places = new long[32];

  private int size;
  private boolean ignoresQuotedSpaces;

  // A row is "wide" if it has three or more fields, and "widely filled" if a field after the second
  // is not empty.
  private final BitSet wide = new BitSet();
  private final BitSet widelyFilled = new BitSet();

  Rows(PagedText text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** From now on, removes the spaces around a quoted field's text, as around an unquoted field. */
  public void ignoreQuotedSpaces() {
    ignoresQuotedSpaces = true;
  }

  void append(Row row) {
    if (2 * size == places.length) {
      places = Arrays.copyOf(places, 2 * (size + size / 2));
    }
    wide.set(size, row.width() > 2);
    widelyFilled.set(size, row.lastFilled() > 1);
    places[2 * size] = row.start;
    places[2 * size + 1] = (long) row.line() << Integer.SIZE | (row.end - row.start);
    size++;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Row get(int index) {
    try {
      return tokenizerAt(index).nextRow();
    } catch (IOException readBefore) {
      throw new UncheckedIOException(readBefore);
    }
  }

  /** Returns the same as {@link Row#key}, without splitting the rest of the row. */
  public @Nullable String key(int index) {
    try {
      return tokenizerAt(index).nextField().contentIn(text);
    } catch (IOException readBefore) {
      throw new UncheckedIOException(readBefore);
    }
  }

  /** Returns the same as {@link Row#text}, without splitting the row. */
  public String text(int index) {
    return text.slice(start(index), end(index));
  }

  public int line(int index) {
    return (int) (places[2 * index + 1] >>> Integer.SIZE);
  }

  /**
   * Returns whether more than half of the rows in the range have three or more fields. Returns
   * false if the fields after the second are empty in all of those rows.
   */
  public boolean areMostWide(int from, int to) {
    return 2L * wide.get(from, to).cardinality() > to - from
        && !widelyFilled.get(from, to).isEmpty();
  }

  /**
   * Returns whether a blank line lies between two adjacent rows, given in either order. Returns
   * false if either index is out of range.
   */
  public boolean haveGap(int index, int neighbour) {
    int upper = Math.min(index, neighbour);
    return upper >= 0 && upper + 1 < size && text.nextLine(end(upper)) < start(upper + 1);
  }

  long start(int index) {
    return places[2 * Objects.checkIndex(index, size)];
  }

  long end(int index) {
    return start(index) + (int) places[2 * index + 1];
  }

  private Tokenizer tokenizerAt(int index) {
    return new Tokenizer(text, separator, start(index), line(index), ignoresQuotedSpaces);
  }
}
