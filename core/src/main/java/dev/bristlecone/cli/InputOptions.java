package dev.bristlecone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bristlecone.io.text.EntryParser;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How to read the files of any command. */
final class InputOptions {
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

  @Option(names = "--header", description = "The first line that is not blank is a header.")
  private boolean header;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = CharsetConverter.class,
      description = "For a file with no byte-order mark. Default: UTF-8.")
  private Charset encoding = UTF_8;

  @Option(names = "--strict", description = "Fail, with no output, if a line is skipped.")
  private boolean strict;

  boolean dropsHeader() {
    return header;
  }

  Input load(String file) throws Trouble {
    return loadAll(List.of(file)).get(0);
  }

  /** The files share one kind of key, so that they can be compared. */
  List<Input> loadAll(List<String> files) throws Trouble {
    if (Collections.frequency(files, Source.STANDARD_STREAM) > 1) {
      throw new Trouble("standard input can be read only once");
    }
    List<Source> sources = new ArrayList<>();
    for (String file : files) {
      sources.add(Source.read(file, encoding, separator, header));
    }
    boolean numeric = keys == null ? mostKeysAreNumbers(sources) : keys == KeyKind.NUMBER;
    List<Input> inputs = sources.stream().map(source -> parse(source, numeric)).toList();
    int skipped = inputs.stream().mapToInt(Input::skipped).sum();
    if (strict && skipped > 0) {
      throw new Trouble("stopped by --strict; lines skipped: " + skipped);
    }
    return inputs;
  }

  private static boolean mostKeysAreNumbers(List<Source> sources) {
    return sources.stream()
            .flatMap(source -> source.keys().stream())
            .mapToLong(key -> Numbers.isNumber(key) ? 1 : -1)
            .sum()
        > 0;
  }

  private static Input parse(Source source, boolean numeric) {
    source.warnings().forEach(warning -> Console.report(source.name() + ": warning: " + warning));
    Function<String, Key> parseKey =
        numeric ? new Numbers(source.separator(), source.keys())::parse : Key::ofText;
    EntryParser<Key, String> parser =
        new EntryParser<>(
            parseKey,
            value -> value,
            (row, reason) ->
                Console.report(source.name() + ": line " + row.line() + " skipped: " + reason));
    source.rows().forEach(parser::accept);
    return new Input(parser.entries(), source.rows().size() - parser.entries().size());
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
