package dev.bristlecone.cli;

import dev.bristlecone.io.text.Numbers;
import dev.bristlecone.io.text.Row;
import dev.bristlecone.io.text.Rows;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a file is a table, and how many of its first rows are not data.
 *
 * @param header what the user said of one, if anything
 */
record Layout(Rows rows, boolean isTable, @Nullable Boolean header) {
  private static final int LEAST_WIDTH = 3;
  private static final int MOST_TITLE_ROWS = 20;

  /** Whether all rows, but for a title, have the same number of fields, and enough of them. */
  static boolean isEvenTable(Rows rows) {
    int first = rows.evenFrom();
    return !rows.isEmpty()
        && rows.get(first).width() >= LEAST_WIDTH
        && (first == 0 || (first <= MOST_TITLE_ROWS && rows.size() - first > 1))
        && IntStream.range(0, first).allMatch(index -> isLooseTitle(rows, index));
  }

  /** A title that was not padded to the table's width: set apart by a blank line, or a sentence. */
  private static boolean isLooseTitle(Rows rows, int index) {
    Row row = rows.get(index);
    int first = rows.evenFrom();
    Row below = rows.get(first);
    boolean isApart =
        row.width() < below.width()
            && below.line() > rows.line(first - 1) + rows.text(first - 1).lines().count();
    boolean isSentence =
        row.width() == 1 || (row.text().contains(", ") && row.isProse() && !below.isProse());
    return (isApart || isSentence) && !hasNumber(rows, index);
  }

  /** Null if the row has none. In a table, quotes around nothing are an empty cell too. */
  @Nullable String key(int row) {
    String key = rows.key(row);
    return isTable && "".equals(key) ? null : key;
  }

  /** The rows above the data: a table keeps them on top, and an entry file drops its one. */
  int topRows(boolean isNumeric) {
    if (!isTable) {
      return Boolean.TRUE.equals(header) ? Math.min(1, rows.size()) : 0;
    } else if (Boolean.FALSE.equals(header)) {
      return looseTitleRows();
    }
    int titles = titleRows();
    int least = header != null || !isNumeric ? Math.min(titles + 1, rows.size()) : titles;
    return isNumeric
        ? Math.max(least, rowsToRecognisedHeader())
        : least + (hasSecondHeader() ? 1 : 0);
  }

  /** Over text keys, a header with gaps may only name groups of columns, above the real one. */
  boolean hasSecondHeader() {
    int second = titleRows() + 1;
    return isTable
        && !Boolean.FALSE.equals(header)
        && second < rows.size()
        && filledCells(second) > filledCells(second - 1)
        && HeaderGuess.startsWithHeader(rows.subList(second, rows.size()));
  }

  private long filledCells(int row) {
    return rows.get(row).cells().stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Of the rows above the first number, the header is the first that fills the most cells. */
  private int rowsToRecognisedHeader() {
    int count = 0;
    long mostFilled = 0;
    for (int index = 0; isNearTop(index) && !hasNumber(rows, index); index++) {
      long filled = filledCells(index);
      count = filled > mostFilled ? index + 1 : count;
      mostFilled = Math.max(filled, mostFilled);
    }
    return count;
  }

  /** Also those padded with empty cells, if some row below fills more. */
  private int titleRows() {
    int loose = looseTitleRows();
    for (int index = loose; isNearTop(index); index++) {
      if (rows.get(index).cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
        return index;
      } else if (hasNumber(rows, index)) {
        break;
      }
    }
    return loose;
  }

  private int looseTitleRows() {
    return isEvenTable(rows) ? rows.evenFrom() : 0;
  }

  private boolean isNearTop(int index) {
    return index < rows.size() && index <= MOST_TITLE_ROWS;
  }

  private static boolean hasNumber(Rows rows, int index) {
    String key = rows.key(index);
    return key != null && Numbers.isNumber(key);
  }
}
