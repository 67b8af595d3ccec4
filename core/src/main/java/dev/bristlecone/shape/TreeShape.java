package dev.bristlecone.shape;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.shape.Traversal.VisitOrder;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A read-only view of the structure of a binary search tree, with methods to traverse, measure,
 * check and draw it. Get one from the {@code shape()} method of a map, a set or a {@link
 * dev.bristlecone.SplayMultimap}. For a tree of your own, implement {@link TreeNode} and call
 * {@link #of}, {@link #ofAvl} or {@link #ofRedBlack}.
 *
 * <pre>{@code
 * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
 * TreeShape<Integer, String> shape = map.shape();
 * System.out.println(shape.dump()); // (2 1 (3 - 4))
 * System.out.println(shape.height()); // 3
 * System.out.println(shape.depthOf(4)); // 2
 * }</pre>
 *
 * <p>The shape of one of this library's collections shows the tree as it was when {@code shape()}
 * was called, and any thread may use it without a lock. No method modifies the tree, not even a
 * splay tree. AVL and red-black collections store several entries together in arrays, but their
 * shape shows the logical binary tree, with one entry in each node.
 *
 * <p>The <em>depth</em> of a node is its distance from the root, so the root has depth 0. The
 * <em>height</em> of a tree is its number of levels, so an empty tree has height 0. In costs, n is
 * the number of nodes and h is the height. No method overflows the stack, however tall the tree is.
 *
 * <p>A shape is equal only to itself, and is not serializable.
 *
 * <h2>Pictures</h2>
 *
 * <p>{@link #toText}, {@link #toSvg} and {@link #toDot} draw the tree. For a tree of more than
 * 2,000 nodes, they throw {@link IllegalStateException} before drawing anything. Each node is
 * labelled with its key's {@code toString()}, which is always shown as literal text: SVG and DOT
 * markup is escaped, and control characters appear as escapes such as {@code \n} or <code>
 * &#92;u0007</code>.
 *
 * @param <K> the type of keys
 * @param <V> the type of values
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

  /**
   * Returns the shape of a tree of your own that follows no balancing rule. The tree is neither
   * copied nor checked: call {@link #checkInvariants} to check it. Takes O(1).
   *
   * <pre>{@code
   * record Node(Integer key, String value, Node left, Node right, int size, int height,
   *     boolean isRed) implements TreeNode<Integer, String> {}
   * var root = new Node(2, "b", new Node(1, "a", null, null, 1, 1, false), null, 2, 2, false);
   * System.out.println(TreeShape.of(root, Comparator.naturalOrder()).dump()); // (2 1 -)
   * }</pre>
   *
   * @param root the root node, or null for an empty tree
   * @param comparator the order of the tree's keys
   */
  public static <K, V extends @Nullable Object> TreeShape<K, V> of(
      @Nullable TreeNode<K, V> root, Comparator<? super K> comparator) {
    return new TreeShape<>(root, comparator, Rules.NONE);
  }

  /**
   * Returns the shape of an AVL tree of your own. Unlike with {@link #of}, {@link #checkInvariants}
   * then also checks the AVL rule: the heights of each node's two subtrees differ by at most one.
   * Takes O(1).
   *
   * <pre>{@code
   * record Node(Integer key, String value, Node left, Node right, int size, int height,
   *     boolean isRed) implements TreeNode<Integer, String> {}
   * var root = new Node(2, "b", new Node(1, "a", null, null, 1, 1, false), null, 2, 2, false);
   * var shape = TreeShape.ofAvl(root, Comparator.naturalOrder());
   * shape.checkInvariants();
   * System.out.println(shape.dump()); // (2 1 -)
   * }</pre>
   *
   * @param root the root node, or null for an empty tree
   * @param comparator the order of the tree's keys
   */
  public static <K, V extends @Nullable Object> TreeShape<K, V> ofAvl(
      @Nullable TreeNode<K, V> root, Comparator<? super K> comparator) {
    return new TreeShape<>(root, comparator, Rules.AVL);
  }

  /**
   * Returns the shape of a red-black tree of your own. Unlike with {@link #of}, {@link
   * #checkInvariants} then also checks the red-black rules: the root is black, no red node has a
   * red child, and every path from a node down to a missing child has the same number of black
   * nodes. {@link #toSvg} and {@link #toDot} draw the nodes in red and black. Takes O(1).
   *
   * <pre>{@code
   * record Node(Integer key, String value, Node left, Node right, int size, int height,
   *     boolean isRed) implements TreeNode<Integer, String> {}
   * var root = new Node(2, "b", new Node(1, "a", null, null, 1, 1, true), null, 2, 2, false);
   * var shape = TreeShape.ofRedBlack(root, Comparator.naturalOrder());
   * shape.checkInvariants();
   * System.out.println(shape.find(1).isRed()); // true
   * }</pre>
   *
   * @param root the root node, or null for an empty tree
   * @param comparator the order of the tree's keys
   */
  public static <K, V extends @Nullable Object> TreeShape<K, V> ofRedBlack(
      @Nullable TreeNode<K, V> root, Comparator<? super K> comparator) {
    return new TreeShape<>(root, comparator, Rules.RED_BLACK);
  }

  /**
   * Returns the root node, or null if the tree is empty. Takes O(1).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
   * System.out.println(map.shape().root().key()); // 2
   * }</pre>
   */
  public @Nullable TreeNode<K, V> root() {
    return root;
  }

  /**
   * Returns the node that has the given key, or null if the key is absent. Takes O(h).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
   * System.out.println(map.shape().find(3).right().key()); // 4
   * }</pre>
   *
   * @throws NullPointerException if the key is null
   */
  public @Nullable TreeNode<K, V> find(K key) {
    Visit<K, V> visit = search(key);
    return visit == null ? null : visit.node();
  }

  /**
   * Returns the number of levels in the tree: 0 if it is empty, and 1 if it has a single node.
   * Takes O(1), or O(n) for a red-black collection, which does not store heights.
   *
   * <pre>{@code
   * var chain = PlainMap.<Integer, String>empty().put(1, "a").put(2, "b").put(3, "c");
   * System.out.println(chain.shape().height()); // 3
   * System.out.println(chain.rebalance().shape().height()); // 2
   * }</pre>
   */
  public int height() {
    return Visit.heightOf(root);
  }

  /**
   * Returns the number of edges from the root to the key's node, or -1 if the key is absent. The
   * root has depth 0. Takes O(h).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
   * System.out.println(map.shape().depthOf(2)); // 0
   * System.out.println(map.shape().depthOf(4)); // 2
   * System.out.println(map.shape().depthOf(9)); // -1
   * }</pre>
   *
   * @throws NullPointerException if the key is null
   */
  public int depthOf(K key) {
    Visit<K, V> visit = search(key);
    return visit == null ? -1 : visit.depth();
  }

  /**
   * Returns the number of nodes that have no children. Takes O(n).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c");
   * System.out.println(map.shape().leafCount()); // 2
   * }</pre>
   */
  public int leafCount() {
    return (int) preOrder().filter(node -> node.size() == 1).count();
  }

  /**
   * Returns whether, at every node, the heights of the two subtrees differ by at most one. This is
   * the AVL rule, which a valid red-black tree need not satisfy. Takes O(n), or O(n log n) for a
   * red-black collection.
   *
   * <pre>{@code
   * var chain = PlainMap.<Integer, String>empty().put(1, "a").put(2, "b").put(3, "c");
   * System.out.println(chain.shape().isBalanced()); // false
   * System.out.println(chain.rebalance().shape().isBalanced()); // true
   * }</pre>
   */
  public boolean isBalanced() {
    return preOrder()
        .allMatch(
            node -> Math.abs(Visit.heightOf(node.left()) - Visit.heightOf(node.right())) <= 1);
  }

  /**
   * Checks that the tree is valid, and throws if it is not. The keys must be in strictly ascending
   * order, and each node must report the true size and height of its subtree. An {@linkplain #ofAvl
   * AVL} or {@linkplain #ofRedBlack red-black} tree must also follow its balancing rules. Takes
   * O(n), or O(n log n) for a red-black collection.
   *
   * <pre>{@code
   * var key = new StringBuilder("a");
   * var shape = OrderedSet.of(key, new StringBuilder("b")).shape();
   * key.insert(0, "z"); // Mutating a key breaks the order.
   * try {
   *   shape.checkInvariants();
   * } catch (IllegalStateException e) {
   *   System.out.println(e.getMessage()); // The tree is broken at key b: it is out of order
   * }
   * }</pre>
   *
   * @throws IllegalStateException if a rule is broken. The message names the key and the rule.
   */
  public void checkInvariants() {
    if (root != null) {
      Invariants.check(root, comparator, rules);
    }
  }

  /**
   * Returns a lazy stream of the nodes in pre-order: each node, then its left subtree, then its
   * right subtree. A full traversal takes O(n).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
   * System.out.println(map.shape().preOrder().map(TreeNode::key).toList()); // [2, 1, 3, 4]
   * }</pre>
   */
  public Stream<TreeNode<K, V>> preOrder() {
    return visits(VisitOrder.PRE).map(Visit::node);
  }

  /**
   * Returns a lazy stream of the nodes in key order. A full traversal takes O(n).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
   * System.out.println(map.shape().inOrder().map(TreeNode::key).toList()); // [1, 2, 3, 4]
   * }</pre>
   */
  public Stream<TreeNode<K, V>> inOrder() {
    return visits(VisitOrder.IN).map(Visit::node);
  }

  /**
   * Returns a lazy stream of the nodes in post-order: each node's left subtree, then its right
   * subtree, then the node itself. A full traversal takes O(n).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
   * System.out.println(map.shape().postOrder().map(TreeNode::key).toList()); // [1, 4, 3, 2]
   * }</pre>
   */
  public Stream<TreeNode<K, V>> postOrder() {
    return visits(VisitOrder.POST).map(Visit::node);
  }

  /**
   * Returns a lazy stream of the nodes in breadth-first order: level by level from the root, and
   * from left to right within each level. A full traversal takes O(n).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(3, "c").put(2, "b").put(1, "a").put(4, "d");
   * System.out.println(map.shape().levelOrder().map(TreeNode::key).toList()); // [3, 2, 4, 1]
   * }</pre>
   */
  public Stream<TreeNode<K, V>> levelOrder() {
    return visits(VisitOrder.LEVEL).map(Visit::node);
  }

  /**
   * Returns the size of the subtree under each node at the given depth, both as a count and as a
   * percentage of the tree. Similar percentages mean that the tree is evenly divided at that depth.
   * The list is unmodifiable and in key order, and is empty if no node is that deep. Takes O(n).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
   * System.out.println(map.shape().health(1).stream().map(Health::percent).toList()); // [25, 50]
   * }</pre>
   *
   * @param depth the distance from the root, which has depth 0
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

  /**
   * Returns, for each node, its key and the keys of its parent and children. The list is
   * unmodifiable and in key order. Takes O(n).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
   * System.out.println(map.shape().report().get(2)); // Links[key=3, parent=2, left=null, right=4]
   * }</pre>
   */
  public List<Links<K>> report() {
    return visits(VisitOrder.IN)
        .map(
            visit ->
                new Links<K>(
                    visit.key(), visit.parentKey(), keyOf(visit.left()), keyOf(visit.right())))
        .toList();
  }

  /**
   * Returns coordinates for each node, so that you can draw the tree yourself. Each node has a
   * column of its own, in key order, and each level has a row. The list is unmodifiable and in
   * {@linkplain #preOrder pre-order}. Takes O(n).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c");
   * var positions = map.shape().layout(100, 0, 10, 20);
   * System.out.println(positions.get(1)); // Position[key=1, x=90, y=20, parentX=100, parentY=0]
   * }</pre>
   *
   * @param x the x coordinate of the root
   * @param y the y coordinate of the root
   * @param dx the horizontal distance from one key to the next in key order
   * @param dy the vertical distance from a parent to its children
   * @throws ArithmeticException if a coordinate does not fit in an {@code int}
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
   * Returns the tree's keys as nested parentheses on one line. A node with children is written as
   * {@code (key left right)}, with {@code -} for a missing child. A leaf is written as its key
   * alone, and an empty tree as the empty string. Unlike {@link #toText}, this method has no size
   * limit and does not escape keys. Takes O(n).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c").put(4, "d");
   * System.out.println(map.shape().dump()); // (2 1 (3 - 4))
   * }</pre>
   */
  public String dump() {
    return root == null ? "" : TextPicture.dump(root);
  }

  /**
   * Returns a text drawing of the tree on its side, with one line for each key. The root is at the
   * left, and later keys are above earlier ones. An empty tree is drawn as the empty string. Takes
   * O(n h).
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c");
   * List<String> lines = map.shape().toText().lines().toList();
   * System.out.println(lines.get(0)); // │   ┌── 3
   * System.out.println(lines.get(1)); // └── 2
   * System.out.println(lines.get(2)); //     └── 1
   * }</pre>
   *
   * @throws IllegalStateException if the tree has more than 2,000 nodes
   */
  public String toText() {
    return TextPicture.draw(drawable(VisitOrder.IN));
  }

  /**
   * Returns a drawing of the tree as a standalone SVG image. The image is legible on both light and
   * dark backgrounds, and each node is wide enough for its key. Takes O(n).
   *
   * <pre>{@code
   * String svg = OrderedSet.of("ash", "fir", "oak").shape().toSvg();
   * System.out.println(svg.lines().toList().get(1)); // <title>A search tree of 3 keys</title>
   * }</pre>
   *
   * @throws IllegalStateException if the tree has more than 2,000 nodes
   */
  public String toSvg() {
    return new SvgPicture<>(drawable(VisitOrder.IN), rules).draw();
  }

  /**
   * Returns the tree as a graph in the DOT language, which Graphviz can render with a command such
   * as {@code dot -Tpng}. Takes O(n).
   *
   * <pre>{@code
   * String dot = OrderedSet.of("ash", "fir", "oak").shape().toDot();
   * System.out.println(dot.startsWith("digraph tree")); // true
   * }</pre>
   *
   * @throws IllegalStateException if the tree has more than 2,000 nodes
   */
  public String toDot() {
    return DotPicture.draw(drawable(VisitOrder.PRE), rules);
  }

  /**
   * Returns a summary with the number of nodes, as in {@code TreeShape[3 nodes]}. To see the
   * structure, use {@link #dump} or {@link #toText}. Takes O(1).
   */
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
