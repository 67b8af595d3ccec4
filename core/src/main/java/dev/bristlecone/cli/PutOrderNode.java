package dev.bristlecone.cli;

import dev.bristlecone.shape.TreeNode;
import dev.bristlecone.shape.TreeShape;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tree that a {@code PlainMap} grows from distinct keys, found in O(n log n). Putting them
 * would take O(n²) for a sorted file. In that tree, each key was put before all the keys below it.
 */
final class PutOrderNode implements TreeNode<Key, Key> {
  private final Key key;
  private final int turn;
  private @Nullable PutOrderNode left;
  private @Nullable PutOrderNode right;
  private int size = 1;
  private int height = 1;

  private PutOrderNode(Key key, int turn) {
    this.key = key;
    this.turn = turn;
  }

  static TreeShape<Key, Key> shapeOf(List<Key> keys) {
    List<PutOrderNode> nodes =
        IntStream.range(0, keys.size()).mapToObj(i -> new PutOrderNode(keys.get(i), i)).toList();
    ArrayDeque<PutOrderNode> rightSpine = new ArrayDeque<>();
    for (PutOrderNode node :
        nodes.stream().sorted(Comparator.comparing(PutOrderNode::key)).toList()) {
      while (!rightSpine.isEmpty() && rightSpine.element().turn > node.turn) {
        node.left = rightSpine.pop();
      }
      if (!rightSpine.isEmpty()) {
        rightSpine.element().right = node;
      }
      rightSpine.push(node);
    }
    for (int turn = nodes.size() - 1; turn >= 0; turn--) {
      PutOrderNode node = nodes.get(turn);
      node.count(node.left);
      node.count(node.right);
    }
    return TreeShape.of(rightSpine.peekLast(), Comparator.<Key>naturalOrder());
  }

  private void count(@Nullable PutOrderNode child) {
    if (child != null) {
      size += child.size;
      height = Math.max(height, child.height + 1);
    }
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
    return false;
  }
}
