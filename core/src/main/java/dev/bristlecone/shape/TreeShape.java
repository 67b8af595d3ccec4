package dev.bristlecone.shape;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.shape.Traversal.VisitOrder;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A read-only look at one version of a binary search tree. The root has depth 0, and an empty tree
 * has height 0. Nothing here changes the tree or recurses on its depth. In costs, h is the height.
 */
public final class TreeShape<K, V extends @Nullable Object> {
  private static final int PICTURE_LIMIT = 2_000;

  private final @Nullable TreeNode<K, V> root;
  private final Comparator<? super K> comparator;
  private final Rules rules;

  private TreeShape(@Nullable TreeNode<K, V> root, Comparator<? super K> comparator, Rules rules) {
    this.root = root;
    this.comparator = requireNonNull(comparator, "The comparator must not be null");
    this.rules = rules;
  }

  /** The shape of a tree that promises no balance. A null root is the empty tree. O(1). */
  public static <K, V extends @Nullable Object> TreeShape<K, V> of(
      @Nullable TreeNode<K, V> root, Comparator<? super K> comparator) {
    return new TreeShape<>(root, comparator, Rules.NONE);
  }

  /** The shape of a tree that should keep the AVL rule. O(1). */
  public static <K, V extends @Nullable Object> TreeShape<K, V> ofAvl(
      @Nullable TreeNode<K, V> root, Comparator<? super K> comparator) {
    return new TreeShape<>(root, comparator, Rules.AVL);
  }

  /** The shape of a tree that should keep the red-black rules, with a black root. O(1). */
  public static <K, V extends @Nullable Object> TreeShape<K, V> ofRedBlack(
      @Nullable TreeNode<K, V> root, Comparator<? super K> comparator) {
    return new TreeShape<>(root, comparator, Rules.RED_BLACK);
  }

  /** The root, or null if the tree is empty. O(1). */
  public @Nullable TreeNode<K, V> root() {
    return root;
  }

  /** The key's node, or null. O(h). */
  public @Nullable TreeNode<K, V> find(K key) {
    Visit<K, V> visit = search(key);
    return visit == null ? null : visit.node();
  }

  /** The number of levels. O(1), but O(n) for a red-black tree. */
  public int height() {
    return Visit.heightOf(root);
  }

  /** The number of steps from the root to the key, or -1 if it is absent. O(h). */
  public int depthOf(K key) {
    Visit<K, V> visit = search(key);
    return visit == null ? -1 : visit.depth();
  }

  /** The number of nodes with no child. O(n). */
  public int leafCount() {
    return (int) preOrder().filter(node -> node.size() == 1).count();
  }

  /** Whether no two sibling heights differ by more than one. O(n); O(n log n) for red-black. */
  public boolean isBalanced() {
    return preOrder()
        .allMatch(
            node -> Math.abs(Visit.heightOf(node.left()) - Visit.heightOf(node.right())) <= 1);
  }

  /**
   * Checks the order of the keys, each node's size and height, and the AVL or red-black rules where
   * the tree promises them. O(n); O(n log n) for red-black.
   *
   * @throws IllegalStateException naming the key and the rule, if one is broken
   */
  public void checkInvariants() {
    if (root != null) {
      Invariants.check(root, comparator, rules);
    }
  }

  /** Each node before its subtrees, lazily. O(n) in all. */
  public Stream<TreeNode<K, V>> preOrder() {
    return visits(VisitOrder.PRE).map(Visit::node);
  }

  /** The nodes in key order, lazily. O(n) in all. */
  public Stream<TreeNode<K, V>> inOrder() {
    return visits(VisitOrder.IN).map(Visit::node);
  }

  /** Each node after its subtrees, lazily. O(n) in all. */
  public Stream<TreeNode<K, V>> postOrder() {
    return visits(VisitOrder.POST).map(Visit::node);
  }

  /** The nodes level by level, left to right, lazily. O(n) in all. */
  public Stream<TreeNode<K, V>> levelOrder() {
    return visits(VisitOrder.LEVEL).map(Visit::node);
  }

  /**
   * The share of the tree under each node at a depth, in key order. O(n).
   *
   * @throws IllegalArgumentException if the depth is negative
   */
  public List<Health<K>> health(int depth) {
    if (depth < 0) {
      throw new IllegalArgumentException("The depth must not be negative: " + depth);
    }
    return visits(VisitOrder.LEVEL)
        .takeWhile(visit -> visit.depth() <= depth)
        .filter(visit -> visit.depth() == depth)
        .map(Visit::node)
        .map(node -> new Health<>(node.key(), node.size(), (int) (100L * node.size() / size())))
        .toList();
  }

  /** Each node's parent and children, in key order. O(n). */
  public List<Links<K>> report() {
    return visits(VisitOrder.IN)
        .map(
            visit ->
                new Links<K>(
                    visit.key(), visit.parentKey(), keyOf(visit.left()), keyOf(visit.right())))
        .toList();
  }

  /**
   * Coordinates for each node, in pre-order. The root is at (x, y); each place in key order moves
   * across by {@code dx}, and each level down by {@code dy}. O(n).
   *
   * @throws ArithmeticException if a coordinate does not fit an {@code int}
   */
  public List<Position<K>> layout(int x, int y, int dx, int dy) {
    int rootIndex = root == null ? 0 : Visit.sizeOf(root.left());
    return visits(VisitOrder.PRE)
        .map(
            visit ->
                new Position<>(
                    visit.key(),
                    move(x, dx, visit.index() - rootIndex),
                    move(y, dy, visit.depth()),
                    move(x, dx, visit.parentIndex() - rootIndex),
                    move(y, dy, Math.max(0, visit.depth() - 1))))
        .toList();
  }

  /**
   * The tree on one line, as {@code (key left right)}, with {@code -} for a missing child and a
   * bare key for a leaf. An empty tree is the empty string. There is no limit on size. O(n).
   */
  public String dump() {
    return root == null ? "" : TextPicture.dump(root);
  }

  /**
   * The tree on its side, a line for each key, greater keys above. O(n h).
   *
   * @throws IllegalStateException above 2,000 nodes
   */
  public String toText() {
    return TextPicture.draw(drawable(VisitOrder.IN));
  }

  /**
   * A standalone SVG image that reads on light and dark pages. O(n).
   *
   * @throws IllegalStateException above 2,000 nodes
   */
  public String toSvg() {
    return new SvgPicture<>(drawable(VisitOrder.IN), rules).draw();
  }

  /**
   * A Graphviz graph. O(n).
   *
   * @throws IllegalStateException above 2,000 nodes
   */
  public String toDot() {
    return DotPicture.draw(drawable(VisitOrder.PRE), rules);
  }

  /** The size of the tree. O(1). */
  @Override
  public String toString() {
    return "TreeShape[" + size() + " nodes]";
  }

  private int size() {
    return Visit.sizeOf(root);
  }

  private Stream<Visit<K, V>> visits(VisitOrder order) {
    return Traversal.of(root, order);
  }

  private List<Visit<K, V>> drawable(VisitOrder order) {
    if (size() > PICTURE_LIMIT) {
      throw new IllegalStateException(
          "A picture holds at most " + PICTURE_LIMIT + " nodes, and this tree has " + size());
    }
    return visits(order).toList();
  }

  private @Nullable Visit<K, V> search(K key) {
    requireNonNull(key, "A key must not be null");
    Visit<K, V> visit = root == null ? null : Visit.ofRoot(root);
    while (visit != null) {
      int side = comparator.compare(key, visit.key());
      if (side == 0) {
        break;
      }
      visit = side < 0 ? visit.left() : visit.right();
    }
    return visit;
  }

  private @Nullable K keyOf(@Nullable Visit<K, V> visit) {
    return visit == null ? null : visit.key();
  }

  private static int move(int start, int step, int count) {
    return Math.toIntExact(start + (long) step * count);
  }
}
