package dev.bristlecone.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Writes rows in UTF-8, and quotes fields so that a {@link Sheet} reads the same text back. */
public final class RowWriter {
  private final Writer out;
  private final char separator;
  private final String lineBreak;
  private long count;

  public RowWriter(OutputStream out, char separator, String lineBreak) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8.newEncoder()), 1 << 16);
    this.separator = separator;
    this.lineBreak = lineBreak;
  }

  public void writeByteOrderMark() throws IOException {
    out.write(Syntax.BYTE_ORDER_MARK);
  }

  /** Writes a line such as {@code sep=;}, which tells a reader the separator. */
  public void declareSeparator() throws IOException {
    out.write(Syntax.SEP_START + separator + lineBreak);
  }

  /** Writes the text unchanged. The text must include its own line breaks. */
  public void writeAsTyped(String lines) throws IOException {
    out.write(lines);
  }

  public void writeRow(String row) throws IOException {
    count++;
    if (row.length() > Syntax.MAX_ENTRY_LENGTH) {
      throw new IOException("entry " + count + ": longer than " + Syntax.LIMIT);
    } else if (hasHalfPair(row)) {
      throw new IOException("entry " + count + ": half a surrogate pair, which UTF-8 cannot hold");
    }
    out.write(row);
    out.write(lineBreak);
  }

  /** Flushes the buffered text, and leaves the stream open. */
  public void flush() throws IOException {
    out.flush();
  }

  /** Returns whether the text, on a file's first line, could be taken for a {@code sep=} line. */
  public static boolean isLikeDeclaration(String text) {
    return text.regionMatches(true, 0, Syntax.SEP_START, 0, Syntax.SEP_START.length());
  }

  /** Returns the row for an entry, quoted where needed. A null value leaves only the key. */
  public static String entry(String key, char separator, @Nullable String value) {
    String keyField = isLikeDeclaration(key) ? quoted(key) : field(key);
    return value == null ? keyField : keyField + separator + field(value);
  }

  public static String field(String text) {
    return needsQuotes(text) ? quoted(text) : text;
  }

  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /**
   * Returns whether the field must be quoted. Any comma, semicolon or tab requires quotes, not just
   * the file's own separator, so that the reader does not guess the wrong separator.
   */
  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == Syntax.QUOTE || c == 0 || Syntax.isSeparator(c) || Syntax.isLineBreak(c)) {
        return true;
      }
    }
    return text.isEmpty()
        || Syntax.isPadding(text.charAt(0))
        || Syntax.isPadding(text.charAt(text.length() - 1));
  }

  private static boolean hasHalfPair(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return !UTF_8.newEncoder().canEncode(text);
      }
    }
    return false;
  }
}
