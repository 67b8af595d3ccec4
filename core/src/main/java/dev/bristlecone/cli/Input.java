package dev.bristlecone.cli;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.cli.InputOptions.Decimal;
import dev.bristlecone.cli.InputOptions.KeyKind;
import dev.bristlecone.internal.text.Rows;
import dev.bristlecone.internal.text.Sheet;
import dev.bristlecone.internal.text.SkipReasons;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An input file after all guesses about it have been made: whether it is a table or an entry file,
 * which rows are data, and whether the keys are numbers or text. Methods identify a row by its
 * index in {@link #rows}.
 *
 * <p>A key is <em>usable</em> if it is present and, when keys are compared as numbers, is a number.
 * An <em>entry</em> is the first data row with a given usable key.
 */
final class Input {
  private static final String NO_NUMBER = "it is not a number (--keys text takes any key)";

  final String name;
  final Sheet sheet;
  final Rows rows;
  final boolean isTable;
  final Numbers numbers;
  boolean isNumeric;

  // The data rows are from start (inclusive) to end (exclusive). Titles and headers are above them,
  // and footers are below.
  final int start;
  final int end;

  private final Layout layout;
  private final KeyVote vote;
  private RowOrder order = new RowOrder(0, row -> null);

  private Input(InputSource source, Layout layout, boolean isTable, InputOptions options) {
    name = source.name();
    sheet = source.sheet();
    rows = sheet.rows;
    this.isTable = isTable;
    this.layout = layout;
    boolean dropsHeader = Boolean.TRUE.equals(options.header) && !rows.isEmpty();
    start = isTable ? layout.start : dropsHeader ? 1 : 0;
    end = isTable ? layout.end : rows.size();
    String mark = options.decimal == null ? "" : options.decimal == Decimal.POINT ? "." : ",";
    numbers = new Numbers(sheet.separator, mark);
    vote = new KeyVote(this, options.header == null);
  }

  /**
   * Returns an input for each source. So that the files can be compared, the keys are numbers in
   * all of them or in none, and all are read as tables if any is a table.
   */
  static List<Input> settle(List<InputSource> sources, InputOptions options) {
    List<Layout> layouts =
        sources.stream().map(source -> new Layout(source.sheet().rows, options)).toList();
    boolean isTable = options.table || layouts.stream().anyMatch(Layout::isTable);
    List<Input> inputs =
        IntStream.range(0, sources.size())
            .mapToObj(i -> new Input(sources.get(i), layouts.get(i), isTable, options))
            .toList();
    long lead = inputs.stream().mapToLong(input -> input.vote.lead()).sum();
    for (Input input : inputs) {
      input.isNumeric = options.keys == null ? lead > 0 : options.keys == KeyKind.NUMBER;
      input.order = new RowOrder(input.rows.size(), input::usableKey);
    }
    return inputs;
  }

  /** Returns a one-line warning for each guess about the file that may be wrong. */
  List<String> warnings(InputOptions options) {
    // If most rows split into three or more cells, the separator is not in doubt.
    List<String> found = layout.isTable() ? new ArrayList<>() : sheet.warnings.aboutSeparator();
    if (!isTable && sheet.warnings.isLikeUnevenTable()) {
      found.add("all cells after the first were taken as one value; --table keeps them apart");
    } else if (isTable || !isNumeric) {
      layout.reportGuesses(isTable, found);
    }
    if (isNumeric) {
      numbers.warning().ifPresent(found::add);
    } else if (options.keys == null) {
      TextOrder.warning(rows, sorted().toArray()).ifPresent(found::add);
    }
    return found;
  }

  /**
   * Returns the text of the row's key, or null if it has none. In a table, a quoted empty key
   * ({@code ""}) also counts as none.
   */
  @Nullable String typedKey(int row) {
    String key = rows.key(row);
    return isTable && "".equals(key) ? null : key;
  }

  /** Returns the parsed key of the row, which must have a usable key. */
  ParsedKey key(int row) {
    return requireNonNull(usableKey(row));
  }

  /**
   * Returns the rows that have a usable key, in key order. A table keeps the rows that repeat a
   * key, and an entry file keeps only the first row with each key.
   */
  IntStream sorted() {
    return isTable ? order.sorted() : order.sorted().filter(this::isEntry);
  }

  /** Returns the first row with each usable key, in file order. */
  IntStream entries() {
    return data().filter(this::isEntry);
  }

  /** Returns the data rows whose key is unusable or repeated, in file order. */
  IntStream notEntries() {
    return data().filter(row -> !isEntry(row));
  }

  IntStream withoutUsableKey() {
    return data().filter(row -> order.firstLike(row) == RowOrder.NO_KEY);
  }

  boolean haveSameKey(int row, int other) {
    return order.firstLike(row) == order.firstLike(other);
  }

  /** Returns a message that says why this data row is not an entry. */
  String reason(int row, boolean isAboveAllEntries) {
    String key = typedKey(row);
    if (key == null) {
      return SkipReasons.NO_KEY;
    }
    return usableKey(row) == null
        ? SkipReasons.unreadableKey(key, NO_NUMBER, isAboveAllEntries)
        : SkipReasons.repeatedKey(key, rows.line(order.firstLike(row)));
  }

  void warn(String warning) {
    Console.report(name + ": warning: " + warning);
  }

  private IntStream data() {
    return IntStream.range(start, end);
  }

  private boolean isEntry(int row) {
    return order.firstLike(row) == row;
  }

  private @Nullable ParsedKey usableKey(int row) {
    String key = row < start || row >= end ? null : typedKey(row);
    BigDecimal number = key != null && isNumeric ? numbers.valueOf(key) : null;
    return key == null || (isNumeric && number == null) ? null : new ParsedKey(key, number);
  }
}
