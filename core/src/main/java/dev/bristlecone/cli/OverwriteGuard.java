package dev.bristlecone.cli;

import dev.bristlecone.internal.text.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Stops {@code sort} from overwriting its own input when that would lose data. Sorting an entry
 * file drops the skipped lines, and merges any extra columns into one value.
 */
final class OverwriteGuard {
  private OverwriteGuard() {}

  static void check(Input input, String in, String out, InputOptions options)
      throws CommandException, IOException {
    Path target = InputSource.pathOf(out);
    if (input.isTable || harmedRows(input).findAny().isEmpty() || !Files.isRegularFile(target)) {
      return;
    }
    // Input from a pipe or standard input has no path to compare with the target, so the target is
    // searched for the rows that would be lost or merged.
    boolean isNamed = !in.equals(InputSource.STANDARD_STREAM) && Files.isRegularFile(Path.of(in));
    if (isNamed
        ? Files.isSameFile(Path.of(in), target)
        : holdsHarmedRow(options.read(out).sheet().rows, input)) {
      boolean merges = input.sheet.warnings.isLikeUnevenTable();
      String harm = merges ? "merge its columns" : "lose the skipped lines";
      String remedy = "name another output, or give --table to keep every row";
      throw new CommandException(out + ": sorting it in place would " + harm + "; " + remedy);
    }
  }

  private static IntStream harmedRows(Input input) {
    IntStream lost = IntStream.concat(IntStream.range(0, input.start), input.notEntries());
    return input.sheet.warnings.isLikeUnevenTable()
        ? IntStream.concat(lost, input.entries().filter(row -> !input.rows.get(row).isProse()))
        : lost;
  }

  /**
   * Returns whether the target has more copies of a lost or merged row than the output would keep.
   * Finding the row is not enough: if the input repeats a row, sorting keeps one copy, and the
   * target may be an earlier output that has only that copy.
   */
  private static boolean holdsHarmedRow(List<Row> target, Input input) {
    Map<List<String>, Integer> surplus = new HashMap<>();
    harmedRows(input).forEach(row -> surplus.merge(input.rows.get(row).cells(), 1, Integer::sum));
    input.rows.forEach(row -> surplus.computeIfPresent(row.cells(), (cells, count) -> count - 1));
    target.forEach(row -> surplus.computeIfPresent(row.cells(), (cells, count) -> count + 1));
    return surplus.values().stream().anyMatch(count -> count > 0);
  }
}
