package dev.bristlecone.cli;

import dev.bristlecone.io.text.Row;
import dev.bristlecone.io.text.RowReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of one input, read whole, since what most keys look like decides how each is read. */
record Source(String name, char separator, List<Row> rows, List<String> warnings) {
  static final String STANDARD_STREAM = "-";

  static Source read(String file, Charset charset, @Nullable Character separator, boolean hasHeader)
      throws Trouble {
    boolean isStandard = file.equals(STANDARD_STREAM);
    String name = isStandard ? "standard input" : file;
    try (InputStream in = isStandard ? System.in : Files.newInputStream(pathOf(file))) {
      RowReader reader = new RowReader(in, charset, separator);
      if (hasHeader) {
        reader.next();
      }
      List<Row> rows = new ArrayList<>();
      for (Row row = reader.next(); row != null; row = reader.next()) {
        rows.add(row);
      }
      return new Source(name, reader.separator(), rows, reader.warnings());
    } catch (IOException e) {
      throw new Trouble(name, e);
    }
  }

  static Path pathOf(String file) throws Trouble {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new Trouble(file + ": not a file name that this locale can express");
    }
  }

  List<String> keys() {
    return rows.stream().map(Row::key).filter(Objects::nonNull).toList();
  }
}
