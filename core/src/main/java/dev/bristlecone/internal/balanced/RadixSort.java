package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Block;
import java.util.Arrays;

/**
 * A stable radix sort of array indexes by the signed 64-bit numbers at those indexes. It starts
 * with the most significant bits in which the numbers differ.
 */
public final class RadixSort {
  private static final int MAX_DIGIT_BITS = 11;
  private static final int INSERTION_LIMIT = 24;

  private final long[] numbers;
  private final int[] indexes;
  private final int[] spare;

  private RadixSort(long[] numbers, int count) {
    this.numbers = numbers;
    this.indexes = new int[count];
    this.spare = new int[count];
    Arrays.setAll(indexes, i -> i);
  }

  /** Returns the indexes of the first {@code count} numbers, in ascending order of the numbers. */
  public static int[] indexes(long[] numbers, int count) {
    RadixSort sort = new RadixSort(numbers, count);
    sort.sort(0, count);
    return sort.indexes;
  }

  private void sort(int from, int to) {
    if (to - from <= INSERTION_LIMIT) {
      sortByInsertion(from, to);
      return;
    }
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      least = Math.min(least, numbers[indexes[i]]);
      greatest = Math.max(greatest, numbers[indexes[i]]);
    }
    if (least == greatest) {
      return;
    }
    // The spread may overflow, but is right as an unsigned number.
    int spreadBits = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
    int digitBits = Math.min(spreadBits, Math.min(MAX_DIGIT_BITS, Block.bitLength(to - from)));
    int start = from;
    for (int end : distribute(from, to, least, spreadBits - digitBits, 1 << digitBits)) {
      if (end - start > 1) {
        sort(start, end);
      }
      start = end;
    }
  }

  /** Groups the indexes by digit, and returns the position at which each group ends. */
  private int[] distribute(int from, int to, long least, int shift, int digits) {
    int[] next = new int[digits];
    for (int i = from; i < to; i++) {
      next[(int) ((numbers[indexes[i]] - least) >>> shift)]++;
    }
    for (int digit = 0, start = from; digit < digits; digit++) {
      int count = next[digit];
      next[digit] = start;
      start += count;
    }
    for (int i = from; i < to; i++) {
      spare[next[(int) ((numbers[indexes[i]] - least) >>> shift)]++] = indexes[i];
    }
    System.arraycopy(spare, from, indexes, from, to - from);
    return next;
  }

  private void sortByInsertion(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int index = indexes[i];
      int place = i;
      for (; place > from && numbers[indexes[place - 1]] > numbers[index]; place--) {
        indexes[place] = indexes[place - 1];
      }
      indexes[place] = index;
    }
  }
}
