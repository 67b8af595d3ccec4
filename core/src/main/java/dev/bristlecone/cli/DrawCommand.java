package dev.bristlecone.cli;

import dev.bristlecone.shape.TreeShape;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The {@code draw} command, which draws the tree built by inserting a file's keys in order of
 * appearance.
 */
@Command(name = "draw", description = "Draws the tree from putting the keys in file order.")
final class DrawCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    SVG,
    DOT
  }

  @Mixin private TreeOptions tree = new TreeOptions();

  @Option(names = "--format", paramLabel = "text|svg|dot", description = "Default: text.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() throws CommandException {
    TreeShape<ParsedKey, ParsedKey> shape = tree.grow(tree.keys());
    try {
      Console.print(
          switch (format) {
            case TEXT -> shape.toText();
            case SVG -> shape.toSvg();
            case DOT -> shape.toDot();
          });
    } catch (IllegalStateException tooLarge) {
      throw new CommandException(tooLarge.getMessage() + "; stats takes any size");
    }
    return 0;
  }
}
