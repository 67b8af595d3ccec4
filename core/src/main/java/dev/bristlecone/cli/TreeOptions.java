package dev.bristlecone.cli;

import dev.bristlecone.shape.TreeShape;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The arguments that {@code draw} and {@code stats} share: a file, and the kind of tree to build.
 */
final class TreeOptions {
  enum TreeKind {
    AVL,
    RED_BLACK,
    SPLAY,
    PLAIN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Parameters(paramLabel = "IN", description = InputOptions.FILE)
  private String in;

  @Option(names = "--tree", paramLabel = "avl|red-black|splay|plain", description = "Default: avl.")
  private TreeKind kind = TreeKind.AVL;

  @Mixin private InputOptions options = new InputOptions();

  List<ParsedKey> keys() throws CommandException {
    Input input = options.load(in).get(0);
    options.reportSkippedRows(List.of(input));
    return input.entries().mapToObj(input::key).toList();
  }

  TreeShape<ParsedKey, ParsedKey> grow(List<ParsedKey> keys) {
    return switch (kind) {
      case AVL -> TextbookTrees.avl(keys);
      case RED_BLACK -> TextbookTrees.redBlack(keys);
      case SPLAY -> TextbookTrees.splay(keys);
      case PLAIN -> TextbookTrees.plain(keys);
    };
  }
}
