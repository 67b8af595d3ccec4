package dev.bristlecone.internal.order;

/** The prefixes of strings. An even one is whole. */
public final class TextPrefixes {
  private static final long INEXACT = 1;

  private static final int NARROW_BITS = 7;
  private static final int ESCAPE = (1 << NARROW_BITS) - 1;

  private TextPrefixes() {}

  /**
   * The prefix of the text from an index on. It packs ASCII in 7 bits a character, nine to a
   * prefix; any other takes an escape and 16 bits.
   */
  public static long of(String text, int start) {
    long bits = 0;
    long partial = 0;
    int free = Long.SIZE - 1;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean narrow = c < ESCAPE;
      long code = narrow ? c : ESCAPE << Character.SIZE | c;
      free -= narrow ? NARROW_BITS : NARROW_BITS + Character.SIZE;
      if (free < 0) {
        return finish(bits | code >>> -free, INEXACT);
      }
      bits |= code << free;
      if (c == 0) {
        partial = INEXACT; // NUL looks like the padding after a shorter string.
      }
    }
    return finish(bits, partial);
  }

  /**
   * For {@link String#CASE_INSENSITIVE_ORDER}. It ends at the first character that does not fold to
   * ASCII, since platforms differ on how they order the rest.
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

  /** The prefix of what follows a start. Text that lacks it ties with all on its side. */
  static long after(String start, String text) {
    long least = Long.MIN_VALUE | INEXACT;
    if (text.startsWith(start)) {
      return Math.max(least, of(text, start.length()));
    }
    return text.compareTo(start) < 0 ? least : Long.MAX_VALUE;
  }

  /** How many characters both texts start with. */
  public static int sharedLength(String one, String other) {
    int limit = Math.min(one.length(), other.length());
    int length = 0;
    while (length < limit && one.charAt(length) == other.charAt(length)) {
      length++;
    }
    return length;
  }

  private static long finish(long bits, long partial) {
    // Flipping the sign bit makes signed comparison follow the unsigned order of the bits.
    return (bits << 1 | partial) ^ Long.MIN_VALUE;
  }
}
