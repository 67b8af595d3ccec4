package dev.bristlecone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How to read the files of any command. */
final class InputOptions {
  static final String FILE = "A table or an entry file, or - for standard input.";

  enum KeyKind {
    NUMBER,
    TEXT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--keys",
      paramLabel = "number|text",
      description = "How to compare keys. Default: as numbers if most are.")
  private @Nullable KeyKind keys;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      converter = SeparatorConverter.class,
      description = "One character, or comma, semicolon or tab. Default: guessed.")
  private @Nullable Character separator;

  @Option(
      names = "--table",
      description =
          "Keep every row and cell. Default: if all rows have the same number of fields, three or more.")
  private boolean table;

  @Option(
      names = "--header",
      negatable = true,
      description =
          "Whether the first row is a header, which a table keeps on top and an entry file drops. Default: in a table, unless its key is a number among numbers.")
  private @Nullable Boolean header;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = CharsetConverter.class,
      description = "For a file with no byte-order mark. Default: UTF-8.")
  private Charset encoding = UTF_8;

  @Option(names = "--strict", description = "Fail, with no output, if a line is skipped.")
  private boolean strict;

  Source read(String file) throws Trouble {
    return Source.read(file, encoding, separator);
  }

  Input load(String file) throws Trouble {
    return loadAll(List.of(file)).get(0);
  }

  List<Input> loadAll(List<String> files) throws Trouble {
    if (Collections.frequency(files, Source.STANDARD_STREAM) > 1) {
      throw new Trouble("standard input can be read only once");
    }
    List<Source> sources = new ArrayList<>();
    for (String file : files) {
      sources.add(read(file));
    }
    List<Input> inputs = Input.settle(sources, table, header, keys);
    inputs.forEach(this::warnOfDoubts);
    return inputs;
  }

  /** Reports each row that repeats a key or has no usable one, and fails if that is not allowed. */
  void skipAllButEntries(List<Input> inputs) throws Trouble {
    long skipped = 0;
    for (Input input : inputs) {
      int firstEntry = input.entries().findFirst().orElse(input.rows.size());
      for (int row : input.notEntries().toArray()) {
        Console.report(
            input.name
                + ": line "
                + input.rows.line(row)
                + " skipped: "
                + input.reason(row, row < firstEntry));
        skipped++;
      }
    }
    if (strict && skipped > 0) {
      throw new Trouble("stopped by --strict; lines skipped: " + skipped);
    }
  }

  private void warnOfDoubts(Input input) {
    // That every row has as many fields settles the separator.
    if (!Layout.isEvenTable(input.rows)) {
      input.sheet.doubts.aboutSeparator().forEach(input::warn);
    }
    if (input.hasSecondHeader()) {
      input.warn(
          "line "
              + input.rows.line(input.topRows - 1)
              + " was taken as a header too, since the one above it has gaps");
    }
    if (input.isTable) {
      return;
    } else if (input.sheet.doubts.isLikeUnevenTable()) {
      input.warn(
          "its rows differ in their number of fields, so all after the first were taken as one value; --table keeps them apart");
    }
    if (header == null && !input.isNumeric() && HeaderGuess.startsWithHeader(input.rows)) {
      input.warn(
          "line "
              + input.rows.line(0)
              + " looks like a header, but was taken as an entry; --table keeps it on top, and --no-header says that it is none");
    }
  }

  static final class SeparatorConverter implements ITypeConverter<Character> {
    @Override
    public Character convert(String text) {
      return switch (text) {
        case "comma" -> ',';
        case "semicolon" -> ';';
        case "tab", "\\t" -> '\t';
        default -> {
          if (!text.matches("[^\"\r\n]") || text.length() > 1) {
            throw new TypeConversionException(
                "expected comma, semicolon, tab, or one character that is not a quote");
          }
          yield text.charAt(0);
        }
      };
    }
  }

  static final class CharsetConverter implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("unknown encoding " + name);
      }
    }
  }
}
