package dev.bristlecone.internal.text;

import java.io.IOException;
import java.io.Serial;

/**
 * Thrown when a file seems to be in a different encoding from the one it was read in. The command
 * line checks for this type to suggest {@code --encoding}.
 */
public final class EncodingException extends IOException {
  @Serial private static final long serialVersionUID = 1;

  EncodingException(String message) {
    super(message);
  }
}
