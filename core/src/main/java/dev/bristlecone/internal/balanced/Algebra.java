package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.node.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.BlockWriter;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.KeyOrder;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.read.Neighbour;
import org.jspecify.annotations.Nullable;

/**
 * Union, intersection and difference in O(m log(n/m + 1)), as one algorithm: cut their tree at our
 * root, combine the halves, and join. Where nothing changes, our node comes back.
 */
public final class Algebra<K, V extends @Nullable Object> {
  /** Up to this size, trees of like size are merged in one pass, which beats cutting them. */
  private static final int MERGE_LIMIT_IN_BLOCKS = 16;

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

  /** Both trees must have this order and balancing. */
  public Node<K, V> apply(Node<K, V> ours, Node<K, V> theirs) {
    order.admitAll(theirs, ours);
    return combine(ours, theirs);
  }

  private Node<K, V> combine(Node<K, V> ours, Node<K, V> theirs) {
    if (theirs.isEmpty()) {
      return operation.keepsOurs || ours.isEmpty() ? ours : theirs;
    } else if (ours.isEmpty()) {
      return operation.keepsTheirs ? theirs : ours;
    } else if (isSame(ours, theirs) && choice.picksASide()) {
      return operation.keepsCommon ? ours : Block.empty();
    } else if (suitsOnePass(ours, theirs)) {
      return mergeInOnePass(ours, theirs);
    }
    Branch<K, V> top = joiner.balancer().open(ours);
    int found = theirs.indexOf(top.key, top.prefix, order);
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

  private boolean suitsOnePass(Node<K, V> ours, Node<K, V> theirs) {
    if (ours instanceof Branch<K, V> one
        && theirs instanceof Branch<K, V> other
        && isSame(one.key, other.key)) {
      return false; // Probably two versions of one tree: the cut is free, and finds what they
      // share.
    }
    int larger = Math.max(ours.size, theirs.size);
    int smaller = Math.min(ours.size, theirs.size);
    return larger <= joiner.capacity()
        || (larger <= MERGE_LIMIT_IN_BLOCKS * joiner.capacity()
            && larger <= LIKE_SIZE_RATIO * smaller);
  }

  private Node<K, V> mergeInOnePass(Node<K, V> ourTree, Node<K, V> theirTree) {
    Block<K, V> ours = BlockWriter.flatten(ourTree);
    Block<K, V> theirs = BlockWriter.flatten(theirTree);
    Appender<K, V> result = new Appender<>(joiner);
    boolean valueChanged = false;
    int i = 0;
    int j = 0;
    while (i < ours.size || j < theirs.size) {
      int side =
          j == theirs.size
              ? -1
              : i == ours.size
                  ? 1
                  : order.compare(ours.key(i), ours.prefix(i), theirs.key(j), theirs.prefix(j));
      if (side < 0) {
        if (operation.keepsOurs) {
          result.add(ours.key(i), ours.prefix(i), ours.value(i));
        }
        i++;
      } else if (side > 0) {
        if (operation.keepsTheirs) {
          result.add(theirs.key(j), theirs.prefix(j), theirs.value(j));
        }
        j++;
      } else {
        if (operation.keepsCommon) {
          V value = choice.choose(ours.key(i), ours.value(i), theirs.value(j));
          valueChanged |= !isSame(value, ours.value(i));
          result.add(ours.key(i), ours.prefix(i), value);
        }
        i++;
        j++;
      }
    }
    // No operation both adds and drops keys, so the same size means the same keys.
    Node<K, V> merged = result.build();
    return merged.size == ours.size && !valueChanged ? ourTree : merged;
  }
}
