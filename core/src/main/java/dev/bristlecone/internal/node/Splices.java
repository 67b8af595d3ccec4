package dev.bristlecone.internal.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Copies an array with one element inserted or removed. */
final class Splices {
  /**
   * In an array of up to this many references, a loop moves the elements faster than {@code
   * System.arraycopy}, which has to notify the garbage collector.
   */
  private static final int SHORT_ARRAY = 8;

  private Splices() {}

  static <T extends @Nullable Object> T[] with(T[] array, int index, T element) {
    T[] result = Arrays.copyOf(array, array.length + 1);
    if (array.length <= SHORT_ARRAY) {
      for (int i = index; i < array.length; i++) {
        result[i + 1] = array[i];
      }
    } else {
      System.arraycopy(array, index, result, index + 1, array.length - index);
    }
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

  /** Inserts into a {@code long} that serves as an array of bytes, and drops its highest byte. */
  static long withByte(long bytes, int index, int element) {
    int shift = index * Byte.SIZE;
    long moved = bytes >>> shift << shift;
    return (bytes - moved) | (long) element << shift | moved << Byte.SIZE;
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
