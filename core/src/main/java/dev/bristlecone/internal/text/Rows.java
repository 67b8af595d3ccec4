package dev.bristlecone.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Rows kept as places in their text, 16 bytes each, and split again when they are asked for. */
public final class Rows extends AbstractList<Row> implements RandomAccess {
  private final PagedText text;
  private final char separator;

  /** Two for each row, its start and then its line and length, so that one cache miss loads all. */
  private long[] places = new long[32];

  private int size;

  // The rows with three fields or more, and those of them that fill one after the second.
  private final BitSet wide = new BitSet();
  private final BitSet widelyFilled = new BitSet();

  Rows(PagedText text, char separator) {
    this.text = text;
    this.separator = separator;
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

  /** As {@link Row#key}, without splitting the rest. */
  public @Nullable String key(int index) {
    try {
      return tokenizerAt(index).nextField().contentIn(text);
    } catch (IOException readBefore) {
      throw new UncheckedIOException(readBefore);
    }
  }

  /** As {@link Row#text}, without splitting it. */
  public String text(int index) {
    return text.slice(start(index), end(index));
  }

  public int line(int index) {
    return (int) (places[2 * index + 1] >>> Integer.SIZE);
  }

  /** Whether most of these rows have three cells or more, unless those are empty in all. */
  public boolean areMostWide(int from, int to) {
    return 2L * wide.get(from, to).cardinality() > to - from
        && !widelyFilled.get(from, to).isEmpty();
  }

  /** Whether there are two such rows, with a line between them. */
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
    return new Tokenizer(text, separator, start(index), line(index));
  }
}
