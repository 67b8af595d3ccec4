package dev.bristlecone.internal.serial;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entries that a newer tree shares with an older tree, comparing keys and values by
 * identity. Unlike a {@link Diff}, it visits only the newer tree's unshared nodes, so entries that
 * were removed from the older tree add no work.
 */
final class Overlap<K, V extends @Nullable Object> {
  /**
   * A run of {@code count} consecutive shared entries, which starts at index {@code at} in the
   * newer tree and at index {@code from} in the older tree.
   */
  record Run(int at, int from, int count) {}

  private final Tree<K, V> older;
  private final boolean valuesMatter;
  private final List<Run> runs = new ArrayList<>();
  private int passed;

  private Overlap(Tree<K, V> older, boolean valuesMatter) {
    this.older = older;
    this.valuesMatter = valuesMatter;
  }

  /**
   * Returns the runs of shared entries in key order, each as long as possible.
   *
   * @param valuesMatter false for a set, whose entries are shared if their keys are
   */
  static <K, V extends @Nullable Object> List<Run> of(
      Tree<K, V> older, Tree<K, V> newer, boolean valuesMatter) {
    Overlap<K, V> overlap = new Overlap<>(older, valuesMatter);
    overlap.visit(newer.root);
    return overlap.runs;
  }

  private void visit(Node<K, V> node) {
    int offset = older.offsetOf(node);
    if (offset >= 0) {
      pass(offset, node.size());
    } else if (node instanceof Branch<K, V> branch) {
      visit(branch.left);
      pass(indexOf(branch.key, branch.value), 1);
      visit(branch.right);
    } else if (node instanceof Block<K, V> block) {
      for (int i = 0; i < block.size; i++) {
        pass(indexOf(block.key(i), block.value(i)), 1);
      }
    }
  }

  /**
   * Returns the index of the same entry in the older tree, or a negative number if it is not there.
   * A numeric key that is restored from its prefix has no identity, so an equal key counts as the
   * same.
   */
  private int indexOf(K key, V value) {
    int index = older.indexOf(key);
    if (index < 0) {
      return index;
    }
    Branch<K, V> found = older.root.pivotAt(index);
    boolean sameKey = isSame(key, found.key) || older.order.abbreviation().restoresKeys();
    return sameKey && (!valuesMatter || isSame(value, found.value)) ? index : -1;
  }

  /**
   * Advances past {@code count} entries of the newer tree. They start at index {@code from} in the
   * older tree, or are not shared if {@code from} is negative.
   */
  private void pass(int from, int count) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last.at + last.count == passed && last.from + last.count == from) {
      runs.set(runs.size() - 1, new Run(last.at, last.from, last.count + count));
    } else if (from >= 0) {
      runs.add(new Run(passed, from, count));
    }
    passed += count;
  }
}
