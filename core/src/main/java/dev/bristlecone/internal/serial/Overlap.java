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
 * The entries that a tree has taken over from an older one, by identity. Unlike a {@link Diff}, it
 * pays only for the newer tree's own nodes, however much of the older is gone.
 */
final class Overlap<K, V extends @Nullable Object> {
  /**
   * So many consecutive entries, starting {@code at} in the newer and {@code from} in the older.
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

  /** The longest runs, in order. */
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

  private int indexOf(K key, V value) {
    int index = older.indexOf(key);
    if (index < 0) {
      return index;
    }
    Branch<K, V> found = older.root.pivotAt(index);
    boolean sameKey = isSame(key, found.key) || older.order.abbreviation().restoresKeys();
    return sameKey && (!valuesMatter || isSame(value, found.value)) ? index : -1;
  }

  /** Moves past entries, which are the older tree's unless {@code from} is negative. */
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
