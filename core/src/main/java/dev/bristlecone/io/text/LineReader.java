package dev.bristlecone.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decodes bytes into lines, strictly, so that a fault can be named with its line. */
final class LineReader {
  private static final int BUFFER_SIZE = 1 << 16;

  /** UTF-32 comes first, as one of its marks starts with one of UTF-16's. */
  private static final List<Charset> MARKED =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")
          .map(Charset::forName)
          .toList();

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private boolean inputEnded;
  private boolean flushed;
  private int linesRead;

  LineReader(InputStream in, Charset unlessMarked) throws IOException {
    this.in = in;
    bytes.put(in.readNBytes(4)).flip();
    decoder = skipMark(unlessMarked).newDecoder();
  }

  private Charset skipMark(Charset unlessMarked) {
    for (Charset charset : MARKED) {
      ByteBuffer mark = charset.encode("\uFEFF");
      if (bytes.remaining() >= mark.remaining() && bytes.slice(0, mark.remaining()).equals(mark)) {
        bytes.position(mark.remaining());
        return charset;
      }
    }
    return unlessMarked;
  }

  /** The next line with its LF, CRLF or CR, or null at the end. */
  @Nullable String next() throws IOException {
    StringBuilder line = new StringBuilder();
    while (hasChar(linesRead + 1)) {
      char c = chars.get();
      line.append(c);
      if (Syntax.isLineBreak(c)) {
        if (c == '\r' && hasChar(linesRead + 2) && chars.get(chars.position()) == '\n') {
          line.append(chars.get());
        }
        break;
      } else if (line.length() > Syntax.MAX_ENTRY_LENGTH) {
        throw new IOException(
            "line "
                + (linesRead + 1)
                + ": longer than the limit of "
                + Syntax.MAX_ENTRY_LENGTH
                + " characters");
      }
    }
    linesRead++;
    return line.isEmpty() ? null : line.toString();
  }

  /** A fault is raised only once all the text before it has been taken, so its line is known. */
  private boolean hasChar(int line) throws IOException {
    while (!chars.hasRemaining()) {
      if (flushed) {
        return false;
      }
      CoderResult result = decoder.decode(bytes, chars.clear(), inputEnded);
      if (inputEnded && result.isUnderflow() && chars.position() == 0) {
        // A decoder may have held back its last characters.
        result = decoder.flush(chars);
        flushed = true;
      }
      if (chars.flip().hasRemaining()) {
        break;
      } else if (result.isError()) {
        throw new IOException(
            String.format(
                Locale.ROOT,
                "line %d: byte 0x%02X is not valid %s; name the file's encoding, such as windows-1252, or save it as UTF-8",
                line,
                bytes.get(),
                decoder.charset()));
      } else if (inputEnded) {
        return false;
      }
      int count = in.read(bytes.compact().array(), bytes.position(), bytes.remaining());
      inputEnded = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
    }
    return true;
  }
}
