package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the results as Markdown tables, one for each section. */
final class Tables {
  private record Column(String title, Function<Row, String> cell) {}

  private Tables() {}

  /** Returns tables that have a column for every library. */
  static String full(Results results) {
    return tables(results, rows -> fullColumns(results, rows));
  }

  /** Returns tables that compare ours with the best peer and the best trie of each row. */
  static String brief(Results results) {
    return tables(results, rows -> briefColumns(results, rows));
  }

  private static List<Column> fullColumns(Results results, List<Row> rows) {
    Section section = rows.get(0).section();
    List<Column> columns = new ArrayList<>();
    columns.add(ratioColumn("Ratio", results, section.rivals()));
    columns.add(ratioColumn("To tries", results, Library.longPeers()));
    for (Library library : section.libraries()) {
      columns.add(figureColumn(library.label, results, List.of(library)));
    }
    return columns;
  }

  private static List<Column> briefColumns(Results results, List<Row> rows) {
    Section section = rows.get(0).section();
    if (section == Section.SPLAY) {
      return fullColumns(results, rows); // This table has no peers, only our own alternatives.
    }
    return List.of(
        figureColumn("Ours", results, section.ours()),
        bestColumn("Best peer", results, section.rivals()),
        ratioColumn("Ratio", results, section.rivals()),
        bestColumn("Best trie", results, Library.longPeers()),
        ratioColumn("Ratio to trie", results, Library.longPeers()));
  }

  private static Column figureColumn(String title, Results results, List<Library> libraries) {
    return new Column(
        title,
        row ->
            results.figures(row, libraries).stream()
                .map(Tables::rounded)
                .collect(Collectors.joining(" / ")));
  }

  private static Column bestColumn(String title, Results results, List<Library> rivals) {
    return new Column(
        title, row -> results.best(row, rivals).map(best -> named(results, row, best)).orElse(""));
  }

  private static Column ratioColumn(String title, Results results, List<Library> rivals) {
    return new Column(title, row -> roundedDown(results.ratios(row, rivals)));
  }

  private static String tables(Results results, Function<List<Row>, List<Column>> columnsOf) {
    StringBuilder text = new StringBuilder();
    for (Section section : Section.values()) {
      List<Row> rows = results.rows().stream().filter(row -> row.section() == section).toList();
      if (!rows.isEmpty()) {
        text.append("\n### " + section.title + "\n\nIn " + section.unit + ".\n\n");
        text.append(table(rows, columnsOf.apply(rows)));
      }
    }
    return text.toString();
  }

  /** Leaves out each column that would be empty. */
  private static String table(List<Row> rows, List<Column> candidates) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Work", Row::label));
    columns.add(new Column("Data", Row::data));
    columns.addAll(candidates);
    columns.removeIf(column -> rows.stream().map(column.cell).allMatch(String::isEmpty));
    StringBuilder text = new StringBuilder(line(columns.stream().map(Column::title).toList()));
    text.append("|---".repeat(columns.size())).append("|\n");
    for (Row row : rows) {
      text.append(line(columns.stream().map(column -> column.cell.apply(row)).toList()));
    }
    return text.toString();
  }

  /** Returns one row's figures and ratios as a line, to show the progress of a run. */
  static String progress(Results results, Row row) {
    return row.libraries().stream()
        .filter(library -> results.has(row, library))
        .map(library -> named(results, row, library))
        .collect(
            Collectors.joining(
                ", ",
                row.id() + ": ",
                ". " + roundedDown(results.ratios(row, row.section().rivals()))));
  }

  static String rounded(double figure) {
    return round(figure, RoundingMode.HALF_UP);
  }

  /** Rounds down, so that no ratio flatters us. */
  static String roundedDown(List<Double> values) {
    return values.stream()
        .map(value -> round(value, RoundingMode.DOWN))
        .collect(Collectors.joining(" / "));
  }

  private static String named(Results results, Row row, Library library) {
    return library.label + " " + rounded(results.figure(row, library));
  }

  private static String round(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(3, mode)).toPlainString();
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
