package dev.bristlecone.io.text;

import org.jspecify.annotations.Nullable;

/** Where a field lies, with its quotes and without its padding. */
record Field(long start, long end, boolean isQuoted) {
  boolean isEmpty() {
    return start == end;
  }

  /** Null if there is nothing, not even quotes. */
  @Nullable String contentIn(Text text) {
    if (isQuoted) {
      return text.slice(start + 1, end - 1).replace("\"\"", "\"");
    }
    return isEmpty() ? null : text.slice(start, end);
  }
}
