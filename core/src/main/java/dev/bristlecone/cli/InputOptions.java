package dev.bristlecone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that control how files are read, which all commands share. Also loads the files. */
final class InputOptions {
  static final String FILE = "A table or an entry file, or - for standard input.";

  enum KeyKind {
    NUMBER,
    TEXT
  }

  enum Decimal {
    POINT,
    COMMA
  }

  @Option(
      names = "--keys",
      paramLabel = "number|text",
      description = "How to compare keys. Default: as numbers if most are.")
  @Nullable KeyKind keys;

  @Option(names = "--decimal", paramLabel = "point|comma", description = "Default: guessed.")
  @Nullable Decimal decimal;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "One character, or comma, semicolon or tab. Default: guessed.")
  private @Nullable Character separator;

  @Option(names = "--table", description = "Keep every row. Default: if most have three cells.")
  boolean table;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row is a header, which a table keeps and entries drop.")
  @Nullable Boolean header;

  @Option(names = "--no-footer", description = "Sort the last lines too, whatever they look like.")
  boolean noFooter;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Default: UTF-8, or as marked.")
  private Charset encoding = UTF_8;

  @Option(names = "--strict", description = "Fail, with no output, if a line is skipped.")
  private boolean strict;

  InputSource read(String file) throws CommandException {
    return InputSource.read(file, encoding, separator);
  }

  List<Input> load(String... files) throws CommandException {
    return settle(readAll(files));
  }

  /** Loads two files as {@link #load} does, but also ignores the spaces just inside quotes. */
  List<Input> loadToCompare(String older, String newer) throws CommandException {
    List<InputSource> sources = readAll(older, newer);
    sources.forEach(source -> source.sheet().rows.ignoreQuotedSpaces());
    return settle(sources);
  }

  private List<InputSource> readAll(String... files) throws CommandException {
    if (Collections.frequency(List.of(files), InputSource.STANDARD_STREAM) > 1) {
      throw new CommandException("standard input can be read only once");
    }
    List<InputSource> sources = new ArrayList<>();
    for (String file : files) {
      sources.add(read(file));
    }
    return sources;
  }

  private List<Input> settle(List<InputSource> sources) {
    List<Input> inputs = Input.settle(sources, this);
    inputs.forEach(input -> input.warnings(this).forEach(input::warn));
    return inputs;
  }

  /**
   * Reports each row that is skipped because its key is unusable or repeated.
   *
   * @throws CommandException if any row is skipped and {@code --strict} was given
   */
  void reportSkippedRows(List<Input> inputs) throws CommandException {
    long skipped = 0;
    for (Input input : inputs) {
      int firstEntry = input.entries().findFirst().orElse(input.rows.size());
      for (int row : input.notEntries().toArray()) {
        String reason = input.reason(row, row < firstEntry);
        Console.report(input.name + ": line " + input.rows.line(row) + " skipped: " + reason);
        skipped++;
      }
    }
    if (strict && skipped > 0) {
      throw new CommandException("stopped by --strict; lines skipped: " + skipped);
    }
  }

  static Character separatorNamed(String name) {
    String text =
        Map.of("comma", ",", "semicolon", ";", "tab", "\t", "\\t", "\t").getOrDefault(name, name);
    if (!text.matches("[^\"\r\n]") || text.length() > 1) {
      throw new TypeConversionException(
          "expected comma, semicolon, tab, or one character that is not a quote");
    }
    return text.charAt(0);
  }

  static Charset charsetNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException("unknown encoding " + name);
    }
  }
}
