package dev.bristlecone.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a file, split into fields. A row spans several lines if a quoted field contains a
 * line break. An entry file reads a row through {@link #key} and {@link #value}, and a table reads
 * it through {@link #cells}.
 */
public final class Row {
  /**
   * The position of a field in the text, including its quotes but not the spaces around it.
   *
   * @param ignoresSpaces whether to remove the spaces just inside the quotes too
   */
  record Field(long start, long end, boolean isQuoted, boolean ignoresSpaces) {
    /** Returns the field's text with quoting removed, or null if it is empty and unquoted. */
    @Nullable String contentIn(PagedText text) {
      if (isQuoted) {
        long from = start + 1;
        long to = end - 1;
        while (ignoresSpaces && from < to && isSpace(text.charAt(from))) {
          from++;
        }
        while (ignoresSpaces && from < to && isSpace(text.charAt(to - 1))) {
          to--;
        }
        return text.slice(from, to).replace("\"\"", "\"");
      }
      return start == end ? null : text.slice(start, end);
    }

    private static boolean isSpace(char c) {
      return Syntax.isPadding(c) && !Syntax.isLineBreak(c);
    }
  }

  private final PagedText text;
  private final int line;
  private final List<Field> fields;
  final long start;

  /** The position just after the row's last character, where its line break starts. */
  final long end;

  Row(PagedText text, int line, long start, long end, List<Field> fields) {
    this.text = text;
    this.line = line;
    this.start = start;
    this.end = end;
    this.fields = fields;
  }

  /** Returns the number of the row's first line, counted from 1. */
  public int line() {
    return line;
  }

  /** Returns the row exactly as it is in the file, without the final line break. */
  public String text() {
    return text.slice(start, end);
  }

  /** Returns the first field, or null if there is nothing before the separator. */
  public @Nullable String key() {
    return fields.get(0).contentIn(text);
  }

  /**
   * Returns what follows the key, or null if nothing does. A single field is returned without its
   * quotes. Several fields are returned exactly as they are in the file, so the value of {@code
   * 1,a,"b"} is {@code a,"b"}.
   */
  public @Nullable String value() {
    int last = lastFilled();
    if (last <= 1) {
      return last == 1 ? fields.get(1).contentIn(text) : null;
    }
    return text.slice(fields.get(1).start(), fields.get(last).end());
  }

  /** Returns a field without its quotes, or the empty string if the field is empty or missing. */
  public String cell(int index) {
    return index < width() ? requireNonNullElse(fields.get(index).contentIn(text), "") : "";
  }

  public List<String> cells() {
    return IntStream.range(0, width()).mapToObj(this::cell).toList();
  }

  /** Returns whether the first field starts with {@code #}, as a comment does. */
  public boolean startsWithHash() {
    return cell(0).startsWith("#");
  }

  /** Returns the number of fields, including empty ones at the end. */
  public int width() {
    return fields.size();
  }

  /**
   * Returns whether the value reads as one phrase and not as columns, which is when a space follows
   * each separator in it. True for {@code 100,Salt, Smoke} and for any row of one or two fields,
   * and false for {@code 100,Salt,Smoke}.
   */
  public boolean isProse() {
    for (int i = lastFilled(); i >= 2; i--) {
      if (text.charAt(fields.get(i).start() - 1) != ' ') {
        return false;
      }
    }
    return true;
  }

  /** Returns the index of the last field that is not empty, or -1. A quoted field always counts. */
  public int lastFilled() {
    int last = fields.size() - 1;
    while (last >= 0 && fields.get(last).start == fields.get(last).end) {
      last--;
    }
    return last;
  }

  /**
   * Returns whether the row has only spaces and separators. Commas, semicolons and tabs all count,
   * whichever separator the file uses.
   */
  boolean isBlank() {
    long position = start;
    while (position < end && Syntax.isBlank(text.charAt(position))) {
      position++;
    }
    return position == end || lastFilled() < 0;
  }
}
