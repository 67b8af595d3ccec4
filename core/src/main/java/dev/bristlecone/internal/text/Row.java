package dev.bristlecone.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line, or more if quotes hold a line break. An entry file sees a key and a value in it. */
public final class Row {
  /** Where a field lies, with its quotes and without its padding. */
  record Field(long start, long end, boolean isQuoted) {
    /** Null if there is nothing, not even quotes. */
    @Nullable String contentIn(PagedText text) {
      if (isQuoted) {
        return text.slice(start + 1, end - 1).replace("\"\"", "\"");
      }
      return start == end ? null : text.slice(start, end);
    }
  }

  private final PagedText text;
  private final int line;
  private final List<Field> fields;
  final long start;

  /** Before the line break. */
  final long end;

  Row(PagedText text, int line, long start, long end, List<Field> fields) {
    this.text = text;
    this.line = line;
    this.start = start;
    this.end = end;
    this.fields = fields;
  }

  /** The number of its first line. */
  public int line() {
    return line;
  }

  /** As typed. */
  public String text() {
    return text.slice(start, end);
  }

  /** Null if there is nothing before the separator. */
  public @Nullable String key() {
    return fields.get(0).contentIn(text);
  }

  /** Null if there is nothing after the key. Further columns are part of it, as typed. */
  public @Nullable String value() {
    int last = lastFilled();
    if (last <= 1) {
      return last == 1 ? fields.get(1).contentIn(text) : null;
    }
    return text.slice(fields.get(1).start(), fields.get(last).end());
  }

  /** A field as a table sees it: empty if there is none. */
  public String cell(int index) {
    return index < width() ? requireNonNullElse(fields.get(index).contentIn(text), "") : "";
  }

  public List<String> cells() {
    return IntStream.range(0, width()).mapToObj(this::cell).toList();
  }

  /** How many fields there are, empty last ones included. */
  public int width() {
    return fields.size();
  }

  /** Whether a space follows each separator but the first, as one follows a comma in a sentence. */
  public boolean isProse() {
    for (int i = lastFilled(); i >= 2; i--) {
      if (text.charAt(fields.get(i).start() - 1) != ' ') {
        return false;
      }
    }
    return true;
  }

  /** The index of the last field that is not empty, or -1. */
  public int lastFilled() {
    int last = fields.size() - 1;
    while (last >= 0 && fields.get(last).start == fields.get(last).end) {
      last--;
    }
    return last;
  }

  /** Whether it has only padding and separators, the file's own or others. */
  boolean isBlank() {
    long position = start;
    while (position < end && Syntax.isBlank(text.charAt(position))) {
      position++;
    }
    return position == end || lastFilled() < 0;
  }
}
