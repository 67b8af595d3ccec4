package dev.bristlecone.cli;

import dev.bristlecone.cli.HeaderGuess.Verdict;
import dev.bristlecone.cli.LineClassifier.LineKind;
import dev.bristlecone.internal.text.Row;
import dev.bristlecone.internal.text.Rows;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds which rows of a file are data when the file is read as a table. Titles and headers come
 * before {@link #start}, and totals and footers begin at {@link #end}.
 */
final class Layout {
  private final Rows rows;
  private final LineClassifier classifier;
  private final boolean isHeaderUnspecified;
  private final int titles;
  private boolean showsHeader;
  private @Nullable String guessOnTop;
  int start;
  final int end;

  Layout(Rows rows, InputOptions options) {
    this.rows = rows;
    classifier = new LineClassifier(rows);
    isHeaderUnspecified = options.header == null;
    titles = classifier.count(LineClassifier.DOWN, rows.size());
    start = titles;
    end =
        rows.size()
            - (options.noFooter ? 0 : classifier.count(LineClassifier.UP, rows.size() - titles));
    if (!Boolean.FALSE.equals(options.header) && start < end) {
      findHeader();
    }
  }

  /**
   * Returns whether most rows have three or more cells, with or without the titles. Footers are
   * left out of the count only if there is a header. Otherwise a list of single words below a few
   * wide lines could be taken for a table with many footers.
   */
  boolean isTable() {
    return rows.areMostWide(0, rows.size())
        || rows.areMostWide(titles, rows.size())
        || (showsHeader && rows.areMostWide(start - 1, end));
  }

  /**
   * Reports a warning for each doubtful line at the top or bottom. In a table, that is a line kept
   * in place on a guess. In an entry file, it is a line that looks like a header or footer but is
   * read as an entry.
   */
  void reportGuesses(boolean isTable, Consumer<String> report) {
    LineKind last = end == rows.size() ? LineKind.ROW : classifier.kindOf(end, LineClassifier.UP);
    boolean showsTop =
        showsHeader || (titles > 0 && classifier.kindOf(0, LineClassifier.DOWN) == LineKind.NOTE);
    String but = ", but was taken as an entry; --table keeps it in its place, and ";
    if (isTable && guessOnTop != null) {
      report.accept(guessOnTop);
    } else if (!isTable && classifier.areMostAlike && isHeaderUnspecified && showsTop) {
      report.accept(line(0) + " looks like a header" + but + "--no-header says that it is none");
    }
    if (isTable && last == LineKind.MAYBE_NOTE) {
      report.accept(line(end) + " was kept last, as it may be a footer; --no-footer sorts it");
    } else if (!isTable && classifier.areMostAlike && last == LineKind.NOTE) {
      report.accept(line(end) + " looks like a footer" + but + "--no-footer says that it is none");
    }
  }

  /**
   * Looks for a header below the titles, and moves {@link #start} past it. A later row is also a
   * header if it names more columns than the rows above it, or looks like a row of units.
   */
  private void findHeader() {
    // Skips titles that a spreadsheet has padded with empty cells, such as "Sales,,".
    int first =
        IntStream.range(titles, Math.min(end, titles + LineClassifier.MAX_NOTES + 1))
            .filter(
                index -> rows.get(index).lastFilled() > 0 || keyCellType(index) == CellType.NUMBER)
            .findFirst()
            .orElse(titles);
    long mostNames = -1;
    for (int index = first; index < Math.min(end, first + LineClassifier.MAX_NOTES); index++) {
      Row row = rows.get(index);
      HeaderGuess guess = guessAt(index);
      long names = classifier.mayNameColumns(row) ? guess.names() : 0;
      boolean namesMore = names > mostNames && guess.verdict().compareTo(Verdict.LIKELY) >= 0;
      boolean isSure =
          index == first || row.key() == null || (namesMore && guess.verdict() == Verdict.SURE);
      if ((namesMore || (showsHeader && index == start && guess.isLikeUnits()))
          && (isSure || isHeaderUnspecified)) {
        showsHeader = true;
        start = index + 1;
        guessOnTop = isSure ? null : line(index) + " was kept as a header too; --header sorts it";
      } else if (row.lastFilled()
          >= (keyCellType(index) == CellType.NUMBER ? 1 : classifier.width - 1)) {
        break;
      }
      mostNames = Math.max(mostNames, names);
    }
    if (!showsHeader) {
      assumeHeader(first);
    }
  }

  private void assumeHeader(int first) {
    boolean isUnknown = guessAt(first).verdict() == Verdict.UNKNOWN;
    boolean isAbove = first > 0 && rows.get(first - 1).lastFilled() + 1 == classifier.width;
    start = first + (isUnknown || (!isHeaderUnspecified && !isAbove) ? 1 : 0);
    boolean isLikeRow = first > titles && keyCellType(first - 1) == keyCellType(first);
    if (isHeaderUnspecified && start < end && (isUnknown || isLikeRow)) {
      guessOnTop = line(start - 1) + " was kept as a header, on a guess; --no-header sorts it";
    }
  }

  private CellType keyCellType(int index) {
    return CellType.of(rows.get(index).cell(0));
  }

  private HeaderGuess guessAt(int index) {
    List<Row> below = rows.subList(index + 1, Math.min(end, index + LineClassifier.SAMPLE));
    return new HeaderGuess(rows.get(index).cells(), List.copyOf(below));
  }

  private String line(int index) {
    return "line " + rows.line(index);
  }
}
