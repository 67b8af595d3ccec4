package dev.bristlecone;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.io.InvalidObjectException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The trees that a stream has given so far, on which later ones may be built. */
final class RestoredTrees {
  record Restored<V extends @Nullable Object>(
      SerialFamily family, StoredOrder keys, Node<Object, V> root) {}

  private final Map<Integer, Restored<?>> byNumber = new HashMap<>();
  private final IdentityHashMap<Node<?, ?>, Integer> cellCounts = new IdentityHashMap<>();

  void add(int number, Restored<?> tree) {
    byNumber.put(number, tree);
  }

  @SuppressWarnings("unchecked") // The family settles what the values are.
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

  /** The size of a grid. Columns that it shares with an earlier one are not counted again. */
  int cellsIn(Node<?, ? extends OrderedMap<?, ?>> columns) {
    Integer known = cellCounts.get(columns);
    if (known != null) {
      return known;
    }
    int cells;
    if (columns instanceof Branch<?, ? extends OrderedMap<?, ?>> branch) {
      cells = cellsIn(branch.left) + branch.value.size() + cellsIn(branch.right);
    } else {
      Block<?, ? extends OrderedMap<?, ?>> block = (Block<?, ? extends OrderedMap<?, ?>>) columns;
      cells = IntStream.range(0, block.size).map(i -> block.value(i).size()).sum();
    }
    cellCounts.put(columns, cells);
    return cells;
  }
}
