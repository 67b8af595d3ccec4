package dev.bristlecone.internal.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Abbreviates the strings of a block whose prefixes all tie, as those of URLs and paths do. An
 * infix is the two characters after a start that all the block's keys share. The array holds one
 * for each key, and then the length of that start.
 */
final class Infixes {
  private static final int FEWEST_KEYS = 2;

  private Infixes() {}

  /** Null unless the keys, which all have this prefix, are strings in natural order. */
  static int @Nullable [] of(Object[] keys, long commonPrefix) {
    if (keys.length < FEWEST_KEYS || !Prefixes.isPartialText(keys[0], commonPrefix)) {
      return null;
    }
    int start = sharedLength((String) keys[0], (String) keys[keys.length - 1]);
    int[] infixes = new int[keys.length + 1];
    for (int i = 0; i < keys.length; i++) {
      infixes[i] = infix((String) keys[i], start);
    }
    infixes[keys.length] = start;
    return infixes;
  }

  /** The infixes of {@code keys}, given those from before the key at the index came. */
  static int @Nullable [] insert(
      int @Nullable [] infixes, Object[] keys, int index, long commonPrefix) {
    if (infixes == null) {
      return of(keys, commonPrefix);
    }
    String key = (String) keys[index];
    int last = keys.length - 1;
    int start = infixes[last];
    // A key between two others has whatever start they share.
    boolean isOutermost = index == 0 || index == last;
    if (isOutermost && !key.regionMatches(0, (String) keys[last - index], 0, start)) {
      return of(keys, commonPrefix);
    }
    int[] result = Arrays.copyOf(infixes, infixes.length + 1);
    System.arraycopy(infixes, index, result, index + 1, infixes.length - index);
    result[index] = infix(key, start);
    return result;
  }

  static int @Nullable [] remove(int @Nullable [] infixes, int index) {
    if (infixes == null || infixes.length - 1 <= FEWEST_KEYS) {
      return null;
    }
    int[] result = Arrays.copyOf(infixes, infixes.length - 1);
    System.arraycopy(infixes, index + 1, result, index, result.length - index);
    return result;
  }

  /** As {@link Block#search}. It loads one key, unless infixes tie too. */
  static int search(int[] infixes, Object[] keys, String key) {
    int size = keys.length;
    int start = infixes[size];
    int infix = infix(key, start);
    int low = 0;
    while (low < size && infixes[low] < infix) {
      low++;
    }
    int high = low;
    while (high < size && infixes[high] == infix) {
      high++;
    }
    int index = Arrays.binarySearch(keys, low, high, key);
    if (index >= 0) {
      return index;
    }
    // The infix of a key without the shared start says nothing: it goes before all or after all.
    String near = (String) keys[Math.min(low, size - 1)];
    return key.regionMatches(0, near, 0, start) ? index : key.compareTo(near) < 0 ? ~0 : ~size;
  }

  private static int infix(String key, int start) {
    int first = start < key.length() ? key.charAt(start) : 0;
    int second = start + 1 < key.length() ? key.charAt(start + 1) : 0;
    // As in a prefix, the flipped sign bit makes signed comparison follow the characters.
    return (first << Character.SIZE | second) ^ Integer.MIN_VALUE;
  }

  private static int sharedLength(String one, String other) {
    int limit = Math.min(one.length(), other.length());
    int length = 0;
    while (length < limit && one.charAt(length) == other.charAt(length)) {
      length++;
    }
    return length;
  }
}
