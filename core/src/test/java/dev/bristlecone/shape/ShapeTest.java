package dev.bristlecone.shape;

import static dev.bristlecone.Fixtures.assertFails;
import static dev.bristlecone.Fixtures.plain;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.Balancing;
import dev.bristlecone.Fixtures;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.PlainMap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShapeTest {
  private static final PlainMap<Integer, Integer> SEVEN = plain(12, 2, 6, 4, 9, 15, 17).rebalance();

  private static String keys(Stream<TreeNode<Integer, Integer>> nodes) {
    return nodes.map(node -> node.key().toString()).collect(Collectors.joining(" "));
  }

  @Test
  void traversals() {
    assertEquals("(9 (4 2 6) (15 12 17))", SEVEN.shape().dump());
    assertEquals("9 4 15 2 6 12 17", keys(SEVEN.shape().levelOrder()));
    assertEquals("9 4 2 6 15 12 17", keys(SEVEN.shape().preOrder()));
    assertEquals("2 4 6 9 12 15 17", keys(SEVEN.shape().inOrder()));
    assertEquals("2 6 4 12 17 15 9", keys(SEVEN.shape().postOrder()));
  }

  @Test
  void aPlainMapIsShapedByItsEdits() {
    assertEquals("(9 (4 2 6) (16 12 17))", SEVEN.put(16, 16).remove(15).shape().dump());
    assertEquals(
        "(10 (8 6 9) (14 11 -))", plain(10, 12, 8, 9, 6, 14, 11).remove(12).shape().dump());
    assertEquals("(5 (3 2 4) (7 6 (9 8 10)))", plain(5, 7, 9, 8, 3, 2, 4, 6, 10).shape().dump());
    PlainMap<Integer, Integer> lopsided = SEVEN.put(56, 56).put(22, 22).put(18, 18);
    assertEquals("(9 (4 2 6) (15 12 (17 - (56 (22 18 -) -))))", lopsided.shape().dump());
    assertFalse(lopsided.shape().isBalanced());
    assertEquals(
        "(12 (4 2 (6 - 9)) (18 (15 - 17) (22 - 56)))", lopsided.rebalance().shape().dump());
    assertTrue(lopsided.rebalance().shape().isBalanced());
    assertSame(SEVEN, SEVEN.rebalance());
  }

  @Test
  void measures() {
    TreeShape<Integer, Integer> full = plain(10, 12, 8, 9, 6, 14, 11).shape();
    assertEquals(List.of(3, 4, 2), List.of(full.height(), full.leafCount(), full.depthOf(11)));
    TreeShape<Integer, Integer> small = plain(61, 16, 92, 50).shape();
    assertEquals(
        List.of(0, 1, 1, 2, -1), Stream.of(61, 16, 92, 50, 72).map(small::depthOf).toList());
    assertEquals(
        List.of(2, 3, 2), List.of(small.leafCount(), small.height(), small.find(16).size()));
    assertNull(small.find(72));
  }

  @Test
  void health() {
    TreeShape<Integer, Integer> shape = plain(98, 58, 36, 93, 86, 38, 69).shape();
    assertEquals(List.of(new Health<>(98, 7, 100)), shape.health(0));
    assertEquals(List.of(new Health<>(58, 6, 85)), shape.health(1));
    assertEquals(List.of(new Health<>(36, 2, 28), new Health<>(93, 3, 42)), shape.health(2));
    assertEquals(List.of(), shape.health(9));
    assertFails(IllegalArgumentException.class, "negative", () -> shape.health(-1));
  }

  @Test
  void layout() {
    assertEquals(
        List.of(
            new Position<>(100, 100, 100, 100, 100),
            new Position<>(20, 60, 120, 100, 100),
            new Position<>(50, 80, 140, 60, 120),
            new Position<>(200, 140, 120, 100, 100),
            new Position<>(133, 120, 140, 140, 120),
            new Position<>(250, 160, 140, 140, 120)),
        plain(100, 20, 50, 200, 133, 250).shape().layout(100, 100, 20, 20));
  }

  @Test
  void text() {
    assertEquals(
        """
        │       ┌── 17
        │   ┌── 15
        │   │   └── 12
        └── 9
            │   ┌── 6
            └── 4
                └── 2
        """,
        SEVEN.shape().toText());
    assertEquals(
        """
        │       ┌── 9
        │       │   └── 8
        │   ┌── 7
        └── 5
            └── 3
                │   ┌── 2
                └── 1
        """,
        plain(5, 7, 9, 8, 3, 1, 2).shape().toText());
  }

  @Test
  void theEmptyTree() {
    TreeShape<Integer, Integer> shape = plain().shape();
    assertEquals(
        List.of("", "", 0, 0, true, List.of(), List.of()),
        List.of(
            shape.dump(),
            shape.toText(),
            shape.height(),
            shape.leafCount(),
            shape.isBalanced(),
            shape.report(),
            shape.layout(0, 0, 1, 1)));
    assertNull(shape.root());
  }

  @Test
  void balancedTreesShowTheirLogicalShape() {
    assertEquals("(2 1 3)", Fixtures.range(Balancing.AVL, 1, 3).shape().dump());
    OrderedMap<Integer, Integer> map = OrderedMap.redBlack();
    for (int n = 1; n <= 2000; n++) {
      map = map.put(n, n);
      assertTrue(map.shape().height() <= 2 * Math.log(n + 1) / Math.log(2));
    }
    assertTrue(map.shape().preOrder().anyMatch(TreeNode::isRed));
  }

  /** A node that claims whatever it is told to. */
  private record Fake(Integer key, Fake left, Fake right, int size, int height, boolean isRed)
      implements TreeNode<Integer, Integer> {
    @Override
    public Integer value() {
      return key;
    }
  }

  @Test
  void eachBrokenRuleIsNamed() {
    Fake black = new Fake(1, null, null, 1, 1, false);
    Fake red = new Fake(1, null, null, 1, 1, true);
    Fake chain = new Fake(3, new Fake(2, red, null, 2, 2, true), null, 3, 3, false);
    Comparator<Integer> order = Comparator.naturalOrder();
    Map.of(
            "out of order", TreeShape.of(new Fake(0, black, null, 2, 2, false), order),
            "its size", TreeShape.of(new Fake(2, black, null, 3, 2, false), order),
            "its height", TreeShape.of(new Fake(2, black, null, 2, 1, false), order),
            "more than one", TreeShape.ofAvl(chain, order),
            "root is red", TreeShape.ofRedBlack(red, order),
            "red child", TreeShape.ofRedBlack(chain, order),
            "black heights", TreeShape.ofRedBlack(new Fake(2, black, null, 2, 2, false), order))
        .forEach(
            (fault, shape) ->
                assertFails(IllegalStateException.class, fault, shape::checkInvariants));
  }
}
