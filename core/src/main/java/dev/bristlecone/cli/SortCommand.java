package dev.bristlecone.cli;

import dev.bristlecone.internal.text.AtomicFile;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code sort} command, which writes the rows of a file in key order. */
@Command(name = "sort", description = "Writes the rows or entries in key order and in UTF-8.")
final class SortCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "IN", description = InputOptions.FILE)
  private String in;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUT",
      description = "The file to replace. Default: standard output.")
  private String out = InputSource.STANDARD_STREAM;

  @Mixin private InputOptions options = new InputOptions();

  @Override
  public Integer call() throws CommandException {
    Input input = options.load(in).get(0);
    if (input.isTable) {
      warnOfUnusableKeys(input);
    } else {
      options.reportSkippedRows(List.of(input));
    }
    boolean isNamed = !out.equals(InputSource.STANDARD_STREAM);
    if (!isNamed || out.equals("/dev/stdout")) {
      Console.write(stream -> SortedOutput.write(input, stream, isNamed));
      return 0;
    }
    try {
      OverwriteGuard.check(input, in, out, options);
      AtomicFile.replace(
          InputSource.pathOf(out), stream -> SortedOutput.write(input, stream, true));
    } catch (IOException e) {
      throw new CommandException(out, e);
    }
    return 0;
  }

  private static void warnOfUnusableKeys(Input table) {
    int[] rows = table.withoutUsableKey().toArray();
    if (rows.length > 0) {
      String which = rows.length == 1 ? " was" : " and " + (rows.length - 1) + " more were";
      String reason = table.reason(rows[0], false);
      table.warn("line " + table.rows.line(rows[0]) + which + " put last: " + reason);
    }
  }
}
