package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.KeyOrder;
import dev.bristlecone.internal.node.Node;
import org.jspecify.annotations.Nullable;

/** Changes one key by copying the path to it. Where nothing changes, the same node comes back. */
public final class Edits {
  private Edits() {}

  public static <K, V extends @Nullable Object> Node<K, V> put(
      Joiner joiner, KeyOrder<K> order, Node<K, V> node, K key, long prefix, V value) {
    if (node instanceof Branch<K, V> branch) {
      int side = order.compare(key, prefix, branch.key, branch.prefix);
      if (side == 0) {
        return branch.withValue(value);
      }
      boolean onLeft = side < 0;
      return joiner.withChild(
          branch, onLeft, put(joiner, order, branch.child(onLeft), key, prefix, value));
    }
    Block<K, V> block = (Block<K, V>) node;
    int index = block.search(key, prefix, order);
    return index >= 0
        ? block.withValue(index, value)
        : joiner.settle(block.insert(~index, key, prefix, value));
  }

  public static <K, V extends @Nullable Object> Node<K, V> remove(
      Joiner joiner, KeyOrder<K> order, Node<K, V> node, K key, long prefix) {
    if (node instanceof Branch<K, V> branch) {
      int side = order.compare(key, prefix, branch.key, branch.prefix);
      if (side == 0) {
        return Slices.concat(joiner, branch.left, branch.right);
      }
      boolean onLeft = side < 0;
      return joiner.withChild(
          branch, onLeft, remove(joiner, order, branch.child(onLeft), key, prefix));
    }
    Block<K, V> block = (Block<K, V>) node;
    int index = block.search(key, prefix, order);
    return index >= 0 ? block.remove(index) : block;
  }
}
