package dev.bristlecone.cli;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.balanced.RadixSort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A stable sort of row indexes by the rows' keys. To save memory it sorts <em>prefixes</em>: 64-bit
 * numbers that sort as their keys do. It holds the keys themselves only while it orders a group of
 * rows with equal prefixes.
 */
final class RowOrder {
  static final int NO_KEY = -1;

  private record Keyed(ParsedKey key, int row) {}

  /** The indexes of the rows that have a key, in key order. */
  private final int[] sorted;

  /** For each row, the index of the first row with an equal key, or {@link #NO_KEY}. */
  private final int[] firsts;

  RowOrder(int rowCount, IntFunction<@Nullable ParsedKey> keyOf) {
    firsts = new int[rowCount];
    int commonStart = commonStart(rowCount, keyOf);
    long[] prefixes = new long[rowCount];
    Arrays.parallelSetAll(
        prefixes,
        row -> {
          ParsedKey key = keyOf.apply(row);
          firsts[row] = key == null ? NO_KEY : row;
          return key == null ? 0 : key.prefix(commonStart);
        });
    int[] byPrefix = RadixSort.indexes(prefixes, rowCount);
    int count = 0;
    for (int row : byPrefix) {
      if (firsts[row] != NO_KEY) {
        byPrefix[count++] = row;
      }
    }
    sorted = Arrays.copyOf(byPrefix, count);
    for (int from = 0, to = 1; from < count; from = to++) {
      long prefix = prefixes[sorted[from]];
      while (to < count && prefixes[sorted[to]] == prefix) {
        firsts[sorted[to++]] = sorted[from];
      }
      if (to - from > 1 && (prefix & 1) != 0) {
        breakTie(from, to, keyOf);
      }
    }
  }

  /**
   * Returns how many leading characters all the keys share. Prefixes skip those characters, or else
   * keys such as URLs would all have the same prefix.
   */
  private static int commonStart(int rowCount, IntFunction<@Nullable ParsedKey> keyOf) {
    ParsedKey first = null;
    int length = Integer.MAX_VALUE;
    for (int row = 0; row < rowCount && length > 0; row++) {
      ParsedKey key = keyOf.apply(row);
      if (key != null) {
        first = first == null ? key : first;
        length = Math.min(length, key.commonStart(first));
      }
    }
    return length;
  }

  private void breakTie(int from, int to, IntFunction<@Nullable ParsedKey> keyOf) {
    Keyed[] tied = new Keyed[to - from];
    Arrays.setAll(
        tied, i -> new Keyed(requireNonNull(keyOf.apply(sorted[from + i])), sorted[from + i]));
    Arrays.parallelSort(tied, Comparator.comparing(Keyed::key));
    Keyed first = tied[0];
    for (int i = 0; i < tied.length; i++) {
      first = tied[i].key.compareTo(first.key) == 0 ? first : tied[i];
      sorted[from + i] = tied[i].row;
      firsts[tied[i].row] = first.row;
    }
  }

  IntStream sorted() {
    return Arrays.stream(sorted);
  }

  /** Returns the first row with an equal key, which may be this row, or {@link #NO_KEY}. */
  int firstLike(int row) {
    return firsts[row];
  }
}
