package dev.bristlecone.internal.diff;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * A position in a tree that is being compared with another tree. Unlike an ordinary cursor, it does
 * not descend into a subtree until {@link #align} requires it, so a subtree that both trees share
 * can be skipped in one step.
 */
final class DiffCursor<K, V extends @Nullable Object> {
  /** A stack of branches. Unlike an array, it costs nothing when two blocks are compared. */
  private record Ancestors<K, V extends @Nullable Object>(
      Branch<K, V> nearest, @Nullable Ancestors<K, V> rest) {}

  /** The branches whose entries and right subtrees are still to be read, or null if none. */
  private @Nullable Ancestors<K, V> ancestors;

  /**
   * The subtree to read before the nearest ancestor's entry. It is either a branch that has not
   * been entered yet, or a block whose entries before {@code index} have been read.
   */
  private Node<K, V> ahead;

  private int index;

  DiffCursor(Node<K, V> root) {
    ahead = root;
  }

  /**
   * Advances both cursors past the subtrees and entries that they share, until each is at an entry
   * or at its end. Returns false if both are at their end.
   */
  static <K, V extends @Nullable Object> boolean align(
      DiffCursor<K, V> one, DiffCursor<K, V> other) {
    while (true) {
      if (isSame(one.ahead, other.ahead) && one.index == other.index) {
        one.moveTo(Block.empty());
        other.moveTo(Block.empty());
      }
      // Enter the larger subtree first, because it may contain the smaller one.
      DiffCursor<K, V> larger = one.unopenedSize() >= other.unopenedSize() ? one : other;
      if (!(larger.ahead instanceof Branch<K, V> branch)) {
        int shared = one.block().sharedRun(one.index, other.block(), other.index);
        one.index += shared;
        other.index += shared;
        return !one.hasEnded() || !other.hasEnded();
      }
      larger.ancestors = new Ancestors<>(branch, larger.ancestors);
      larger.moveTo(branch.left);
    }
  }

  boolean hasEnded() {
    return !isInBlock() && ancestors == null;
  }

  K key() {
    return isInBlock() ? block().key(index) : nearestAncestor().key;
  }

  boolean storesPrefix() {
    return ahead.storesPrefixes();
  }

  long prefix() {
    return isInBlock() ? block().prefix(index) : nearestAncestor().prefix;
  }

  V value() {
    return isInBlock() ? block().value(index) : nearestAncestor().value;
  }

  void passEntry() {
    if (isInBlock()) {
      index++;
    } else {
      moveTo(nearestAncestor().right);
      ancestors = requireNonNull(ancestors).rest;
    }
  }

  private Branch<K, V> nearestAncestor() {
    return requireNonNull(ancestors).nearest;
  }

  private void moveTo(Node<K, V> node) {
    ahead = node;
    index = 0;
  }

  /** Returns the size of the branch that has yet to be entered, or 0 if a block is next. */
  private int unopenedSize() {
    return ahead instanceof Branch ? ahead.size() : 0;
  }

  private boolean isInBlock() {
    return index < ahead.size();
  }

  private Block<K, V> block() {
    return (Block<K, V>) ahead;
  }
}
