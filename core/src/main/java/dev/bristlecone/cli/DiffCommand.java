package dev.bristlecone.cli;

import dev.bristlecone.io.text.Row;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Lists the rows that were added (+), removed (-) and changed (~).")
final class DiffCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "OLD", description = InputOptions.FILE)
  private String older;

  @Parameters(index = "1", paramLabel = "NEW", description = "Another.")
  private String newer;

  @Mixin private InputOptions options = new InputOptions();

  @Override
  public Integer call() throws Trouble {
    List<Input> inputs = options.loadAll(List.of(older, newer));
    Input before = inputs.get(0);
    Input after = inputs.get(1);
    boolean skippedDiffer = false;
    if (!before.isTable) {
      options.skipAllButEntries(inputs);
      skippedDiffer = reportSkippedDifference(before, after);
    }
    String changes = RowDiff.between(before, after);
    Console.print(changes);
    return changes.isEmpty() && !skippedDiffer ? 0 : 1;
  }

  private static boolean reportSkippedDifference(Input before, Input after) {
    Unmatched skipped =
        Unmatched.of(
            before.notEntries().mapToObj(before.rows::get).toList(),
            after.notEntries().mapToObj(after.rows::get).toList(),
            row -> Arrays.asList(row.key(), row.value()));
    boolean isInOlder = !skipped.older().isEmpty();
    List<Row> rows = isInOlder ? skipped.older() : skipped.newer();
    if (!rows.isEmpty()) {
      Console.report(
          "bristlecone: the skipped lines differ, as line "
              + rows.get(0).line()
              + " of "
              + (isInOlder ? before : after).name
              + " does; --table compares every row");
    }
    return !rows.isEmpty();
  }
}
