package dev.bristlecone.internal.view;

import dev.bristlecone.internal.balanced.Balancer;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.tree.Tree;
import dev.bristlecone.shape.TreeNode;
import dev.bristlecone.shape.TreeShape;
import java.util.Comparator;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A node of the binary tree that {@code shape()} shows, with one entry in each node. A block, which
 * stores up to 30 entries in arrays, is expanded into a balanced subtree when it is reached. The
 * root is always reported as black.
 */
public final class NodeView<K, V extends @Nullable Object, W extends @Nullable Object>
    implements TreeNode<K, W> {
  private final Branch<K, V> branch;
  private final boolean isRoot;
  private final Balancer balancer;
  private final BiFunction<K, V, W> shownValue;

  private NodeView(
      Branch<K, V> branch, boolean isRoot, Balancer balancer, BiFunction<K, V, W> shownValue) {
    this.branch = branch;
    this.isRoot = isRoot;
    this.balancer = balancer;
    this.shownValue = shownValue;
  }

  public static <K, V extends @Nullable Object, W extends @Nullable Object>
      TreeShape<K, W> ofBalanced(
          Tree<K, V> tree, Balancer balancer, BiFunction<K, V, W> shownValue) {
    TreeNode<K, W> root = view(tree.root, true, balancer, shownValue);
    Comparator<? super K> comparator = tree.order.comparator();
    return balancer.equals(Balancer.AVL)
        ? TreeShape.ofAvl(root, comparator)
        : TreeShape.ofRedBlack(root, comparator);
  }

  public static <K, V extends @Nullable Object, W extends @Nullable Object>
      TreeShape<K, W> ofUnbalanced(Tree<K, V> tree, BiFunction<K, V, W> shownValue) {
    // Like AVL trees, these trees store their height in balanceInfo and have no colours.
    return TreeShape.of(view(tree.root, true, Balancer.AVL, shownValue), tree.order.comparator());
  }

  private static <K, V extends @Nullable Object, W extends @Nullable Object>
      @Nullable TreeNode<K, W> view(
          Node<K, V> node, boolean isRoot, Balancer balancer, BiFunction<K, V, W> shownValue) {
    return node.isEmpty()
        ? null
        : new NodeView<>(balancer.asBranch(node), isRoot, balancer, shownValue);
  }

  @Override
  public K key() {
    return branch.key;
  }

  @Override
  public W value() {
    return shownValue.apply(branch.key, branch.value);
  }

  @Override
  public @Nullable TreeNode<K, W> left() {
    return view(branch.left, false, balancer, shownValue);
  }

  @Override
  public @Nullable TreeNode<K, W> right() {
    return view(branch.right, false, balancer, shownValue);
  }

  @Override
  public int size() {
    return branch.size;
  }

  @Override
  public int height() {
    return balancer.height(branch);
  }

  @Override
  public boolean isRed() {
    return !isRoot && balancer.isRed(branch);
  }

  @Override
  public String toString() {
    return key() + "=" + value();
  }
}
