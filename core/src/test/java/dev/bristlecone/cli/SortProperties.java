package dev.bristlecone.cli;

import static dev.bristlecone.cli.InMemory.options;
import static dev.bristlecone.cli.InMemory.sorted;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.internal.text.RowWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

/** What {@code sort} writes, it reads back whole. */
@Tag("slow")
class SortProperties {
  private static final List<String> AWKWARD =
      List.of(
          "1", "2", "10", "1.0", "1,250", "2,500", "1.250", "3,5", "-4", "-", ".", "-.5", "\u22124",
          "a", "id", "#a", "", " ", "x, y", "x;y", "\t", "\"", "\r\n", "sep=|", "$5", "1,234.5",
          "Total", "é🌲");

  private static final InputOptions GUESSED = options("");
  private static final InputOptions NO_HEADER = options("--no-header");
  private static final InputOptions TABLE = options("--table");

  private static Input read(String text, InputOptions options) throws IOException {
    return InMemory.read(options, text).get(0);
  }

  private static String csv(List<List<String>> rows, String separator, String lineBreak) {
    return rows.stream()
        .map(row -> row.stream().map(cell -> cell.isEmpty() ? "" : RowWriter.field(cell)))
        .map(cells -> cells.collect(joining(separator)) + lineBreak)
        .collect(joining());
  }

  private static List<?> entriesOf(Input input, IntStream rows) {
    return rows.mapToObj(input.rows::get)
        .map(row -> Arrays.asList(row.key(), row.value()))
        .toList();
  }

  private static List<String> rowsOf(Input input) {
    return input.rows.stream().map(row -> row.cells().toString()).sorted().toList();
  }

  /** Under another separator than was meant, a quote may never close. */
  private static boolean isReadable(String file) {
    try {
      read(file, GUESSED);
      return true;
    } catch (IOException unclosed) {
      return false;
    }
  }

  @Provide
  Arbitrary<String> files() {
    Arbitrary<String> cell = Arbitraries.of(AWKWARD);
    return Arbitraries.of(",", ";", "\t")
        .flatMap(
            separator ->
                Arbitraries.integers()
                    .between(1, 4)
                    .flatMap(
                        width ->
                            Arbitraries.oneOf(
                                cell.list().ofSize(width).list().ofMaxSize(7),
                                cell.list().ofMinSize(1).ofMaxSize(width).list().ofMaxSize(7)))
                    .flatMap(
                        rows ->
                            Arbitraries.of("", "", "sep=" + separator + "\n", "Title\n\n")
                                .map(top -> top + csv(rows, separator, "\n"))))
        .filter(SortProperties::isReadable);
  }

  @Property(tries = 2500, seed = "17")
  void whateverIsWrittenReadsBackWhole(@ForAll("files") String file, @ForAll boolean hasNoHeader)
      throws IOException {
    InputOptions options = hasNoHeader ? NO_HEADER : GUESSED;
    Input input = read(file, options);
    // Where half the lines are short, sorting can move one from among the titles to the rows.
    boolean needsOption = input.isTable && !input.rows.areMostWide(0, input.rows.size());
    Input back = read(sorted(input), needsOption ? TABLE : options);
    assertEquals(input.isTable, back.isTable);
    if (input.isTable) {
      assertEquals(rowsOf(input), rowsOf(back));
    } else {
      assertEquals(0, back.notEntries().count());
      assertEquals(entriesOf(input, input.sorted()), entriesOf(back, back.entries()));
    }
  }

  @Property(tries = 1000, seed = "18")
  void anyFileAsATableKeepsEveryRow(@ForAll("files") String file) throws IOException {
    Input input = read(file, TABLE);
    assertEquals(rowsOf(input), rowsOf(read(sorted(input), TABLE)));
  }

  @Provide
  Arbitrary<List<String>> oddLines() {
    String lines =
        "/,,/# a, b, c/#x/Title/Title,,/id,a,b/,G,G/Total,,5/(2 rows)/z,1,2/y,3/7,x,y,z/Of a, b";
    return Arbitraries.of(lines.split("/", -1)).list().ofMaxSize(30);
  }

  @Property(tries = 1000, seed = "20")
  void aTableKeepsEveryLineAsTyped(@ForAll("oddLines") List<String> lines) throws IOException {
    String file = "sep=,\n" + String.join("\n", lines);
    assertEquals(filledLines(file), filledLines(sorted(read(file, TABLE))));
  }

  private static List<String> filledLines(String file) {
    return file.lines().filter(line -> !line.isEmpty()).sorted().toList();
  }

  /** Many share their first nine characters, or their first fifteen digits. */
  @Provide
  Arbitrary<List<String>> keys() {
    Arbitrary<String> ends = Arbitraries.strings().withChars("019").ofMinLength(1).ofMaxLength(3);
    return Arbitraries.of(
            List.of(
                "", "-", "0.", "1e", "1234567890123456", "-1234567890123456", "1.000000000000000"),
            List.of("a", "https://a", "https://ab", "é", "éééé", "a\0"),
            List.of("https://a", "https://ab", "https://abcdefghijk"))
        .flatMap(
            starts ->
                Arbitraries.of(starts)
                    .flatMap(start -> ends.map(start::concat))
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(60));
  }

  @Property(tries = 500, seed = "19")
  void aTableIsSortedAsAStableSortOfItsRows(@ForAll("keys") List<String> keys) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    keys.forEach(key -> rows.add(List.of(key, "row\n" + rows.size(), "")));
    String top = "Title,,\r\n\r\nkey,place,note\r\n";
    Input input = read(top + csv(rows, ",", "\r\n"), GUESSED);
    assertTrue(input.isTable);
    rows.sort(
        Character.isLetter(keys.get(0).charAt(0))
            ? Comparator.comparing(row -> row.get(0))
            : Comparator.comparing(row -> new BigDecimal(row.get(0))));
    assertEquals(top + csv(rows, ",", "\r\n"), sorted(input));
  }
}
