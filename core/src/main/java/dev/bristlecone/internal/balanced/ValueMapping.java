package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the values of a tree, in key order. The result has the same shape, and reuses each
 * subtree in which no value changes.
 */
public final class ValueMapping {
  private ValueMapping() {}

  @SuppressWarnings("unchecked") // An unchanged subtree's values are of both types.
  public static <K, V extends @Nullable Object, W extends @Nullable Object> Node<K, W> apply(
      Node<K, V> node, BiFunction<? super K, ? super V, ? extends W> mapper) {
    if (node instanceof Branch<K, V> branch) {
      Node<K, W> left = ValueMapping.<K, V, W>apply(branch.left, mapper);
      W value = mapper.apply(branch.key, branch.value);
      Node<K, W> right = ValueMapping.<K, V, W>apply(branch.right, mapper);
      boolean unchanged =
          isSame(left, branch.left) && isSame(value, branch.value) && isSame(right, branch.right);
      return unchanged ? (Node<K, W>) branch : branch.withValues(left, value, right);
    }
    return ((Block<K, V>) node).<W>mapValues(mapper);
  }

  /** Returns a tree with the same keys and null values, without visiting the entries of blocks. */
  public static <K> Node<K, @Nullable Object> withoutValues(Node<K, @Nullable Object> node) {
    return node instanceof Branch<K, @Nullable Object> branch
        ? branch.<@Nullable Object>withValues(
            withoutValues(branch.left), null, withoutValues(branch.right))
        : ((Block<K, @Nullable Object>) node).withoutValues();
  }
}
