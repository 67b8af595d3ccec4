package dev.bristlecone.internal.unbalanced;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.tree.Tree;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Operations on a plain binary search tree, in which puts and removals never rotate nodes. */
public final class PlainTrees {
  private PlainTrees() {}

  /**
   * Returns the tree with one key added, updated or removed, or the same tree if nothing changes.
   *
   * @param decision receives the key's current value or {@link Tree#ABSENT}, and returns the new
   *     value or {@code ABSENT}
   */
  public static <K, V extends @Nullable Object> Tree<K, V> alter(
      Tree<K, V> tree, K key, UnaryOperator<@Nullable Object> decision) {
    KeyOrder<K> order = tree.admit(key);
    long prefix = order.prefix(key);
    SearchPath<K, V> path = SearchPath.toKey(tree.root, key, prefix, order);
    Branch<K, V> found = path.end() instanceof Branch<K, V> branch ? branch : null;
    Object decided = decision.apply(found == null ? Tree.ABSENT : found.value);
    Node<K, V> end =
        Tree.isPresent(decided)
            ? path.endWith(key, prefix, Tree.<V>asValue(decided))
            : found == null ? path.end() : withoutRoot(found);
    return isSame(end, path.end()) ? tree : tree.withRoot(path.replaceEnd(end), order);
  }

  private static <K, V extends @Nullable Object> Node<K, V> withoutRoot(Branch<K, V> root) {
    if (root.left.isEmpty() || root.right.isEmpty()) {
      return root.left.isEmpty() ? root.right : root.left;
    }
    SearchPath<K, V> path = SearchPath.toIndex(root.right, 0);
    Branch<K, V> successor = (Branch<K, V>) path.end();
    return Branch.of(root.left, successor, path.replaceEnd(successor.right));
  }

  public static <K, V extends @Nullable Object> Tree<K, V> rebalance(Tree<K, V> tree) {
    return isPerfectlyBalanced(tree.root) ? tree : copy(tree);
  }

  /** Returns a plain tree of minimum height with the entries of any kind of tree. Takes O(n). */
  public static <K, V extends @Nullable Object> Tree<K, V> copy(Tree<K, V> tree) {
    return tree.withRoot(build(IndexRange.all(tree).cursor(), tree.size()));
  }

  /**
   * Returns whether the subtree has exactly the shape that {@link #build} would produce. It
   * recurses only into children of half the size, so the recursion is O(log n) deep.
   */
  private static boolean isPerfectlyBalanced(Node<?, ?> node) {
    return !(node instanceof Branch<?, ?> branch)
        || (branch.left.size() == lowerHalf(branch.size)
            && isPerfectlyBalanced(branch.left)
            && isPerfectlyBalanced(branch.right));
  }

  private static <K, V extends @Nullable Object> Node<K, V> build(Cursor<K, V> entries, int size) {
    if (size == 0) {
      return Block.empty();
    }
    Node<K, V> left = build(entries, lowerHalf(size));
    entries.advance();
    Branch<K, V> pivot = Branch.ofEntry(entries.key(), entries.prefix(), entries.value());
    return Branch.of(left, pivot, build(entries, size - left.size() - 1));
  }

  private static int lowerHalf(int size) {
    return (size - 1) / 2;
  }
}
