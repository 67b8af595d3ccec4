package dev.bristlecone.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bristlecone.PlainMap;
import dev.bristlecone.shape.TreeNode;
import dev.bristlecone.shape.TreeShape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextbookTreeProperties {
  @Provide
  Arbitrary<List<ParsedKey>> keys() {
    return Arbitraries.integers()
        .between(0, 999)
        .map(number -> new ParsedKey(number.toString(), BigDecimal.valueOf(number)))
        .list()
        .uniqueElements()
        .ofMaxSize(80);
  }

  @Property(tries = 200, seed = "14")
  void theShortcutGivesThePlainMapsShape(@ForAll("keys") List<ParsedKey> keys) {
    PlainMap<ParsedKey, ParsedKey> map =
        PlainMap.<ParsedKey, ParsedKey>empty()
            .putAll(keys.stream().map(key -> Map.entry(key, key)).toList());
    assertEquals(map.shape().dump(), TextbookTrees.plain(keys).dump());
    TextbookTrees.plain(keys).checkInvariants();
  }

  /** The JDK's tree follows the same book, and shows its shape by the keys that a search meets. */
  @Property(tries = 200, seed = "15")
  void theRedBlackTreeHasTheShapeOfTheJdks(@ForAll("keys") List<ParsedKey> keys) {
    List<ParsedKey> met = new ArrayList<>();
    TreeSet<ParsedKey> model =
        new TreeSet<>(
            (sought, stored) -> {
              met.add(stored);
              return sought.compareTo(stored);
            });
    keys.forEach(model::add);
    TreeShape<ParsedKey, ParsedKey> shape = TextbookTrees.redBlack(keys);
    shape.checkInvariants();
    for (ParsedKey key : keys) {
      met.clear();
      assertEquals(key, model.floor(key));
      assertEquals(met.size() - 1, shape.depthOf(key));
    }
  }

  @Property(tries = 200, seed = "16")
  void theAvlTreeIsThatOfSingleAndDoubleRotations(@ForAll("keys") List<ParsedKey> keys) {
    Avl model = null;
    for (ParsedKey key : keys) {
      model = Avl.insert(model, key);
    }
    assertEquals(model, Avl.of(TextbookTrees.avl(keys).root()));
  }

  private record Avl(Avl left, ParsedKey key, Avl right) {
    static Avl of(TreeNode<ParsedKey, ParsedKey> node) {
      return node == null ? null : new Avl(of(node.left()), node.key(), of(node.right()));
    }

    static int height(Avl node) {
      return node == null ? 0 : 1 + Math.max(height(node.left), height(node.right));
    }

    static Avl insert(Avl node, ParsedKey key) {
      if (node == null) {
        return new Avl(null, key, null);
      }
      return key.compareTo(node.key) < 0
          ? new Avl(insert(node.left, key), node.key, node.right).balanced()
          : new Avl(node.left, node.key, insert(node.right, key)).balanced();
    }

    Avl balanced() {
      if (lean() > 1) {
        return new Avl(left.lean() < 0 ? left.rotateLeft() : left, key, right).rotateRight();
      }
      return lean() < -1
          ? new Avl(left, key, right.lean() > 0 ? right.rotateRight() : right).rotateLeft()
          : this;
    }

    int lean() {
      return height(left) - height(right);
    }

    Avl rotateLeft() {
      return new Avl(new Avl(left, key, right.left), right.key, right.right);
    }

    Avl rotateRight() {
      return new Avl(left.left, left.key, new Avl(left.right, key, right));
    }
  }
}
