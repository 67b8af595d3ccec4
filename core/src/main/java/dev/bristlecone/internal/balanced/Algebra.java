package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;
import static dev.bristlecone.internal.Identity.isSameKey;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.balanced.Operation.Action;
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.tree.Neighbour;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Applies an {@link Operation}, such as union or left join, to two trees called "ours" and
 * "theirs". Takes O(m log(n/m + 1)), where m is the smaller size and n the larger, plus O(1) for
 * each call of the {@link Choice}. Those calls are made in key order.
 *
 * <p>All operations use one algorithm: split their tree at the key of our root, combine the two
 * left parts and the two right parts, and join the results. A subtree of ours in which nothing
 * changes is reused.
 */
public final class Algebra<K, V extends @Nullable Object> {
  /**
   * Trees of similar size, with at most this many blocks' worth of entries, are merged in one
   * linear pass, which is faster than splitting them.
   */
  private static final int MERGE_LIMIT_IN_BLOCKS = 64;

  private static final int LIKE_SIZE_RATIO = 4;

  private final Joiner joiner;
  private final Joiner theirJoiner;
  private final KeyOrder<K> order;
  private final Operation operation;
  private final Choice<K, V> choice;

  /**
   * @param theirJoiner the joiner of their tree. It must equal ours if the operation keeps their
   *     entries as they are, because their subtrees then become part of the result.
   * @param order an order that has admitted the keys of both trees
   */
  Algebra(
      Joiner joiner,
      Joiner theirJoiner,
      KeyOrder<K> order,
      Operation operation,
      Choice<K, V> choice) {
    this.joiner = joiner;
    this.theirJoiner = theirJoiner;
    this.order = order;
    this.operation = operation;
    this.choice = choice;
  }

  Node<K, V> combine(Node<K, V> ours, Node<K, V> theirs) {
    if (ours.isEmpty() || (theirs.isEmpty() && !isTooLargeToChooseInOnePass(ours))) {
      return combineWithEmpty(ours, theirs);
    } else if (isSame(ours, theirs) && choice.picksASide()) {
      return operation.both == Action.DROP ? Block.empty() : ours;
    } else if (ours instanceof Block && theirs instanceof Block) {
      return mergeInOnePass(ours, theirs);
    }
    // Balancer.asBranch is not used here, because it may split a half again into underfull blocks.
    Branch<K, V> top =
        ours instanceof Block<K, V> block ? block.halve(Branch::of) : (Branch<K, V>) ours;
    int found = theirs.indexOf(top.key, top.prefix, order);
    if (suitsOnePass(top, theirs, Neighbour.CEILING.index(found))) {
      return mergeInOnePass(ours, theirs);
    }
    Node<K, V> left =
        combine(top.left, Slices.take(theirJoiner, theirs, Neighbour.CEILING.index(found)));
    Object value = valueOfRoot(top, theirs, found);
    Node<K, V> right =
        combine(top.right, Slices.drop(theirJoiner, theirs, Neighbour.HIGHER.index(found)));
    Node<K, V> rebuilt = joiner.rebuild(top, left, value, right);
    return isSame(rebuilt, top) ? ours : rebuilt;
  }

  private boolean isTooLargeToChooseInOnePass(Node<K, V> ours) {
    return operation.onlyOurs == Action.CHOOSE && ours.size() > onePassLimit();
  }

  private int onePassLimit() {
    return MERGE_LIMIT_IN_BLOCKS * joiner.capacity();
  }

  private Node<K, V> combineWithEmpty(Node<K, V> ours, Node<K, V> theirs) {
    if (ours.isEmpty() && theirs.isEmpty()) {
      return ours;
    }
    return switch (theirs.isEmpty() ? operation.onlyOurs : operation.onlyTheirs) {
      case DROP -> ours.isEmpty() ? ours : theirs;
      case KEEP -> ours.isEmpty() ? theirs : ours;
      case CHOOSE -> mergeInOnePass(ours, theirs);
    };
  }

  /** Returns the result's value for the key of our root, given its index in their tree. */
  private @Nullable Object valueOfRoot(Branch<K, V> top, Node<K, V> theirs, int found) {
    return switch (found < 0 ? operation.onlyOurs : operation.both) {
      case DROP -> Tree.ABSENT;
      case KEEP -> top.value;
      case CHOOSE ->
          choice.choose(top.key, top.value, found < 0 ? missing() : theirs.pivotAt(found).value);
    };
  }

  private boolean suitsOnePass(Branch<K, V> ours, Node<K, V> theirs, int cut) {
    if (operation == Operation.COMPUTE_ALL) {
      return false; // It promises to share each block that does not change.
    }
    // Splitting their tree at either end, or at a root key that both trees share, costs nothing and
    // leaves its subtrees intact for reuse.
    if (cut == 0 || cut == theirs.size() || isSameKey(ours.key, requireNonNull(theirs.anyKey()))) {
      return false;
    }
    int larger = Math.max(ours.size, theirs.size());
    return larger <= onePassLimit()
        && larger <= LIKE_SIZE_RATIO * Math.min(ours.size, theirs.size())
        && !shareEndBlock(ours, theirs, true)
        && !shareEndBlock(ours, theirs, false);
  }

  /**
   * Returns whether the trees have the same first or last block. If so, they are probably versions
   * that differ by a rotation, and splitting will find the subtrees that they share.
   */
  private boolean shareEndBlock(Node<K, V> one, Node<K, V> other, boolean first) {
    return isSame(endBlock(one, first), endBlock(other, first));
  }

  private Node<K, V> endBlock(Node<K, V> node, boolean first) {
    return node instanceof Branch<K, V> branch ? endBlock(branch.child(first), first) : node;
  }

  private Node<K, V> mergeInOnePass(Node<K, V> ourTree, Node<K, V> theirTree) {
    Cursor<K, V> ours = new IndexRange<>(ourTree, 0, ourTree.size(), false).cursor();
    Cursor<K, V> theirs = new IndexRange<>(theirTree, 0, theirTree.size(), false).cursor();
    boolean hasOurs = ours.advance();
    boolean hasTheirs = theirs.advance();

    boolean byPrefix = ourTree.storesPrefixes() && theirTree.storesPrefixes();
    int unchanged = 0;
    Appender<K, V> result = new Appender<>(joiner, order);
    while ((hasOurs && (hasTheirs || operation.onlyOurs != Action.DROP))
        || (hasTheirs && operation.onlyTheirs != Action.DROP)) {
      int side = !hasTheirs ? -1 : !hasOurs ? 1 : compare(ours, theirs, byPrefix);
      // Each case does all its own work, so the processor has to guess the side only once.
      if (side < 0) {
        Object value = valueOfOnlyOurs(ours);
        unchanged += isSame(value, ours.value()) ? 1 : 0;
        appendIfPresent(result, ours, value);
        hasOurs = ours.advance();
      } else if (side > 0) {
        appendIfPresent(result, theirs, valueOfOnlyTheirs(theirs));
        hasTheirs = theirs.advance();
      } else {
        Object value = valueOfBoth(ours, theirs);
        unchanged += isSame(value, ours.value()) ? 1 : 0;
        appendIfPresent(result, ours, value);
        hasOurs = ours.advance();
        hasTheirs = theirs.advance();
      }
    }
    Node<K, V> merged = result.build();
    int changes = Math.max(ourTree.size(), merged.size()) - unchanged;
    if (changes == 0) {
      return ourTree;
    }
    return changes * (long) joiner.capacity() < unchanged ? editedInto(ourTree, merged) : merged;
  }

  /**
   * Returns our tree, edited to have the entries of the merged tree. The merged tree has all new
   * nodes, so returning it after only a few changes would make each later diff or merge slow.
   */
  private Node<K, V> editedInto(Node<K, V> ourTree, Node<K, V> merged) {
    Node<K, V> edited = ourTree;
    for (Delta<K> change : Diff.mismatches(new Tree<>(ourTree, order), new Tree<>(merged, order))) {
      edited = Edits.editSubtree(joiner, order, edited, change.key(), change.after());
    }
    return edited;
  }

  private @Nullable Object valueOfOnlyOurs(Cursor<K, V> ours) {
    if (operation.onlyOurs == Action.CHOOSE) {
      return choice.choose(ours.key(), ours.value(), missing());
    }
    return operation.onlyOurs == Action.KEEP ? ours.value() : Tree.ABSENT;
  }

  private @Nullable Object valueOfOnlyTheirs(Cursor<K, V> theirs) {
    if (operation.onlyTheirs == Action.CHOOSE) {
      return choice.choose(theirs.key(), missing(), theirs.value());
    }
    return operation.onlyTheirs == Action.KEEP ? theirs.value() : Tree.ABSENT;
  }

  private @Nullable Object valueOfBoth(Cursor<K, V> ours, Cursor<K, V> theirs) {
    return operation.both == Action.DROP
        ? Tree.ABSENT
        : choice.choose(ours.key(), ours.value(), theirs.value());
  }

  private void appendIfPresent(Appender<K, V> result, Cursor<K, V> source, @Nullable Object value) {
    if (Tree.isPresent(value)) {
      result.add(source, Tree.<V>asValue(value));
    }
  }

  /** Returns the null that the choice receives for a tree that does not have the key. */
  private V missing() {
    return Tree.<V>asValue(null);
  }

  private int compare(Cursor<K, V> ours, Cursor<K, V> theirs, boolean byPrefix) {
    if (byPrefix) {
      long ourPrefix = ours.prefix();
      long theirPrefix = theirs.prefix();
      if (order.decides(ourPrefix, theirPrefix)) {
        return Long.compare(ourPrefix, theirPrefix);
      }
    }
    return order.compare(ours.key(), theirs.key());
  }
}
