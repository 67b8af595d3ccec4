package dev.bristlecone.internal.node;

/**
 * Abbreviates naturally ordered keys to 64 bits, so that most comparisons need not load the key. Of
 * two keys of one class, the smaller never has the greater prefix.
 */
final class Prefixes {
  /** The low bit of a string's prefix: the other 63 do not tell the whole string. */
  private static final long PARTIAL = 1;

  private static final int NARROW_BITS = 7;
  private static final int ESCAPE = (1 << NARROW_BITS) - 1;

  private Prefixes() {}

  /** Zero for a class that has no abbreviation. */
  static long of(Object key) {
    if (key instanceof Long number) {
      return number;
    } else if (key instanceof String text) {
      return ofText(text);
    } else if (key instanceof Integer number) {
      return number;
    }
    return 0;
  }

  /** Whether any key with the same prefix is equal to this one. */
  static boolean isWhole(Object key, long prefix) {
    return key instanceof String ? (prefix & PARTIAL) == 0 : isAlwaysWhole(key);
  }

  /** Whether the key is a string that its prefix does not tell whole. Never, for a zero prefix. */
  static boolean isPartialText(Object key, long prefix) {
    return (prefix & PARTIAL) != 0 && key instanceof String;
  }

  static boolean isAlwaysWhole(Object key) {
    return key instanceof Long || key instanceof Integer;
  }

  /** Packs ASCII in 7 bits a character, nine to a prefix; any other takes an escape and 16 bits. */
  private static long ofText(String text) {
    long bits = 0;
    long partial = 0;
    int free = Long.SIZE - 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean narrow = c < ESCAPE;
      long code = narrow ? c : ESCAPE << Character.SIZE | c;
      free -= narrow ? NARROW_BITS : NARROW_BITS + Character.SIZE;
      if (free < 0) {
        bits |= code >>> -free;
        partial = PARTIAL;
        break;
      }
      bits |= code << free;
      if (c == 0) {
        partial = PARTIAL; // NUL looks like the padding after a shorter string.
      }
    }
    // Flipping the sign bit makes signed comparison follow the unsigned order of the bits.
    return (bits << 1 | partial) ^ Long.MIN_VALUE;
  }
}
