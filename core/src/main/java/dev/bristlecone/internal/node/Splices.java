package dev.bristlecone.internal.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Copies an array with one element inserted or removed. */
final class Splices {
  private Splices() {}

  static <T extends @Nullable Object> T[] with(T[] row, int index, T element) {
    T[] result = Arrays.copyOf(row, row.length + 1);
    System.arraycopy(row, index, result, index + 1, row.length - index);
    result[index] = element;
    return result;
  }

  static long[] with(long[] row, int index, long element) {
    long[] result = Arrays.copyOf(row, row.length + 1);
    System.arraycopy(row, index, result, index + 1, row.length - index);
    result[index] = element;
    return result;
  }

  static int[] with(int[] row, int index, int element) {
    int[] result = Arrays.copyOf(row, row.length + 1);
    System.arraycopy(row, index, result, index + 1, row.length - index);
    result[index] = element;
    return result;
  }

  static <T extends @Nullable Object> T[] without(T[] row, int index) {
    T[] result = Arrays.copyOf(row, row.length - 1);
    System.arraycopy(row, index + 1, result, index, result.length - index);
    return result;
  }

  static long[] without(long[] row, int index) {
    long[] result = Arrays.copyOf(row, row.length - 1);
    System.arraycopy(row, index + 1, result, index, result.length - index);
    return result;
  }

  static int[] without(int[] row, int index) {
    int[] result = Arrays.copyOf(row, row.length - 1);
    System.arraycopy(row, index + 1, result, index, result.length - index);
    return result;
  }
}
