package dev.bristlecone.internal.text;

import dev.bristlecone.internal.text.Row.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Splits text into rows and fields. All the rules for reading quotes are in this class. */
final class Tokenizer {
  /** Used while the separator is still unknown: any comma, semicolon or tab then ends a field. */
  private static final int ANY_SEPARATOR = -1;

  private final PagedText text;
  private final int separator;
  private final long limit;
  private long position;
  private int line;
  private boolean ignoresQuotedSpaces;

  /** The line on which the latest multi-line quoted field started, for error messages. */
  private int spanningQuoteLine;

  Tokenizer(PagedText text, char separator, long from, int line, boolean ignoresQuotedSpaces) {
    this(text, separator, from, text.length);
    this.line = line;
    this.ignoresQuotedSpaces = ignoresQuotedSpaces;
  }

  private Tokenizer(PagedText text, int separator, long from, long to) {
    this.text = text;
    this.separator = separator;
    position = from;
    limit = to;
  }

  /**
   * Returns a range of the text with each quoted field replaced by its opening quote, so that
   * separators inside quotes do not affect {@link SeparatorGuess}.
   */
  static String outsideQuotes(PagedText text, long from, long to) {
    Tokenizer any = new Tokenizer(text, ANY_SEPARATOR, from, to);
    StringBuilder outside = new StringBuilder();
    while (any.hasNext()) {
      long start = any.position;
      any.skipPadding();
      if (any.isAt(Syntax.QUOTE)) {
        outside.append(text.slice(start, any.position + 1));
        any.skipQuoted();
      } else {
        while (!any.isAtFieldEnd()) {
          any.position++;
        }
        any.position = Math.min(to, any.position + 1);
        outside.append(text.slice(start, any.position));
      }
    }
    return outside.toString();
  }

  boolean hasNext() {
    return position < limit;
  }

  Row nextRow() throws IOException {
    long start = position;
    int firstLine = line;
    List<Field> fields = new ArrayList<>();
    while (true) {
      fields.add(nextField());
      if (position - start > Syntax.MAX_ENTRY_LENGTH) {
        throw unclosedQuote(spanningQuoteLine, " within " + Syntax.LIMIT);
      } else if (!isAt(separator)) {
        break;
      }
      position++;
    }
    Row row = new Row(text, firstLine, start, position, fields);
    position = text.nextLine(position);
    line++;
    return row;
  }

  /** Reads one field, and stops at the separator or line break after it. */
  Field nextField() throws IOException {
    skipPadding();
    long start = position;
    if (isAt(Syntax.QUOTE)) {
      int opened = line;
      boolean isClosed = skipQuoted();
      long end = position;
      spanningQuoteLine = line > opened ? opened : spanningQuoteLine;
      skipPadding();
      if (isClosed && isAtFieldEnd()) {
        return new Field(start, end, true, ignoresQuotedSpaces);
      } else if (!isClosed || line > opened) {
        // If the closing quote is on a later line and text follows it, that quote most likely opens
        // another field, and this field was never closed.
        throw unclosedQuote(opened, "");
      }
    }
    position = text.nextStop(position, (char) separator);
    if (!isAtFieldEnd()) {
      String causes = "not text, or is UTF-16 with no byte-order mark and needs its encoding named";
      throw new EncodingException(
          "line " + line + ": a NUL character outside quotes; the file is " + causes);
    }
    long end = position;
    while (end > start && Syntax.isPadding(text.charAt(end - 1))) {
      end--;
    }
    return new Field(start, end, false, false);
  }

  /**
   * Moves past a quoted field, and returns whether its closing quote was found. A doubled quote
   * needs no special case: it closes the field and opens it again.
   */
  private boolean skipQuoted() {
    boolean inside = false;
    char previous = Syntax.QUOTE;
    while (inside ? hasNext() : isAt(Syntax.QUOTE)) {
      char c = text.charAt(position++);
      inside ^= c == Syntax.QUOTE;
      line += Syntax.startsLineBreak(previous, c) ? 1 : 0;
      previous = c;
    }
    return !inside;
  }

  private void skipPadding() {
    while (!isAtFieldEnd() && Syntax.isPadding(text.charAt(position))) {
      position++;
    }
  }

  private boolean isAt(int c) {
    return hasNext() && text.charAt(position) == c;
  }

  private boolean isAtFieldEnd() {
    if (!hasNext()) {
      return true;
    }
    char c = text.charAt(position);
    return Syntax.isLineBreak(c)
        || (separator == ANY_SEPARATOR ? Syntax.isSeparator(c) : c == separator);
  }

  private static IOException unclosedQuote(int line, String detail) {
    return new IOException("line " + line + ": a quote opens here and is not closed" + detail);
  }
}
