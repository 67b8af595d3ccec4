package dev.bristlecone.cli;

import static java.util.Collections.max;
import static java.util.Collections.min;

import dev.bristlecone.shape.TreeShape;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * The {@code stats} command, which measures the tree built by inserting a file's keys in order of
 * appearance.
 */
@Command(name = "stats", description = "Measures the tree from putting the keys in file order.")
final class StatsCommand implements Callable<Integer> {
  @Mixin private TreeOptions tree = new TreeOptions();

  @Override
  public Integer call() throws CommandException {
    List<ParsedKey> keys = tree.keys();
    TreeShape<ParsedKey, ParsedKey> shape = tree.grow(keys);
    Console.print(
        String.join(
            "\n",
            "count: " + keys.size(),
            "least: " + (keys.isEmpty() ? "(none)" : Console.visible(min(keys).typed())),
            "greatest: " + (keys.isEmpty() ? "(none)" : Console.visible(max(keys).typed())),
            "height: " + shape.height(),
            "leaves: " + shape.leafCount(),
            "balanced: " + (shape.isBalanced() ? "yes" : "no"),
            ""));
    return 0;
  }
}
