package dev.bristlecone.internal.balanced;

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
    return tree.withRoot(descend(joiner, order, tree.root, key, order.prefix(key), outcome), order);
  }

  private static <K, V extends @Nullable Object> Node<K, V> descend(
      Joiner joiner,
      KeyOrder<K> order,
      Node<K, V> node,
      K key,
      long prefix,
      @Nullable Object outcome) {
    if (!(node instanceof Branch<K, V> branch)) {
      return editBlock(joiner, order, (Block<K, V>) node, key, prefix, outcome);
    }
    int side = order.compare(key, prefix, branch.key, branch.prefix);
    if (side == 0) {
      return editBranch(joiner, branch, outcome);
    }
    boolean onLeft = side < 0;
    return joiner.withChild(
        branch, onLeft, descend(joiner, order, branch.child(onLeft), key, prefix, outcome));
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
