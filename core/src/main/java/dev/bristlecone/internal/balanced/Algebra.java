package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.tree.Neighbour;
import org.jspecify.annotations.Nullable;

/**
 * Computes the union, intersection or difference of two trees, called "ours" and "theirs". Takes
 * O(m log(n/m + 1)), where m is the smaller size and n the larger.
 *
 * <p>All three operations use one algorithm: split their tree at the key of our root, combine the
 * two left parts and the two right parts, and join the results. A subtree of ours in which nothing
 * changes is reused.
 */
public final class Algebra<K, V extends @Nullable Object> {
  /**
   * Trees of similar size, with at most this many blocks' worth of entries, are merged in one
   * linear pass, which is faster than splitting them.
   */
  private static final int MERGE_LIMIT_IN_BLOCKS = 64;

  private static final int LIKE_SIZE_RATIO = 4;

  /** Which keys an operation keeps. */
  public enum Operation {
    UNION(true, true, true),
    INTERSECTION(false, true, false),
    DIFFERENCE(true, false, false);

    private final boolean keepsOurs;
    private final boolean keepsCommon;
    private final boolean keepsTheirs;

    Operation(boolean keepsOurs, boolean keepsCommon, boolean keepsTheirs) {
      this.keepsOurs = keepsOurs;
      this.keepsCommon = keepsCommon;
      this.keepsTheirs = keepsTheirs;
    }

    /**
     * Returns whether to keep a key. {@code side} is negative if only our tree has the key,
     * positive if only their tree has it, and zero if both have it.
     */
    private boolean keeps(int side) {
      return side == 0 ? keepsCommon : side < 0 ? keepsOurs : keepsTheirs;
    }
  }

  private final Joiner joiner;
  private final KeyOrder<K> order;
  private final Operation operation;
  private final Choice<K, V> choice;

  public Algebra(Joiner joiner, KeyOrder<K> order, Operation operation, Choice<K, V> choice) {
    this.joiner = joiner;
    this.order = order;
    this.operation = operation;
    this.choice = choice;
  }

  /**
   * Returns the result of the operation. Both trees must have the joiner's balancing scheme, and
   * the order must have admitted the keys of both.
   */
  public Node<K, V> combine(Node<K, V> ours, Node<K, V> theirs) {
    if (theirs.isEmpty()) {
      return operation.keepsOurs || ours.isEmpty() ? ours : theirs;
    } else if (ours.isEmpty()) {
      return operation.keepsTheirs ? theirs : ours;
    } else if (isSame(ours, theirs) && choice.picksASide()) {
      return operation.keepsCommon ? ours : Block.empty();
    } else if (ours instanceof Block && theirs instanceof Block) {
      return mergeInOnePass(ours, theirs);
    }
    Branch<K, V> top = joiner.balancer().asBranch(ours);
    int found = theirs.indexOf(top.key, top.prefix, order);
    if (suitsOnePass(top, theirs, Neighbour.CEILING.index(found))) {
      return mergeInOnePass(ours, theirs);
    }
    Node<K, V> left =
        combine(top.left, Slices.take(joiner, theirs, Neighbour.CEILING.index(found)));
    boolean kept = found >= 0 ? operation.keepsCommon : operation.keepsOurs;
    Branch<K, V> pivot =
        kept && found >= 0
            ? top.withValue(choice.choose(top.key, top.value, theirs.pivotAt(found).value))
            : top;
    Node<K, V> right =
        combine(top.right, Slices.drop(joiner, theirs, Neighbour.HIGHER.index(found)));
    if (!kept) {
      return Slices.concat(joiner, left, right);
    }
    boolean unchanged = isSame(left, top.left) && isSame(pivot, top) && isSame(right, top.right);
    return unchanged ? ours : joiner.join(left, pivot, right);
  }

  private boolean suitsOnePass(Branch<K, V> ours, Node<K, V> theirs, int cut) {
    // Splitting their tree at either end, or at a root key that both trees share, costs nothing and
    // leaves its subtrees intact for reuse.
    if (cut == 0 || cut == theirs.size() || isSame(ours.key, theirs.anyKey())) {
      return false;
    }
    int larger = Math.max(ours.size, theirs.size());
    return larger <= MERGE_LIMIT_IN_BLOCKS * joiner.capacity()
        && larger <= LIKE_SIZE_RATIO * Math.min(ours.size, theirs.size());
  }

  private Node<K, V> mergeInOnePass(Node<K, V> ourTree, Node<K, V> theirTree) {
    Cursor<K, V> ours = new IndexRange<>(ourTree, 0, ourTree.size(), false).cursor();
    Cursor<K, V> theirs = new IndexRange<>(theirTree, 0, theirTree.size(), false).cursor();
    boolean hasOurs = ours.advance();
    boolean hasTheirs = theirs.advance();

    boolean valueChanged = false;
    Appender<K, V> result = new Appender<>(joiner, order);
    while (hasOurs || (hasTheirs && operation.keepsTheirs)) {
      int side = !hasTheirs ? -1 : !hasOurs ? 1 : compare(ours, theirs);
      if (operation.keeps(side)) {
        Cursor<K, V> source = side <= 0 ? ours : theirs;
        V value =
            side == 0 ? choice.choose(ours.key(), ours.value(), theirs.value()) : source.value();
        valueChanged |= !isSame(value, source.value());
        result.add(source, value);
      }
      if (side <= 0) {
        hasOurs = ours.advance();
      }
      if (side >= 0) {
        hasTheirs = theirs.advance();
      }
    }
    // No operation both adds and drops keys, so the same size means the same keys.
    Node<K, V> merged = result.build();
    return merged.size() == ourTree.size() && !valueChanged ? ourTree : merged;
  }

  private int compare(Cursor<K, V> ours, Cursor<K, V> theirs) {
    long ourPrefix = ours.prefix();
    long theirPrefix = theirs.prefix();
    return order.decides(ourPrefix, theirPrefix)
        ? Long.compare(ourPrefix, theirPrefix)
        : order.compare(ours.key(), theirs.key());
  }
}
