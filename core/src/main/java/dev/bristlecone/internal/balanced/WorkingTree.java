package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The tree that a {@link Batch} has built so far, with the two limits that keep the batch within
 * about twice the memory of its result: how many edits may be pending, and how many are merged at
 * once.
 */
final class WorkingTree<K, V extends @Nullable Object> {
  /** This many edits may always be pending. They take up to about 20 MB. */
  private static final int LEAST_PENDING_LIMIT = 1 << 18;

  /** A pending edit takes up to about six times the memory of an entry in the tree. */
  private static final int ENTRIES_PER_PENDING_EDIT = 8;

  private static final int SLICE_SIZE = 1 << 14;

  final Joiner joiner;
  Tree<K, V> tree;

  WorkingTree(Joiner joiner, Tree<K, V> tree) {
    this.joiner = joiner;
    this.tree = tree;
  }

  /** Returns how many edits may be pending before they must be merged into the tree. */
  int pendingLimit() {
    return Math.max(LEAST_PENDING_LIMIT, tree.size() / ENTRIES_PER_PENDING_EDIT);
  }

  /** Stores a value, or removes the key if the outcome is {@link Tree#ABSENT}. */
  void set(K key, @Nullable Object outcome) {
    tree = Edits.edit(joiner, tree, key, outcome);
  }

  /** Adds or removes the entries. The order must have admitted their keys and the tree's. */
  void combine(Operation operation, Node<K, V> entries, KeyOrder<K> order) {
    Algebra<K, V> algebra = new Algebra<>(joiner, joiner, order, operation, Choice.<K, V>theirs());
    tree = tree.withRoot(algebra.combine(tree.root, entries), order);
  }

  /**
   * Passes the entries to the action in consecutive slices. Merging them all at once could copy
   * every block while the old tree is still reachable. Slice by slice, the garbage collector can
   * free the blocks that have been replaced.
   */
  void inSlices(Node<K, V> entries, Consumer<Node<K, V>> merge) {
    while (!entries.isEmpty()) {
      int count = tree.size() > SLICE_SIZE ? SLICE_SIZE : entries.size();
      merge.accept(Slices.take(joiner, entries, count));
      entries = Slices.drop(joiner, entries, count);
    }
  }
}
