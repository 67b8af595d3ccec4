package dev.bristlecone.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.thoughtworks.xstream.XStream;
import dev.bristlecone.Balancing;
import dev.bristlecone.Fixtures;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.Orders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.apache.fory.Fory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Fory and XStream, beyond the {@link StorageContract}. */
class ImitatedStreamsTest {
  private static final OrderedMap<Integer, String> MAP = OrderedMap.of(1, "a", 2, "b", 3, "c");

  @Test
  void whatTheyWroteInRelease020OfPlainValuesOpens() throws IOException {
    Path samples = Path.of("src/test/resources/format-2");
    assertEquals(
        List.of(MAP, MAP.put(2, "edited")),
        KnownSerializer.XSTREAM
            .xstream()
            .fromXML(Files.readString(samples.resolve("xstream.xml"))));
    Fory fory = KnownSerializer.unregisteredFory().build();
    assertEquals(MAP, fory.deserialize(Files.readAllBytes(samples.resolve("map.fory"))));
  }

  @ParameterizedTest
  @EnumSource(names = {"FORY", "FORY_WITH_REFERENCES", "XSTREAM"})
  void aFunctionThatIsNotSerializableIsRefusedAndNotDropped(KnownSerializer serializer) {
    Comparator<Integer> lambda = (a, b) -> b - a;
    for (Object collection :
        List.of(
            OrderedSet.avl(lambda).add(1),
            OrderedSet.<String>avl(Orders.byInt(String::length)),
            GridMap.empty(Comparator.<Integer>naturalOrder(), lambda),
            MAP.withDefaultProc((map, key) -> "none"))) {
      Fixtures.assertCausedBy(
          "is not serializable", () -> serializer.writer().write(collection, Object.class));
    }
  }

  @Test
  void theOrderOfTheKeysIsStillChecked() {
    XStream xstream = KnownSerializer.XSTREAM.xstream();
    String xml = xstream.toXML(OrderedMap.of("a", OrderedSet.of("x"), "b", OrderedSet.of("y")));
    Fixtures.assertCausedBy("out of order", () -> xstream.fromXML(xml.replace(">a<", ">c<")));

    Fory fory = KnownSerializer.FORY.fory();
    byte[] bytes = fory.serialize(GridMap.empty().put(1, "~", "").put(1, "}", "").put(2, "a", ""));
    int at = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf('~');
    bytes[at] = '!';
    Fixtures.assertCausedBy("out of order", () -> fory.deserialize(bytes));
  }

  record Holder(OrderedMap<Integer, String> map) {}

  /** The manual warns of this. Vavr's collections meet the same fault. */
  @Test
  void foryMustHaveOurClassesRegisteredInItsCompatibleMode() {
    Fory writer = KnownSerializer.unregisteredFory().build();
    writer.serialize(MAP);
    byte[] bytes = writer.serialize(new Holder(MAP));
    assertThrows(
        RuntimeException.class,
        () -> KnownSerializer.unregisteredFory().build().deserialize(bytes));

    writer = KnownSerializer.FORY.fory();
    writer.serialize(MAP);
    assertEquals(
        new Holder(MAP),
        KnownSerializer.FORY.fory().deserialize(writer.serialize(new Holder(MAP))));
  }

  @Test
  void aSubclassOfTheJdksStreamStillSharesVersions() throws IOException {
    OrderedMap<Integer, Integer> map = Fixtures.range(Balancing.AVL, 1, 1000);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes) {}) {
      out.writeObject(List.of(map, map.remove(1)));
    }
    assertTrue(bytes.size() < 1.1 * Fixtures.serialize(map).length);
  }
}
