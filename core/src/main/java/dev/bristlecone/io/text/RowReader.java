package dev.bristlecone.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Splits a file into keys and values, passing over blank lines and a {@code sep=} line. */
public final class RowReader {
  private static final int SAMPLE_LENGTH = 200_000;

  /** Where a field lies in the row's text, without its padding. */
  private record Field(int start, int end, boolean isQuoted) {
    boolean isEmpty() {
      return start == end;
    }
  }

  private final LineReader lines;
  private final ArrayDeque<String> sample = new ArrayDeque<>();
  private final char separator;
  private final Doubts doubts;
  private final StringBuilder text = new StringBuilder();
  private int linesTaken;
  private int position;
  private boolean hasMoreColumns;

  /** With no separator given, a {@code sep=} line or the first lines decide. */
  public RowReader(InputStream in, Charset unlessMarked, @Nullable Character given)
      throws IOException {
    lines = new LineReader(in, unlessMarked);
    Character declared = readSample();
    Character known = given != null ? given : declared;
    SeparatorGuess guess =
        known != null ? new SeparatorGuess(known, null) : SeparatorGuess.of(List.copyOf(sample));
    separator = guess.separator();
    doubts = new Doubts(guess, known == null);
  }

  static boolean isBlank(String line) {
    return line.chars().allMatch(c -> Syntax.isPadding((char) c) || Syntax.isSeparator((char) c));
  }

  public char separator() {
    return separator;
  }

  /** Complete once the last row has been read. */
  public List<String> warnings() {
    return doubts.warnings();
  }

  /** Null at the end of the file. */
  public @Nullable Row next() throws IOException {
    for (String line = takeLine(); line != null; line = takeLine()) {
      Row row = isBlank(line) ? null : parse(line);
      if (row != null && (row.key() != null || row.value() != null)) {
        doubts.consider(row, hasMoreColumns);
        return row;
      }
    }
    return null;
  }

  /** Returns the separator that the file declares, if it does. */
  private @Nullable Character readSample() throws IOException {
    Character declared = null;
    for (int length = 0; length < SAMPLE_LENGTH; ) {
      String line = lines.next();
      if (line == null) {
        break;
      }
      Matcher sepLine = Syntax.SEP_LINE.matcher(line).region(0, Syntax.contentLength(line));
      if (sample.isEmpty() && isBlank(line)) {
        linesTaken++;
      } else if (sample.isEmpty() && declared == null && sepLine.matches()) {
        declared = sepLine.group(1).charAt(0);
        linesTaken++;
      } else {
        sample.add(line);
        length += line.length();
      }
    }
    return declared;
  }

  private @Nullable String takeLine() throws IOException {
    linesTaken++;
    return sample.isEmpty() ? lines.next() : sample.remove();
  }

  private Row parse(String firstLine) throws IOException {
    int line = linesTaken;
    text.setLength(0);
    text.append(firstLine);
    position = 0;
    hasMoreColumns = false;
    Field key = readField();
    Field value = null;
    while (position < text.length() && text.charAt(position++) == separator) {
      Field field = readField();
      if (value == null) {
        value = field;
      } else if (!field.isEmpty()) {
        // Further columns are part of the value, as typed.
        value = new Field(value.start, field.end, false);
        hasMoreColumns = true;
      }
    }
    return new Row(
        line, text.substring(0, Syntax.contentLength(text)), contentOf(key), contentOf(value));
  }

  /** Stops at the separator or line break after the field. */
  private Field readField() throws IOException {
    skipPadding();
    int start = position;
    if (position < text.length() && text.charAt(position) == Syntax.QUOTE) {
      int opened = linesTaken;
      skipQuoted();
      int end = position;
      skipPadding();
      if (isAtFieldEnd()) {
        return new Field(start, end, true);
      } else if (linesTaken > opened) {
        // What seemed to close it opens a field of a later line.
        throw unclosedQuote(opened, "");
      }
    }
    for (; !isAtFieldEnd(); position++) {
      if (text.charAt(position) == 0) {
        throw new IOException(
            "line "
                + linesTaken
                + ": a NUL character outside quotes; the file is not text, or is UTF-16 with no byte-order mark and needs its encoding named");
      }
    }
    int end = position;
    while (end > start && Syntax.isPadding(text.charAt(end - 1))) {
      end--;
    }
    return new Field(start, end, false);
  }

  private void skipQuoted() throws IOException {
    int opened = linesTaken;
    boolean inside = false;
    while (inside || (position < text.length() && text.charAt(position) == Syntax.QUOTE)) {
      if (position == text.length()) {
        String more = takeLine();
        if (more == null) {
          throw unclosedQuote(opened, "");
        } else if (text.length() + Syntax.contentLength(more) > Syntax.MAX_ENTRY_LENGTH) {
          throw unclosedQuote(
              opened, " within the limit of " + Syntax.MAX_ENTRY_LENGTH + " characters");
        }
        text.append(more);
      }
      inside ^= text.charAt(position++) == Syntax.QUOTE;
    }
  }

  private void skipPadding() {
    while (!isAtFieldEnd() && Syntax.isPadding(text.charAt(position))) {
      position++;
    }
  }

  private boolean isAtFieldEnd() {
    return position == text.length()
        || text.charAt(position) == separator
        || Syntax.isLineBreak(text.charAt(position));
  }

  private @Nullable String contentOf(@Nullable Field field) {
    if (field == null || field.isEmpty()) {
      return null;
    }
    return field.isQuoted
        ? text.substring(field.start + 1, field.end - 1).replace("\"\"", "\"")
        : text.substring(field.start, field.end);
  }

  private static IOException unclosedQuote(int line, String detail) {
    return new IOException("line " + line + ": a quote opens here and is not closed" + detail);
  }
}
