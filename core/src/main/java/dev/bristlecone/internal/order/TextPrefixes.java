package dev.bristlecone.internal.order;

/**
 * Computes the prefixes of strings. An even prefix is exact, because it encodes all of the text. An
 * odd prefix may be shared by different strings.
 */
public final class TextPrefixes {
  private static final long INEXACT = 1;

  private static final int NARROW_BITS = 7;
  private static final int ESCAPE = (1 << NARROW_BITS) - 1;

  private static final int SHORT_PREFIX_LENGTH = 3;

  private TextPrefixes() {}

  /**
   * Returns the prefix of the text that begins at index {@code start}. A character below 127 takes
   * 7 bits, so nine of them fit. Any other character takes a 7-bit escape code and 16 more bits.
   */
  public static long of(String text, int start) {
    return of(text, start, text.length());
  }

  /**
   * Returns the text's <em>short prefix</em>: the top bits of its prefix, which depend only on the
   * first three characters and so take less time to compute.
   */
  public static int shortPrefix(String text) {
    return shorten(of(text, 0, Math.min(SHORT_PREFIX_LENGTH, text.length())));
  }

  /** Returns the short prefix of a text that has this prefix. */
  public static int shorten(long prefix) {
    return (int) (prefix >> (Long.SIZE - SHORT_PREFIX_LENGTH * NARROW_BITS));
  }

  private static long of(String text, int start, int end) {
    long bits = 0;
    long inexact = 0;
    int free = Long.SIZE - 1;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      boolean narrow = c < ESCAPE;
      long code = narrow ? c : ESCAPE << Character.SIZE | c;
      free -= narrow ? NARROW_BITS : NARROW_BITS + Character.SIZE;
      if (free < 0) {
        return finish(bits | code >>> -free, INEXACT);
      }
      bits |= code << free;
      if (c == 0) {
        inexact = INEXACT; // NUL looks like the padding after a shorter string.
      }
    }
    return finish(bits, inexact);
  }

  /**
   * Returns the prefix for {@link String#CASE_INSENSITIVE_ORDER}. The prefix ends at the first
   * character that does not case-fold to ASCII, because platforms differ in how they order such
   * characters.
   */
  static long ofCaseInsensitive(String text) {
    long bits = 0;
    int free = Long.SIZE - 1;
    for (int i = 0; i < text.length(); i++) {
      if (free == 0) {
        return finish(bits, INEXACT);
      }
      long code = Math.min(ESCAPE, Character.toLowerCase(Character.toUpperCase(text.charAt(i))));
      free -= NARROW_BITS;
      bits |= code << free;
      if (code == ESCAPE || code == 0) {
        return finish(bits, INEXACT);
      }
    }
    return finish(bits, 0);
  }

  /**
   * Returns the prefix of the text that follows {@code start}. If the text does not begin with
   * {@code start}, returns the lowest or highest inexact prefix, depending on whether the text
   * sorts before or after {@code start}.
   */
  static long after(String start, String text) {
    long least = Long.MIN_VALUE | INEXACT;
    if (text.startsWith(start)) {
      return Math.max(least, of(text, start.length()));
    }
    return text.compareTo(start) < 0 ? least : Long.MAX_VALUE;
  }

  /** Returns the number of leading characters that the two strings have in common. */
  public static int sharedLength(String one, String other) {
    int limit = Math.min(one.length(), other.length());
    int length = 0;
    while (length < limit && one.charAt(length) == other.charAt(length)) {
      length++;
    }
    return length;
  }

  private static long finish(long bits, long inexact) {
    // Flipping the sign bit makes signed comparison follow the unsigned order of the bits.
    return (bits << 1 | inexact) ^ Long.MIN_VALUE;
  }
}
