package dev.bristlecone.internal.text;

import java.io.IOException;
import java.io.Serial;

/** A fault that naming the file's encoding may mend. */
public final class EncodingException extends IOException {
  @Serial private static final long serialVersionUID = 1;

  EncodingException(String message) {
    super(message);
  }
}
