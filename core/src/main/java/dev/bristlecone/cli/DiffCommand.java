package dev.bristlecone.cli;

import dev.bristlecone.Change;
import dev.bristlecone.io.text.RowWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Lists the entries that were added (+), removed (-) and changed (~).")
final class DiffCommand implements Callable<Integer> {
  private static final String ARROW = "->";

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "An entry file, or - for standard input.")
  private String older;

  @Parameters(index = "1", paramLabel = "NEW", description = "Another.")
  private String newer;

  @Mixin private InputOptions options = new InputOptions();

  @Override
  public Integer call() throws Trouble {
    List<Input> inputs = options.loadAll(List.of(older, newer));
    List<Change<Key, @Nullable String>> changes =
        inputs.get(0).sorted().diff(inputs.get(1).sorted());
    Console.print(
        changes.stream().map(change -> describe(change) + "\n").collect(Collectors.joining()));
    return changes.isEmpty() ? 0 : 1;
  }

  private static String describe(Change<Key, @Nullable String> change) {
    if (change instanceof Change.Added<Key, @Nullable String> added) {
      return "+ " + RowWriter.row(added.key(), added.value());
    } else if (change instanceof Change.Removed<Key, @Nullable String> removed) {
      return "- " + RowWriter.row(removed.key(), removed.value());
    }
    Change.Updated<Key, @Nullable String> updated = (Change.Updated<Key, @Nullable String>) change;
    return "~ "
        + RowWriter.row(updated.key(), null)
        + ","
        + side(updated.before())
        + " "
        + ARROW
        + " "
        + side(updated.after());
  }

  private static String side(@Nullable String value) {
    if (value == null) {
      return "";
    }
    return value.contains(ARROW) ? RowWriter.quoted(value) : RowWriter.field(value);
  }
}
