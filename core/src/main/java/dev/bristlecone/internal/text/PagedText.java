package dev.bristlecone.internal.text;

import java.util.List;

/**
 * The characters of a file, stored in strings of a fixed length, called pages. A single array would
 * have to be copied as it grew, and could not hold more than 2³¹ characters.
 */
final class PagedText {
  private static final int PAGE_BITS = 16;
  static final int PAGE_LENGTH = 1 << PAGE_BITS;

  private final String[] pages;
  final long length;

  /** Creates a text from pages, of which all but the last must have {@link #PAGE_LENGTH}. */
  PagedText(List<String> pages) {
    this.pages = pages.toArray(String[]::new);
    length = pages.stream().mapToLong(String::length).sum();
  }

  char charAt(long position) {
    return pageOf(position).charAt(offsetOf(position));
  }

  String slice(long from, long to) {
    long end = offsetOf(from) + (to - from);
    if (end <= PAGE_LENGTH) {
      return from == to ? "" : pageOf(from).substring(offsetOf(from), (int) end);
    }
    StringBuilder slice = new StringBuilder();
    for (long position = from; position < to; position++) {
      slice.append(charAt(position));
    }
    return slice.toString();
  }

  /** Returns the position of the next {@code wanted}, line break or NUL, or else the length. */
  long nextStop(long from, char wanted) {
    long position = from;
    while (position < length) {
      String page = pageOf(position);
      for (int i = offsetOf(position); i < page.length(); i++, position++) {
        char c = page.charAt(i);
        if (c == wanted || (c <= '\r' && (c == 0 || Syntax.isLineBreak(c)))) {
          return position;
        }
      }
    }
    return length;
  }

  /** Returns the position of the next line break, or the length if there is none. */
  long lineEnd(long from) {
    long position = from;
    while (position < length && !Syntax.isLineBreak(charAt(position))) {
      position++;
    }
    return position;
  }

  /** Returns the position after the next LF, CRLF or CR, or the length if there is none. */
  long nextLine(long from) {
    long end = lineEnd(from);
    boolean isPair = end + 1 < length && charAt(end) == '\r' && charAt(end + 1) == '\n';
    return Math.min(length, end + (isPair ? 2 : 1));
  }

  private String pageOf(long position) {
    return pages[(int) (position >>> PAGE_BITS)];
  }

  private static int offsetOf(long position) {
    return (int) position & (PAGE_LENGTH - 1);
  }
}
