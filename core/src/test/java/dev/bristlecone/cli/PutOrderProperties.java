package dev.bristlecone.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bristlecone.PlainMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UniqueElements;

class PutOrderProperties {
  @Property(tries = 200, seed = "14")
  void theShortcutGivesThePlainMapsShape(
      @ForAll @Size(max = 40) @UniqueElements List<Integer> numbers) {
    List<Key> keys = numbers.stream().map(number -> Key.ofText(number.toString())).toList();
    PlainMap<Key, Key> map =
        PlainMap.<Key, Key>empty().putAll(keys.stream().map(key -> Map.entry(key, key)).toList());
    assertEquals(map.shape().dump(), PutOrderNode.shapeOf(keys).dump());
    PutOrderNode.shapeOf(keys).checkInvariants();
  }
}
