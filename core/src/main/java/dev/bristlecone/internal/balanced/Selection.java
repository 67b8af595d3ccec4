package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a tree that pass a test, found in one pass. Subtrees that pass whole are shared.
 */
public final class Selection<K, V extends @Nullable Object> {
  private final BiPredicate<? super K, ? super V> test;
  private final Appender<K, V> result;

  /** What has passed since the last failure, held back in case a larger subtree passes whole. */
  private final List<Node<K, V>> held = new ArrayList<>();

  private Selection(Joiner joiner, BiPredicate<? super K, ? super V> test) {
    this.test = test;
    this.result = new Appender<>(joiner);
  }

  /** Tests each entry once, in key order. */
  public static <K, V extends @Nullable Object> Node<K, V> filter(
      Joiner joiner, Node<K, V> root, BiPredicate<? super K, ? super V> test) {
    Selection<K, V> selection = new Selection<>(joiner, test);
    if (selection.visit(root)) {
      return root;
    }
    selection.release();
    return selection.result.build();
  }

  /** Tells whether the subtree passed whole, and so is the last thing held. */
  private boolean visit(Node<K, V> node) {
    if (!(node instanceof Branch<K, V> branch)) {
      return visitBlock((Block<K, V>) node);
    }
    boolean whole = visit(branch.left);
    if (test.test(branch.key, branch.value)) {
      held.add(Branch.leaf(branch.key, branch.prefix, branch.value));
    } else {
      whole = false;
    }
    whole &= visit(branch.right);
    if (whole) {
      // The branch stands for its left subtree, its entry and its right subtree.
      held.subList(held.size() - 3, held.size()).clear();
      held.add(branch);
    }
    return whole;
  }

  private boolean visitBlock(Block<K, V> block) {
    // A bit for each entry, so that the tests need not wait for each other.
    long passed = 0;
    for (int i = 0; i < block.size; i++) {
      passed |= (test.test(block.key(i), block.value(i)) ? 1L : 0L) << i;
    }
    if (Long.bitCount(passed) == block.size) {
      held.add(block);
      return true;
    }
    release();
    for (; passed != 0; passed &= passed - 1) {
      int i = Long.numberOfTrailingZeros(passed);
      result.add(block.key(i), block.prefix(i), block.value(i));
    }
    return false;
  }

  private void release() {
    for (Node<K, V> node : held) {
      if (node.size == 1) {
        Branch<K, V> entry = node.pivotAt(0);
        result.add(entry.key, entry.prefix, entry.value);
      } else if (!node.isEmpty()) {
        result.addAll(node);
      }
    }
    held.clear();
  }
}
