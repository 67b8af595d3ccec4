package dev.bristlecone.cli;

import dev.bristlecone.internal.text.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The contents of a file or of standard input, with the name to use for it in messages. */
record InputSource(String name, Sheet sheet) {
  static final String STANDARD_STREAM = "-";

  static InputSource read(String file, Charset charset, @Nullable Character separator)
      throws CommandException {
    boolean isStandard = file.equals(STANDARD_STREAM);
    String name = isStandard ? "standard input" : file;
    try (InputStream in = isStandard ? System.in : Files.newInputStream(pathOf(file))) {
      return new InputSource(name, new Sheet(in, charset, separator));
    } catch (IOException e) {
      throw new CommandException(name, e);
    }
  }

  static Path pathOf(String file) throws CommandException {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new CommandException(file + ": not a file name that this locale can express");
    }
  }
}
