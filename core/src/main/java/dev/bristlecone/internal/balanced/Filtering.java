package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Filters a tree's entries in one pass. The result reuses the subtrees in which every entry passes
 * the test.
 */
public final class Filtering<K, V extends @Nullable Object> {
  private final BiPredicate<? super K, ? super V> test;
  private final Appender<K, V> result;

  /**
   * Subtrees and single entries that have passed but are not yet in the result. They are held back
   * in case they are part of a larger subtree that can be reused.
   */
  private final List<Node<K, V>> held = new ArrayList<>();

  private Filtering(Appender<K, V> result, BiPredicate<? super K, ? super V> test) {
    this.test = test;
    this.result = result;
  }

  /** Returns a tree of the entries that pass the test. Tests each entry once, in key order. */
  public static <K, V extends @Nullable Object> Node<K, V> filter(
      Joiner joiner, Tree<K, V> tree, BiPredicate<? super K, ? super V> test) {
    Filtering<K, V> filtering = new Filtering<>(new Appender<K, V>(joiner, tree.order), test);
    if (filtering.visit(tree.root)) {
      return tree.root;
    }
    filtering.release();
    return filtering.result.build();
  }

  /**
   * Filters a subtree, and returns whether all its entries passed. If so, the subtree is the last
   * element of {@code held}.
   */
  private boolean visit(Node<K, V> node) {
    if (!(node instanceof Branch<K, V> branch)) {
      return visitBlock((Block<K, V>) node);
    }
    boolean allPassed = visit(branch.left);
    if (test.test(branch.key, branch.value)) {
      held.add(Branch.ofEntry(branch.key, branch.prefix, branch.value));
    } else {
      allPassed = false;
    }
    allPassed &= visit(branch.right);
    if (allPassed) {
      // Replace the held left subtree, entry and right subtree with the branch itself.
      held.subList(held.size() - 3, held.size()).clear();
      held.add(branch);
    }
    return allPassed;
  }

  private boolean visitBlock(Block<K, V> block) {
    // Record each result as a bit instead of acting on it, so the processor can overlap the tests.
    long passed = 0;
    for (int i = 0; i < block.size; i++) {
      V value = block.value(i);
      passed |= (test.test(block.key(i), value) ? 1L : 0L) << i;
    }
    if (Long.bitCount(passed) == block.size) {
      held.add(block);
      return true;
    }
    release();
    for (; passed != 0; passed &= passed - 1) {
      result.add(block, Long.numberOfTrailingZeros(passed));
    }
    return false;
  }

  private void release() {
    for (Node<K, V> node : held) {
      if (node.size() == 1) {
        Branch<K, V> entry = node.pivotAt(0);
        result.add(entry.key, entry.prefix, entry.value);
      } else if (!node.isEmpty()) {
        result.addAll(node);
      }
    }
    held.clear();
  }
}
