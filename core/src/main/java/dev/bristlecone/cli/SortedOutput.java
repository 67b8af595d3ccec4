package dev.bristlecone.cli;

import dev.bristlecone.internal.text.Row;
import dev.bristlecone.internal.text.RowWriter;
import dev.bristlecone.internal.text.Sheet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes an input in key order, in a form that can be read again without losing any row. */
final class SortedOutput {
  private static final int BATCH_ROWS = 4096;

  private SortedOutput() {}

  static void write(Input input, OutputStream out, boolean isFile) throws IOException {
    if (input.isTable) {
      writeTable(input, out, isFile);
    } else {
      writeEntries(input, out);
    }
  }

  private static void writeTable(Input input, OutputStream out, boolean isFile) throws IOException {
    Sheet sheet = input.sheet;
    int[] order = IntStream.concat(input.sorted(), input.withoutUsableKey()).toArray();
    RowWriter writer = new RowWriter(out, sheet.separator, sheet.lineBreak());
    // Spreadsheets need the byte-order mark to recognize UTF-8, but a program that reads from a
    // pipe would take it for text.
    if (isFile && sheet.hasByteOrderMark) {
      writer.writeByteOrderMark();
    }
    String firstLine = input.start == 0 && order.length > 0 ? input.rows.text(order[0]) : "";
    if (!sheet.declaresSeparator() && RowWriter.isLikeDeclaration(firstLine)) {
      writer.declareSeparator();
    }
    writer.writeAsTyped(sheet.above(input.start));
    writeRows(order, input.rows::text, writer);
    writer.writeAsTyped(sheet.below(input.start, input.end));
    writer.flush();
  }

  private static void writeEntries(Input input, OutputStream out) throws IOException {
    int[] order = input.sorted().toArray();
    char separator = input.isNumeric && input.numbers.needSemicolons() ? ';' : ',';
    RowWriter writer = new RowWriter(out, separator, "\n");
    // If the first rows have no values, a reader may find no semicolon to guess the separator from.
    if (separator == ';' && input.rows.get(order[0]).value() == null) {
      writer.declareSeparator();
    }
    Function<Row, String> entry = row -> RowWriter.entry(row.cell(0), separator, row.value());
    writeRows(order, index -> entry.apply(input.rows.get(index)), writer);
    writer.flush();
  }

  /**
   * Writes the rows in the given order. Each batch is fetched in parallel, because reading rows out
   * of file order mostly waits on cache misses, and several threads can wait at once.
   */
  private static void writeRows(int[] order, IntFunction<String> textOf, RowWriter writer)
      throws IOException {
    for (int from = 0; from < order.length; from += BATCH_ROWS) {
      IntStream batch = Arrays.stream(order, from, Math.min(order.length, from + BATCH_ROWS));
      for (String row : batch.parallel().mapToObj(textOf).toList()) {
        writer.writeRow(row);
      }
    }
  }
}
