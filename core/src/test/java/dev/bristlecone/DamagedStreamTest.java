package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The build runs this with a heap of 256 MB. */
class DamagedStreamTest {
  private static final OrderedMap<String, String> MAP = OrderedMap.of("aa", "x", "bb", "y");
  private static final PlainMap<String, String> PLAIN =
      PlainMap.<String, String>empty().putAll(MAP);
  private static final GridMap<String, String, String> GRID =
      GridMap.<String, String, String>empty().put("aa", "p", "x").put("bb", "p", "y");

  private static void assertRefused(
      String phrase, Object collection, String hexBefore, String hexAfter) throws IOException {
    HexFormat hex = HexFormat.ofDelimiter(" ");
    String stream = hex.formatHex(Fixtures.serialize(collection));
    assertTrue(stream.contains(hexBefore), stream);
    byte[] damaged = hex.parseHex(stream.replaceFirst(hexBefore, hexAfter));
    if (phrase.isEmpty()) {
      assertThrows(IOException.class, () -> Fixtures.deserialize(damaged));
    } else {
      assertFails(InvalidObjectException.class, phrase, () -> Fixtures.deserialize(damaged));
    }
  }

  static Stream<Object> collections() {
    return Stream.of(MAP, MAP.keySet(), PLAIN, SplayMap.copyOf(PLAIN), GRID);
  }

  @ParameterizedTest
  @MethodSource("collections")
  void cutShortAnywhere(Object collection) throws IOException {
    byte[] whole = Fixtures.serialize(collection);
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThrows(IOException.class, () -> Fixtures.deserialize(cut), "cut at " + length);
    }
  }

  @ParameterizedTest
  @MethodSource("collections")
  void badKeys(Object collection) throws IOException {
    assertRefused("out of order", collection, "61 61", "7a 7a");
    assertRefused("out of order", collection, "61 61", "62 62");
    assertRefused("key is null", collection, "74 00 02 61 61", "70");
  }

  @ParameterizedTest
  @MethodSource("collections")
  void badSizes(Object collection) throws IOException {
    assertRefused("", collection, "00 00 00 02", "7f ff ff ff");
    assertRefused("negative", collection, "00 00 00 02", "ff ff ff ff");
    assertRefused("more than", collection, "00 00 00 02", "00 00 00 01");
  }

  @Test
  void unknownCodes() throws IOException {
    assertRefused("format version 2", MAP, "77 03 01 01 01", "77 03 02 01 01");
    assertRefused("kind of collection", MAP, "77 03 01 01 01", "77 03 01 09 01");
    assertRefused("balancing", MAP, "77 03 01 01 01", "77 03 01 01 09");
    assertRefused("comparator", MAP, "01 01 01 70", "01 01 01 74 00 00");
  }

  @Test
  void nodesThatFormNoTree() throws IOException {
    assertRefused("claims children", PLAIN, "77 01 02", "77 01 03");
    assertRefused("one tree", PLAIN, "77 01 02", "77 01 00");
  }
}
