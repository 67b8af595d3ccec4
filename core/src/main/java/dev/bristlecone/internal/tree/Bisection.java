package dev.bristlecone.internal.tree;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.TextStart;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * The indexes of the keys for which a function returns 0, found by binary search.
 *
 * @param from the index of the first such key
 * @param to the index after the last such key. It equals {@code from} if there is none.
 */
public record Bisection(int from, int to) {
  /** Searches with a function whose sign only rises, or only falls, along the keys. */
  @SuppressWarnings("unchecked") // Only a tree of strings can be searched with a TextStart.
  public static <K> Bisection of(Tree<K, ?> tree, ToIntFunction<? super K> position) {
    return position instanceof TextStart start
        ? ofPrefix((Tree<String, ?>) tree, start)
        : of(tree.root, position);
  }

  private static Bisection ofPrefix(Tree<String, ?> tree, TextStart start) {
    Comparator<? super String> order = tree.order.comparator();
    Bisection found = of(tree.root, start.in(order));
    if (found.from < found.to) {
      start.requireIn(tree.root.pivotAt(found.from).key, order);
      start.requireIn(tree.root.pivotAt(found.to - 1).key, order);
    }
    return found;
  }

  private static <K> Bisection of(Node<K, ?> root, ToIntFunction<? super K> position) {
    if (root.isEmpty()) {
      return new Bisection(0, 0);
    }
    int first = Integer.signum(position.applyAsInt(root.pivotAt(0).key));
    int last = Integer.signum(position.applyAsInt(root.pivotAt(root.size() - 1).key));
    if (first == last) {
      return new Bisection(0, first == 0 ? root.size() : 0);
    }
    return new Bisection(
        first == 0 ? 0 : countWhile(root, key -> Integer.signum(position.applyAsInt(key)) == first),
        last == 0
            ? root.size()
            : countWhile(root, key -> Integer.signum(position.applyAsInt(key)) != last));
  }

  /** Returns how many keys pass a test that is true up to some key, and false from there on. */
  private static <K> int countWhile(Node<K, ?> node, Predicate<K> test) {
    if (node instanceof Branch<K, ?> branch) {
      return test.test(branch.key)
          ? branch.left.size() + 1 + countWhile(branch.right, test)
          : countWhile(branch.left, test);
    }
    Block<K, ?> block = (Block<K, ?>) node;
    int low = 0;
    int high = block.size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(block.key(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
