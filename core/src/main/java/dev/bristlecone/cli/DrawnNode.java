package dev.bristlecone.cli;

import dev.bristlecone.shape.TreeNode;
import org.jspecify.annotations.Nullable;

/** A mutable node, for trees that are only grown to be looked at. */
final class DrawnNode implements TreeNode<Key, Key> {
  private final Key key;
  private @Nullable DrawnNode left;
  private @Nullable DrawnNode right;
  private int size = 1;
  private int height = 1;
  boolean isRed;

  DrawnNode(Key key) {
    this.key = key;
  }

  @Nullable DrawnNode child(boolean onLeft) {
    return onLeft ? left : right;
  }

  /** The child must be complete, since this node's size and height are taken from it now. */
  void link(boolean onLeft, @Nullable DrawnNode child) {
    left = onLeft ? child : left;
    right = onLeft ? right : child;
    size = 1 + (left == null ? 0 : left.size) + (right == null ? 0 : right.size);
    height = 1 + Math.max(left == null ? 0 : left.height, right == null ? 0 : right.height);
  }

  @Override
  public Key key() {
    return key;
  }

  @Override
  public Key value() {
    return key;
  }

  @Override
  public @Nullable TreeNode<Key, Key> left() {
    return left;
  }

  @Override
  public @Nullable TreeNode<Key, Key> right() {
    return right;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public boolean isRed() {
    return isRed;
  }
}
