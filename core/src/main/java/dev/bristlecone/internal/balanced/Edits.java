package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Puts, removes or updates one key of a balanced tree. Each method descends the tree once and
 * copies the path to the key. If nothing changes, the method returns the same tree.
 */
public final class Edits {
  private Edits() {}

  /**
   * Wraps a decision so that it can be passed in place of a new value. The class is private, so a
   * user's value can never be mistaken for one.
   */
  private record Pending(UnaryOperator<@Nullable Object> decision) {}

  public static <K, V extends @Nullable Object> Tree<K, V> put(
      Joiner joiner, Tree<K, V> tree, K key, V value) {
    return edit(joiner, tree, key, value);
  }

  public static <K, V extends @Nullable Object> Tree<K, V> remove(
      Joiner joiner, Tree<K, V> tree, K key) {
    return edit(joiner, tree, key, Tree.ABSENT);
  }

  /**
   * Returns the tree with the key's entry changed by a <em>decision</em>: a function that receives
   * the current value or {@link Tree#ABSENT}, and returns the new value or {@code ABSENT}. Calls
   * the function once.
   */
  public static <K, V extends @Nullable Object> Tree<K, V> alter(
      Joiner joiner, Tree<K, V> tree, K key, UnaryOperator<@Nullable Object> decision) {
    return edit(joiner, tree, key, new Pending(decision));
  }

  /**
   * Returns the tree with the key's value set to {@code outcome}, or without the key if {@code
   * outcome} is {@link Tree#ABSENT}.
   */
  static <K, V extends @Nullable Object> Tree<K, V> edit(
      Joiner joiner, Tree<K, V> tree, K key, @Nullable Object outcome) {
    KeyOrder<K> order = tree.admit(key);
    long prefix = tree.root.storesPrefixes() ? order.prefix(key) : 0;
    // Descends as Tree.find does, and records the path in the form that PathCopier describes.
    long steps = 0;
    long end = PathCopier.ROOT;
    Branch<K, V> parent = null;
    Node<K, V> node = tree.root;
    while (node instanceof Branch<K, V> branch) {
      if (order.prefixesDiffer(prefix, branch.prefix)) {
        steps |= end & onesIfLess(prefix, branch.prefix);
        node = branch.child(prefix < branch.prefix);
      } else {
        int side = order.compare(key, prefix, branch.key, branch.prefix);
        if (side == 0) {
          break;
        }
        steps |= side < 0 ? end : 0;
        node = branch.child(side < 0);
      }
      end <<= 1;
      parent = branch;
    }
    Node<K, V> edited =
        node instanceof Branch<K, V> branch
            ? editBranch(joiner, branch, outcome)
            : editBlock(joiner, order, (Block<K, V>) node, key, prefix, outcome);
    if (isSame(edited, node)) {
      return tree;
    }
    return tree.withRoot(
        PathCopier.replace(joiner, tree.root, steps | end, parent, node, edited), order);
  }

  /**
   * Does the same as {@link #edit} to a subtree, which may be empty.
   *
   * @param order the order of the entire tree, which must have admitted the key
   */
  static <K, V extends @Nullable Object> Node<K, V> editSubtree(
      Joiner joiner, KeyOrder<K> order, Node<K, V> subtree, K key, @Nullable Object outcome) {
    return subtree instanceof Block<K, V> block
        ? editBlock(joiner, order, block, key, order.prefix(key), outcome)
        : edit(joiner, new Tree<>(subtree, order), key, outcome).root;
  }

  /**
   * Returns {@code a < b ? -1 : 0}, as the sign of half the difference, which cannot overflow. The
   * JIT compiles the conditional to a jump, which the processor would mispredict at every second
   * branch of a descent.
   */
  private static long onesIfLess(long a, long b) {
    return ((a >> 1) - (b >> 1) - (~a & b & 1)) >> 63;
  }

  /** Returns the tree without its first or last entry. An empty tree is returned unchanged. */
  public static <K, V extends @Nullable Object> Node<K, V> removeEnd(
      Joiner joiner, Node<K, V> root, boolean first) {
    long path = PathCopier.ROOT;
    Branch<K, V> parent = null;
    Node<K, V> node = root;
    while (node instanceof Branch<K, V> branch && !branch.child(first).isEmpty()) {
      path = path << 1 | (first ? 1 : 0);
      parent = branch;
      node = branch.child(first);
    }
    if (node.isEmpty()) {
      return root;
    }
    Node<K, V> edited =
        node instanceof Branch<K, V> branch
            ? branch.child(!first)
            : ((Block<K, V>) node).remove(first ? 0 : node.size() - 1);
    return PathCopier.replace(joiner, root, path, parent, node, edited);
  }

  private static <K, V extends @Nullable Object> Node<K, V> editBranch(
      Joiner joiner, Branch<K, V> branch, @Nullable Object outcome) {
    Object decided =
        outcome instanceof Pending pending ? pending.decision.apply(branch.value) : outcome;
    return Tree.isPresent(decided)
        ? branch.withValue(Tree.<V>asValue(decided))
        : Slices.concat(joiner, branch.left, branch.right);
  }

  private static <K, V extends @Nullable Object> Node<K, V> editBlock(
      Joiner joiner,
      KeyOrder<K> order,
      Block<K, V> block,
      K key,
      long prefix,
      @Nullable Object outcome) {
    int index = block.search(key, prefix, order);
    Object decided =
        outcome instanceof Pending pending
            ? pending.decision.apply(index < 0 ? Tree.ABSENT : block.value(index))
            : outcome;
    if (!Tree.isPresent(decided)) {
      return index < 0 ? block : block.remove(index);
    }
    V value = Tree.<V>asValue(decided);
    return index < 0
        ? joiner.splitIfOverfull(block.insert(~index, key, prefix, value, order))
        : block.withValue(index, value);
  }
}
