package dev.bristlecone.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Decodes a stream of bytes into a {@link PagedText}. Throws for invalid bytes. It also throws for
 * a line that is too long, so that an endless stream without line breaks cannot fill the memory.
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

  private final CharsetDecoder decoder;
  private final Reader reader;
  private int line = 1;
  private int lineLength;
  private char previous;

  Decoder(InputStream in, Charset unlessMarked) throws IOException {
    ByteBuffer start = ByteBuffer.wrap(in.readNBytes(4));
    decoder = skipMark(start, unlessMarked).newDecoder();
    hasByteOrderMark = start.position() > 0;
    PushbackInputStream rest = new PushbackInputStream(in, 4);
    rest.unread(start.array(), start.position(), start.remaining());
    // A reader replaces invalid bytes if it is given a charset, but reports them with a decoder.
    reader = new InputStreamReader(rest, decoder);
  }

  /**
   * Skips any byte-order mark and returns its charset, or {@code unlessMarked} if there is none.
   */
  private static Charset skipMark(ByteBuffer bytes, Charset unlessMarked) {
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
    List<String> pages = new ArrayList<>();
    CharBuffer page = CharBuffer.allocate(PagedText.PAGE_LENGTH);
    try {
      while (reader.read(page) >= 0) {
        if (!page.hasRemaining()) {
          pages.add(take(page));
        }
      }
    } catch (CharacterCodingException invalid) {
      String remedy = "name the file's encoding, such as windows-1252, or save it as UTF-8";
      throw new EncodingException(
          "the file has bytes that are not valid " + decoder.charset() + "; " + remedy);
    }
    // The reader does not ask for a last character that the decoder has held back.
    decoder.decode(ByteBuffer.allocate(0), page, true);
    decoder.flush(page);
    pages.add(take(page));
    return new PagedText(pages);
  }

  private String take(CharBuffer page) throws IOException {
    String text = page.flip().toString();
    page.clear();
    for (int i = 0; i < text.length(); i++) {
      count(text.charAt(i));
    }
    return text;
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
