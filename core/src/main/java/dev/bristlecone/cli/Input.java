package dev.bristlecone.cli;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.cli.InputOptions.KeyKind;
import dev.bristlecone.io.text.Numbers;
import dev.bristlecone.io.text.Reasons;
import dev.bristlecone.io.text.Rows;
import dev.bristlecone.io.text.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file whose layout and kind of key are settled. Rows are named by their indexes. */
final class Input {
  final String name;
  final Sheet sheet;
  final Rows rows;
  final boolean isTable;

  /** How many rows are a title or header. */
  final int topRows;

  private final Layout layout;
  private final RowOrder order;

  /** Null if the keys are text. */
  private final @Nullable Numbers numbers;

  private Input(Source source, Layout layout, @Nullable Numbers numbers) {
    name = source.name();
    sheet = source.sheet();
    rows = sheet.rows;
    isTable = layout.isTable();
    topRows = layout.topRows(numbers != null);
    this.layout = layout;
    this.numbers = numbers;
    order = new RowOrder(rows.size(), this::usableKey);
  }

  /**
   * Decides what the user has left open. The files share one kind of key, and are tables if one is,
   * so that they can be compared.
   */
  static List<Input> settle(
      List<Source> sources,
      boolean mustBeTables,
      @Nullable Boolean header,
      @Nullable KeyKind keys) {
    boolean isTable =
        mustBeTables
            || sources.stream().anyMatch(source -> Layout.isEvenTable(source.sheet().rows));
    List<Layout> layouts = new ArrayList<>();
    List<KeyVote> votes = new ArrayList<>();
    for (Source source : sources) {
      Layout layout = new Layout(source.sheet().rows, isTable, header);
      layouts.add(layout);
      votes.add(new KeyVote(layout, source.sheet().separator));
    }
    boolean isNumeric =
        keys == null ? votes.stream().mapToLong(KeyVote::lead).sum() > 0 : keys == KeyKind.NUMBER;
    return IntStream.range(0, sources.size())
        .mapToObj(
            i -> new Input(sources.get(i), layouts.get(i), isNumeric ? votes.get(i).numbers : null))
        .toList();
  }

  boolean isNumeric() {
    return numbers != null;
  }

  boolean hasSecondHeader() {
    return !isNumeric() && layout.hasSecondHeader();
  }

  boolean mayHaveDecimalCommas() {
    return numbers != null && numbers.haveCommas();
  }

  /** The key of a row that has a usable one. */
  Key key(int row) {
    return new Key(requireNonNull(rows.key(row)), isNumeric());
  }

  /** The rows with a usable key, in its order. Only a table keeps those that repeat one. */
  IntStream sorted() {
    return isTable ? order.sorted() : order.sorted().filter(this::isEntry);
  }

  /** The first row with each key, in the file's order. */
  IntStream entries() {
    return data().filter(this::isEntry);
  }

  /** The rest of the data, in the file's order. */
  IntStream notEntries() {
    return data().filter(row -> !isEntry(row));
  }

  IntStream withoutUsableKey() {
    return data().filter(row -> order.firstLike(row) == RowOrder.NO_KEY);
  }

  boolean haveOneKey(int row, int other) {
    return order.firstLike(row) == order.firstLike(other);
  }

  /** Why a row of the data is no entry. */
  String reason(int row, boolean isAboveAllEntries) {
    String key = layout.key(row);
    if (key == null) {
      return Reasons.NO_KEY;
    }
    String fault = faultOf(key);
    return fault != null
        ? Reasons.unreadableKey(key, fault, isAboveAllEntries)
        : Reasons.repeatedKey(key, rows.line(order.firstLike(row)));
  }

  void warn(String warning) {
    Console.report(name + ": warning: " + warning);
  }

  private IntStream data() {
    return IntStream.range(topRows, rows.size());
  }

  private boolean isEntry(int row) {
    return order.firstLike(row) == row;
  }

  private @Nullable Key usableKey(int row) {
    String key = row < topRows ? null : layout.key(row);
    return key == null || faultOf(key) != null ? null : new Key(key, isNumeric());
  }

  private @Nullable String faultOf(String key) {
    return numbers == null ? null : numbers.faultOf(key);
  }
}
