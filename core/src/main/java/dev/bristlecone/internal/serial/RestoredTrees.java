package dev.bristlecone.internal.serial;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.io.InvalidObjectException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The trees that have been read from one stream so far, by number. A later tree in the stream may
 * be stored as changes to any of them.
 */
public final class RestoredTrees {
  record Restored<V extends @Nullable Object>(
      SerialFamily family, StoredOrder keys, Node<Object, V> root) {}

  private final Map<Integer, Restored<?>> byNumber = new HashMap<>();
  private final IdentityHashMap<Node<?, ?>, Integer> totalSizes = new IdentityHashMap<>();

  void add(int number, Restored<?> tree) {
    byNumber.put(number, tree);
  }

  @SuppressWarnings("unchecked") // The family determines the type of the values.
  <V extends @Nullable Object> Restored<V> get(int number, SerialFamily family)
      throws InvalidObjectException {
    Restored<?> found = byNumber.get(number);
    if (found == null || !found.family.equals(family)) {
      throw new InvalidObjectException(
          "A collection is stored as changes to another, which could not be read: number "
              + number);
    }
    return (Restored<V>) found;
  }

  /**
   * Returns the sum of the sizes of the values in a subtree. The sum is cached for each node, so a
   * node that several trees share is visited only once.
   */
  <C> int totalSize(Node<?, C> node, ToIntFunction<C> sizeOf) {
    Integer known = totalSizes.get(node);
    if (known != null) {
      return known;
    }
    int total;
    if (node instanceof Branch<?, C> branch) {
      total = totalSize(branch.left, sizeOf) + totalSize(branch.right, sizeOf);
      total += sizeOf.applyAsInt(branch.value);
    } else {
      Block<?, C> block = (Block<?, C>) node;
      total = IntStream.range(0, block.size).map(i -> sizeOf.applyAsInt(block.value(i))).sum();
    }
    totalSizes.put(node, total);
    return total;
  }
}
