package dev.bristlecone.internal.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Copies an array with one element inserted or removed. */
final class Splices {
  private Splices() {}

  static <T extends @Nullable Object> T[] with(T[] array, int index, T element) {
    T[] result = Arrays.copyOf(array, array.length + 1);
    System.arraycopy(array, index, result, index + 1, array.length - index);
    result[index] = element;
    return result;
  }

  static long[] with(long[] array, int index, long element) {
    long[] result = Arrays.copyOf(array, array.length + 1);
    System.arraycopy(array, index, result, index + 1, array.length - index);
    result[index] = element;
    return result;
  }

  static int[] with(int[] array, int index, int element) {
    int[] result = Arrays.copyOf(array, array.length + 1);
    System.arraycopy(array, index, result, index + 1, array.length - index);
    result[index] = element;
    return result;
  }

  static <T extends @Nullable Object> T[] without(T[] array, int index) {
    T[] result = Arrays.copyOf(array, array.length - 1);
    System.arraycopy(array, index + 1, result, index, result.length - index);
    return result;
  }

  static long[] without(long[] array, int index) {
    long[] result = Arrays.copyOf(array, array.length - 1);
    System.arraycopy(array, index + 1, result, index, result.length - index);
    return result;
  }

  static int[] without(int[] array, int index) {
    int[] result = Arrays.copyOf(array, array.length - 1);
    System.arraycopy(array, index + 1, result, index, result.length - index);
    return result;
  }
}
