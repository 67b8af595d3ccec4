package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;
import static dev.bristlecone.internal.Identity.isSameKey;

import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.diff.DiffWalk;
import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Neighbour;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Merges two trees, "ours" and "theirs", by calling a {@link Choice} only for the keys at which
 * they differ. An instance does one merge.
 *
 * <p>The merge descends our tree, skips each subtree that their tree shares, and rebuilds on the
 * way up. {@link DiffWalk} finds the differences within a block whose keys differ from theirs.
 *
 * <p>If a subtree comes out with exactly their entries, the result uses their nodes. Without that
 * rule, two versions that keep merging each other's changes would each keep their own copies, and
 * would in time share nothing.
 */
final class DifferenceMerge<K, V extends @Nullable Object> {
  private final Joiner joiner;
  private final Joiner theirJoiner;
  private final KeyOrder<K> order;
  private final Choice<K, V> choice;
  private final DiffWalk<K, V> blockWalk;

  /** The number of keys so far at which the result does not hold the objects of their tree. */
  private int keysUnlikeTheirs;

  /** The block that is being merged, with the edits so far. It may grow into a tree. */
  private Node<K, V> edited = Block.empty();

  /**
   * @param order an order that has admitted the keys of both trees
   */
  DifferenceMerge(Joiner joiner, Joiner theirJoiner, KeyOrder<K> order, Choice<K, V> choice) {
    this.joiner = joiner;
    this.theirJoiner = theirJoiner;
    this.order = order;
    this.choice = choice;
    this.blockWalk = new DiffWalk<>(order, this::editBlock);
  }

  Node<K, V> merge(Node<K, V> ours, Node<K, V> theirs) {
    if (isSame(ours, theirs)) {
      return ours;
    }
    int unlikeBefore = keysUnlikeTheirs;
    Node<K, V> merged =
        ours instanceof Branch<K, V> top
            ? mergeBranch(top, theirs)
            : mergeBlock((Block<K, V>) ours, theirs);
    boolean hasBecomeTheirs = keysUnlikeTheirs == unlikeBefore && !isSame(merged, ours);
    return hasBecomeTheirs && joiner.equals(theirJoiner) ? theirs : merged;
  }

  private Node<K, V> mergeBranch(Branch<K, V> top, Node<K, V> theirs) {
    if (theirs instanceof Branch<K, V> other && isSameKey(top.key, other.key)) {
      return mergeAround(top, other.left, other, other.right);
    }
    // The shapes have drifted apart. Splitting their tree at our key lines up the subtrees again.
    int found = theirs.indexOf(top.key, top.prefix, order);
    return mergeAround(
        top,
        Slices.take(theirJoiner, theirs, Neighbour.CEILING.index(found)),
        found < 0 ? null : theirs.pivotAt(found),
        Slices.drop(theirJoiner, theirs, Neighbour.HIGHER.index(found)));
  }

  /** Merges our branch with their entry for its key, if any, and their entries on either side. */
  private Node<K, V> mergeAround(
      Branch<K, V> top, Node<K, V> lower, @Nullable Branch<K, V> entry, Node<K, V> higher) {
    Node<K, V> left = merge(top.left, lower);
    Object value =
        entry == null
            ? decide(top.key, top.value, top.key, Tree.ABSENT)
            : decide(top.key, top.value, entry.key, entry.value);
    return joiner.rebuild(top, left, value, merge(top.right, higher));
  }

  private Node<K, V> mergeBlock(Block<K, V> ours, Node<K, V> theirs) {
    if (theirs instanceof Block<K, V> other && ours.hasKeysOf(other)) {
      return mergeValues(ours, other);
    }
    edited = ours;
    blockWalk.walk(ours, theirs);
    return edited;
  }

  /** Merges two blocks with the same keys. This usual case needs no cursors and no searches. */
  private Block<K, V> mergeValues(Block<K, V> ours, Block<K, V> theirs) {
    Block<K, V> merged = ours;
    for (int i = 0; i < ours.size; i++) {
      if (!isSame(ours.value(i), theirs.value(i))) {
        K key = ours.key(i);
        Object value = decide(key, ours.value(i), key, theirs.value(i));
        int index = i - (ours.size - merged.size);
        merged =
            Tree.isPresent(value)
                ? merged.withValue(index, Tree.<V>asValue(value))
                : merged.remove(index);
      }
    }
    return merged;
  }

  private boolean editBlock(Delta<K> delta) {
    Object value = decide(delta.key(), delta.before(), delta.newKey(), delta.after());
    if (!isSame(value, delta.before())) {
      edited = Edits.editSubtree(joiner, order, edited, delta.key(), value);
    }
    return true;
  }

  /** Returns the result's value for a key, or {@link Tree#ABSENT}. */
  private @Nullable Object decide(
      K key, @Nullable Object ours, K theirKey, @Nullable Object theirs) {
    Object value =
        Delta.match(ours, theirs) ? ours : choice.choose(key, orNull(ours), orNull(theirs));
    if (!isSame(value, theirs) || !isSameKey(key, theirKey)) {
      keysUnlikeTheirs++;
    }
    return value;
  }

  private V orNull(@Nullable Object found) {
    return Tree.<V>asValue(Tree.orNull(found));
  }
}
