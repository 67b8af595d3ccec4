package dev.bristlecone.cli;

import dev.bristlecone.internal.text.EncodingException;
import java.io.IOException;
import java.io.Serial;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/**
 * A failure that the user can fix, such as a missing file. {@link Main} prints the message as one
 * line, with no stack trace.
 */
final class CommandException extends Exception {
  @Serial private static final long serialVersionUID = 1;

  CommandException(String message) {
    super(message);
  }

  CommandException(String file, IOException cause) {
    super(file + ": " + describe(cause), cause);
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof EncodingException) {
      return cause.getMessage() + " (see --encoding)";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, cause.toString());
  }
}
