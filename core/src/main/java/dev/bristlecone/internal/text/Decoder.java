package dev.bristlecone.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Decodes a stream of bytes into a {@link PagedText}. Throws for invalid bytes, where a {@code
 * Reader} would replace them, and counts lines so that the exception can name the line.
 */
final class Decoder {
  /**
   * The charsets that a byte-order mark can select. UTF-32 comes first, because the mark of
   * UTF-32LE starts with the mark of UTF-16LE.
   */
  private static final List<Charset> MARKED =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")
          .map(Charset::forName)
          .toList();

  final boolean hasByteOrderMark;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(PagedText.PAGE_LENGTH);
  private final CharBuffer chars = CharBuffer.allocate(PagedText.PAGE_LENGTH);
  private final StringBuilder page = new StringBuilder();
  private final List<String> pages = new ArrayList<>();
  private int line = 1;
  private int lineLength;
  private char previous;

  Decoder(InputStream in, Charset unlessMarked) throws IOException {
    this.in = in;
    bytes.put(in.readNBytes(4)).flip();
    decoder = skipMark(unlessMarked).newDecoder();
    hasByteOrderMark = bytes.position() > 0;
  }

  /**
   * Skips any byte-order mark and returns its charset, or {@code unlessMarked} if there is none.
   */
  private Charset skipMark(Charset unlessMarked) {
    for (Charset charset : MARKED) {
      ByteBuffer mark = charset.encode(String.valueOf(Syntax.BYTE_ORDER_MARK));
      if (bytes.remaining() >= mark.remaining() && bytes.slice(0, mark.remaining()).equals(mark)) {
        bytes.position(mark.remaining());
        return charset;
      }
    }
    return unlessMarked;
  }

  PagedText readAll() throws IOException {
    for (int count = 0; count >= 0; ) {
      count = in.read(bytes.compact().array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + Math.max(0, count)).flip();
      decode(count < 0);
    }
    // A decoder may have held back its last characters.
    decoder.flush(chars);
    keepChars();
    pages.add(page.toString());
    return new PagedText(pages);
  }

  private void decode(boolean isLast) throws IOException {
    CoderResult result;
    do {
      result = decoder.decode(bytes, chars, isLast);
      keepChars();
    } while (result.isOverflow());
    if (result.isError()) {
      String fault = "byte 0x%02X is not valid %s".formatted(bytes.get(), decoder.charset());
      String remedy = "name the file's encoding, such as windows-1252, or save it as UTF-8";
      throw new EncodingException("line " + line + ": " + fault + "; " + remedy);
    }
  }

  private void keepChars() throws IOException {
    char[] decoded = chars.array();
    for (int i = 0; i < chars.position(); i++) {
      count(decoded[i]);
    }
    page.append(decoded, 0, chars.position());
    chars.clear();
    if (page.length() >= PagedText.PAGE_LENGTH) {
      pages.add(page.substring(0, PagedText.PAGE_LENGTH));
      page.delete(0, PagedText.PAGE_LENGTH);
    }
  }

  private void count(char c) throws IOException {
    if (Syntax.isLineBreak(c)) {
      line += Syntax.startsLineBreak(previous, c) ? 1 : 0;
      lineLength = 0;
    } else if (++lineLength > Syntax.MAX_ENTRY_LENGTH) {
      throw new IOException("line " + line + ": longer than " + Syntax.LIMIT);
    }
    previous = c;
  }
}
