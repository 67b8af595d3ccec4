package dev.bristlecone.cli;

import dev.bristlecone.shape.TreeNode;
import dev.bristlecone.shape.TreeShape;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "stats", description = "Measures the tree from putting the keys in file order.")
final class StatsCommand implements Callable<Integer> {
  @Mixin private TreeOptions tree = new TreeOptions();

  @Override
  public Integer call() throws Trouble {
    TreeShape<Key, Key> shape = tree.grow();
    TreeNode<Key, Key> root = shape.root();
    Console.print(
        String.join(
            "\n",
            "count: " + (root == null ? 0 : root.size()),
            "least: " + outermost(root, TreeNode::left),
            "greatest: " + outermost(root, TreeNode::right),
            "height: " + shape.height(),
            "leaves: " + shape.leafCount(),
            "balanced: " + (shape.isBalanced() ? "yes" : "no"),
            ""));
    return 0;
  }

  private static String outermost(
      @Nullable TreeNode<Key, Key> root,
      Function<TreeNode<Key, Key>, @Nullable TreeNode<Key, Key>> outward) {
    Object key = "(none)";
    for (TreeNode<Key, Key> node = root; node != null; node = outward.apply(node)) {
      key = node.key();
    }
    return Console.visible(key.toString());
  }
}
