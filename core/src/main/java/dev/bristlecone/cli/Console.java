package dev.bristlecone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bristlecone.internal.text.AtomicFile.Content;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Serial;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Writes to standard output and standard error in UTF-8, whatever the locale. Unlike {@code
 * System.out}, it throws if writing to standard output fails.
 */
final class Console {
  private static final int LONGEST_REPORT = 500;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);
  private static final PrintWriter ERRORS =
      new PrintWriter(new FileOutputStream(FileDescriptor.err), false, UTF_8);

  private Console() {}

  /**
   * Thrown when the program that reads standard output has closed the pipe, as {@code head} does
   * once it has enough lines.
   */
  static final class ReaderGone extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;
  }

  /**
   * Returns standard error. It is buffered, because a large file may cause a message for every
   * line, so it must be flushed before the program exits.
   */
  static PrintWriter errors() {
    return ERRORS;
  }

  static void print(String text) throws CommandException {
    write(out -> out.write(text.getBytes(UTF_8)));
  }

  static void write(Content output) throws CommandException {
    ERRORS.flush();
    try {
      output.writeTo(OUT);
    } catch (IOException e) {
      if (isBrokenPipe(e)) {
        throw new ReaderGone();
      }
      throw new CommandException("standard output", e);
    }
  }

  /**
   * The JDK has no exception class for a broken pipe, only the operating system's message in the
   * user's language. So this method breaks a pipe of its own, and compares the two messages. That
   * cannot work on Windows, where Java's own pipes are sockets, so the method also accepts any
   * message that contains "pipe".
   */
  private static boolean isBrokenPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException broken) {
      if (message.equals(broken.getMessage())) {
        return true;
      }
    }
    return message.contains("pipe");
  }

  /**
   * Prints the message as one line on standard error. Cuts the middle out of a long message, and
   * escapes control characters, since a quoted key may contain line breaks or terminal codes.
   */
  static void report(String message) {
    int half = LONGEST_REPORT / 2;
    int rest = message.length() - half;
    String line =
        rest <= half ? message : message.substring(0, half) + "…" + message.substring(rest);
    ERRORS.println(visible(line));
  }

  static String visible(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(
            match -> String.format(Locale.ROOT, "\\\\u%04X", (int) match.group().charAt(0)));
  }
}
