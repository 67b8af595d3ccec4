package dev.bristlecone.internal.scan;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Visits every entry of a tree in ascending order. It runs a simple loop over each block, which a
 * cursor cannot do because it returns to its caller after each entry.
 */
public final class InOrder {
  private InOrder() {}

  @SuppressWarnings("unchecked")
  public static <K, V extends @Nullable Object> void forEach(
      Node<K, V> root, BiConsumer<? super K, ? super V> action) {
    Branch<K, V>[] ancestors = (Branch<K, V>[]) new Branch<?, ?>[Block.bitLength(root.size()) + 1];
    int depth = 0;
    Node<K, V> node = root;
    while (true) {
      while (node instanceof Branch<K, V> branch) {
        if (depth == ancestors.length) {
          ancestors = Arrays.copyOf(ancestors, 2 * depth);
        }
        ancestors[depth++] = branch;
        node = branch.left;
      }
      Block<K, V> block = (Block<K, V>) node;
      for (int i = 0; i < block.size; i++) {
        action.accept(block.key(i), block.value(i));
      }
      if (depth == 0) {
        return;
      }
      Branch<K, V> parent = ancestors[--depth];
      action.accept(parent.key, parent.value);
      node = parent.right;
    }
  }
}
