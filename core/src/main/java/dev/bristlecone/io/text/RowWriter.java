package dev.bristlecone.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/** Writes entries so that {@link RowReader} gives the same text back. */
public final class RowWriter {
  private RowWriter() {}

  /** Flushes the stream, and leaves it open. */
  public static void write(OutputStream out, Iterable<? extends Entry<?, ?>> entries)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    long count = 0;
    for (Entry<?, ?> entry : entries) {
      String row = row(requireNonNull(entry.getKey(), "A key must not be null"), entry.getValue());
      count++;
      if (row.length() > Syntax.MAX_ENTRY_LENGTH) {
        throw new IOException(
            "entry "
                + count
                + ": longer than the limit of "
                + Syntax.MAX_ENTRY_LENGTH
                + " characters");
      } else if (row.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
        throw new IOException(
            "entry " + count + ": half a surrogate pair, which UTF-8 cannot hold");
      }
      writer.write(row);
      writer.write('\n');
    }
    writer.flush();
  }

  public static String row(Object key, @Nullable Object value) {
    String text = key.toString();
    String keyField = text.regionMatches(true, 0, "sep=", 0, 4) ? quoted(text) : field(text);
    return value == null ? keyField : keyField + "," + field(value.toString());
  }

  public static String field(String text) {
    return needsQuotes(text) ? quoted(text) : text;
  }

  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Every separator is quoted, not just the comma, so that none can mislead the reader's guess. */
  private static boolean needsQuotes(String text) {
    if (text.isEmpty()
        || Syntax.isPadding(text.charAt(0))
        || Syntax.isPadding(text.charAt(text.length() - 1))) {
      return true;
    }
    return text.chars()
        .anyMatch(
            c ->
                c == Syntax.QUOTE
                    || c == 0
                    || Syntax.isSeparator((char) c)
                    || Syntax.isLineBreak((char) c));
  }
}
