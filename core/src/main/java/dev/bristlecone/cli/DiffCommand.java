package dev.bristlecone.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code diff} command, which compares two files by key and exits with 1 if they differ. */
@Command(name = "diff", description = "Lists what was added (+), removed (-), changed (~).")
final class DiffCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "OLD", description = InputOptions.FILE)
  private String older;

  @Parameters(index = "1", paramLabel = "NEW", description = "Another.")
  private String newer;

  @Mixin private InputOptions options = new InputOptions();

  @Override
  public Integer call() throws CommandException {
    List<Input> inputs = options.loadToCompare(older, newer);
    Input before = inputs.get(0);
    Input after = inputs.get(1);
    Optional<String> skipped = Optional.empty();
    if (!before.isTable) {
      options.reportSkippedRows(inputs);
      skipped = RowDiff.amongSkipped(before, after).or(() -> RowDiff.amongSkipped(after, before));
    }
    skipped
        .map(line -> "the skipped lines differ, as " + line + " does; --table compares every row")
        .ifPresent(message -> Console.report("bristlecone: " + message));
    String changes = RowDiff.between(before, after);
    Console.print(changes);
    return changes.isEmpty() && skipped.isEmpty() ? 0 : 1;
  }
}
