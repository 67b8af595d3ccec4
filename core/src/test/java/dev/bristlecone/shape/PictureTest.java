package dev.bristlecone.shape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.Balancing;
import dev.bristlecone.Fixtures;
import dev.bristlecone.OrderedSet;
import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PictureTest {
  private static List<Element> elements(TreeShape<?, ?> shape, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(shape.toSvg().getBytes(UTF_8)))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  @Test
  void keysStayTextInSvg() throws Exception {
    OrderedSet<String> keys =
        OrderedSet.of("\0\n", "\"it's\"", "%s", "&amp;", "</text><script>", "\\N", "]]>", "\uD800");
    assertEquals(
        List.of(
            "\\u0000\\n", "\"it's\"", "%s", "&amp;", "</text><script>", "\\N", "]]>", "\\uD800"),
        elements(keys.shape(), "text").stream().map(Element::getTextContent).toList());
  }

  @Test
  void keysStayTextInDot() {
    assertTrue(
        OrderedSet.of("\"];\\N&lt;\n")
            .shape()
            .toDot()
            .contains("[label=\"\\\"];\\\\N&amp;lt;\\\\n\","));
  }

  @Test
  void aLoneChildKeepsItsSideInDot() {
    assertEquals(
        List.of("  n0 -> gap0 [style=invis, weight=10];", "  n0 -> n1;"),
        Fixtures.plain(1, 2).shape().toDot().lines().filter(line -> line.contains("->")).toList());
  }

  @Test
  void labelsOfAnyLengthStayApartAndInside() throws Exception {
    Random random = new Random(1);
    OrderedSet<String> keys =
        OrderedSet.copyOf(
            IntStream.range(0, 300)
                .mapToObj(
                    i -> random.nextInt(1000) + "W".repeat(random.nextInt(1 << random.nextInt(7))))
                .toList());
    List<Element> pills = elements(keys.shape(), "rect");
    Map<Integer, Integer> rowEnds = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      Element pill = pills.get(i);
      assertTrue(number(pill, "width") > keys.elementAt(i).length() * 14 * 0.61);
      assertTrue(number(pill, "x") > rowEnds.getOrDefault(number(pill, "y"), 0));
      rowEnds.put(number(pill, "y"), number(pill, "x") + number(pill, "width"));
    }
    assertTrue(
        Collections.max(rowEnds.values()) < number(elements(keys.shape(), "svg").get(0), "width"));
  }

  @Test
  void redAndBlackNodesDiffer() throws Exception {
    assertEquals(
        List.of("#c62828", "#1b1f24"),
        elements(Fixtures.range(Balancing.RED_BLACK, 1, 2).shape(), "rect").stream()
            .map(pill -> pill.getAttribute("fill"))
            .toList());
  }

  @Test
  void picturesHaveALimit() throws Exception {
    assertEquals(0, elements(OrderedSet.of().shape(), "rect").size());
    assertEquals(2000, Fixtures.range(Balancing.AVL, 1, 2000).shape().toText().lines().count());
    TreeShape<Integer, Integer> large = Fixtures.range(Balancing.AVL, 1, 2001).shape();
    List.<Executable>of(large::toText, large::toSvg, large::toDot)
        .forEach(
            draw -> Fixtures.assertFails(IllegalStateException.class, "at most 2000 nodes", draw));
  }
}
