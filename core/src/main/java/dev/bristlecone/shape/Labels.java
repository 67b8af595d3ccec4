package dev.bristlecone.shape;

import java.util.Locale;

/** Turns keys into text that is safe to draw. */
final class Labels {
  private Labels() {}

  /** The key, with escapes for what cannot be seen, would break a line, or is illegal in XML. */
  static String of(Object key) {
    StringBuilder label = new StringBuilder();
    String.valueOf(key).codePoints().forEach(c -> label.append(visible(c)));
    return label.toString();
  }

  /** A generous width in monospace cells: from U+1100 on, a glyph may be twice as wide. */
  static int cells(String label) {
    return label.codePoints().map(c -> c < 0x1100 ? 1 : 2).sum();
  }

  private static String visible(int c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default ->
          isUnprintable(c) ? String.format(Locale.ROOT, "\\u%04X", c) : Character.toString(c);
    };
  }

  private static boolean isUnprintable(int c) {
    int type = Character.getType(c);
    boolean separatesOrReorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || separatesOrReorders
        || c == 0xFFFE
        || c == 0xFFFF;
  }
}
