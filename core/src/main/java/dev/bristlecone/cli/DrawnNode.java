package dev.bristlecone.cli;

import dev.bristlecone.shape.TreeNode;
import org.jspecify.annotations.Nullable;

/**
 * An immutable node of the plain and red-black trees that {@link TextbookTrees} builds for drawing
 * and measuring. Its value is its key.
 */
record DrawnNode(
    ParsedKey key,
    @Nullable DrawnNode left,
    @Nullable DrawnNode right,
    boolean isRed,
    int size,
    int height)
    implements TreeNode<ParsedKey, ParsedKey> {
  DrawnNode(ParsedKey key, boolean isRed) {
    this(key, null, null, isRed, 1, 1);
  }

  @Nullable DrawnNode child(boolean onLeft) {
    return onLeft ? left : right;
  }

  DrawnNode with(boolean onLeft, @Nullable DrawnNode child) {
    DrawnNode other = child(!onLeft);
    int count = 1 + (child == null ? 0 : child.size) + (other == null ? 0 : other.size);
    int levels = 1 + Math.max(child == null ? 0 : child.height, other == null ? 0 : other.height);
    return new DrawnNode(key, onLeft ? child : left, onLeft ? right : child, isRed, count, levels);
  }

  DrawnNode painted(boolean red) {
    return new DrawnNode(key, left, right, red, size, height);
  }

  @Override
  public ParsedKey value() {
    return key;
  }
}
