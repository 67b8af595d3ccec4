package dev.bristlecone.internal.text;

import java.util.List;

/** A file's characters, in pages: one array would be copied as it grew, and would end at 2³¹. */
final class PagedText {
  private static final int PAGE_BITS = 16;
  static final int PAGE_LENGTH = 1 << PAGE_BITS;

  private final String[] pages;
  final long length;

  /** Every page but the last is full. */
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

  /** Where the character, a line break or a NUL comes next, or the end of the text. */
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

  /** Where the next line break is, or the end of the text. */
  long lineEnd(long from) {
    long position = from;
    while (position < length && !Syntax.isLineBreak(charAt(position))) {
      position++;
    }
    return position;
  }

  /** Where the next line starts, after an LF, CRLF or CR. */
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
