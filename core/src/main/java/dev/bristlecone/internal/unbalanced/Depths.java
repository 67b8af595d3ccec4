package dev.bristlecone.internal.unbalanced;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Searches that stop when a path is much longer than log n, so that the caller can splay to shorten
 * the path. They allocate nothing.
 */
final class Depths {
  /**
   * A path is too deep if it is longer than this multiple of the tree's minimum height. After
   * random lookups, a splay tree has hardly any such path.
   */
  private static final int STRETCH = 3;

  private Depths() {}

  /**
   * Returns the key's branch, an empty block if the key is absent, or null if the path is too deep.
   */
  static <K, V extends @Nullable Object> @Nullable Node<K, V> search(Tree<K, V> tree, K key) {
    KeyOrder<K> order = tree.admit(key);
    long prefix = order.prefix(key);
    Node<K, V> node = tree.root;
    for (int stepsLeft = limit(tree); node instanceof Branch<K, V> branch; stepsLeft--) {
      if (stepsLeft == 0) {
        return null;
      } else if (order.prefixesDiffer(prefix, branch.prefix)) {
        node = branch.child(prefix < branch.prefix);
        continue;
      }
      int side = order.compare(key, prefix, branch.key, branch.prefix);
      if (side == 0) {
        break;
      }
      node = branch.child(side < 0);
    }
    return node;
  }

  static boolean isTooDeep(Tree<?, ?> tree, int index) {
    Node<?, ?> node = tree.root;
    int stepsLeft = limit(tree);
    while (stepsLeft > 0 && node instanceof Branch<?, ?> branch && index != branch.left.size()) {
      boolean onLeft = index < branch.left.size();
      index -= onLeft ? 0 : branch.left.size() + 1;
      node = branch.child(onLeft);
      stepsLeft--;
    }
    return stepsLeft == 0 && !node.isEmpty();
  }

  private static int limit(Tree<?, ?> tree) {
    return STRETCH * Block.bitLength(tree.size());
  }
}
