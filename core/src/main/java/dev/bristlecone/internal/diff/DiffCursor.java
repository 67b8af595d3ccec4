package dev.bristlecone.internal.diff;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * The unread rest of a tree. Unlike a cursor it opens a subtree only when told to, so that one
 * which another tree shares can be skipped whole.
 */
final class DiffCursor<K, V extends @Nullable Object> {
  private final ArrayDeque<Branch<K, V>> ancestors = new ArrayDeque<>();

  /** What comes before the nearest ancestor: a closed branch, or a block read up to the index. */
  private Node<K, V> ahead;

  private int index;

  DiffCursor(Node<K, V> root) {
    ahead = root;
  }

  /** Skips what the two share until each is at an entry or at its end. False if both have ended. */
  static <K, V extends @Nullable Object> boolean align(
      DiffCursor<K, V> one, DiffCursor<K, V> other) {
    while (true) {
      if (isSame(one.ahead, other.ahead) && one.index == other.index) {
        one.moveTo(Block.empty());
        other.moveTo(Block.empty());
      }
      // The smaller may turn up inside the larger, so the larger is opened first.
      DiffCursor<K, V> larger = one.closedSize() >= other.closedSize() ? one : other;
      if (!(larger.ahead instanceof Branch<K, V> branch)) {
        int shared = one.block().sharedRun(one.index, other.block(), other.index);
        one.index += shared;
        other.index += shared;
        return !one.hasEnded() || !other.hasEnded();
      }
      larger.ancestors.push(branch);
      larger.moveTo(branch.left);
    }
  }

  boolean hasEnded() {
    return !isInBlock() && ancestors.isEmpty();
  }

  K key() {
    return isInBlock() ? block().key(index) : ancestors.element().key;
  }

  long prefix() {
    return isInBlock() ? block().prefix(index) : ancestors.element().prefix;
  }

  V value() {
    return isInBlock() ? block().value(index) : ancestors.element().value;
  }

  void passEntry() {
    if (isInBlock()) {
      index++;
    } else {
      moveTo(ancestors.pop().right);
    }
  }

  private void moveTo(Node<K, V> node) {
    ahead = node;
    index = 0;
  }

  private int closedSize() {
    return ahead instanceof Branch ? ahead.size() : 0;
  }

  private boolean isInBlock() {
    return index < ahead.size();
  }

  private Block<K, V> block() {
    return (Block<K, V>) ahead;
  }
}
