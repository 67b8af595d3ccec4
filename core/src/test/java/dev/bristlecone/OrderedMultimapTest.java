package dev.bristlecone;

import static dev.bristlecone.Fixtures.assertCausedBy;
import static dev.bristlecone.Fixtures.assertFails;
import static java.util.Comparator.reverseOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.history.History;
import dev.bristlecone.internal.json.Jackson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrderedMultimapTest {
  private static final OrderedMultimap<String, Integer> TAGS =
      OrderedMultimap.<String, Integer>empty().put("b", 3).putAll("a", List.of(2, 1));
  private static final OrderedMultimap<String, Integer> BACKWARDS =
      OrderedMultimap.empty(reverseOrder(), reverseOrder());

  static final class Post {
    public OrderedMultimap<String, Long> tags;
  }

  @Test
  void bothComparatorsOutliveTheLastPair() {
    OrderedMultimap<String, Integer> one = BACKWARDS.put("a", 1);
    for (OrderedMultimap<String, Integer> empty :
        List.of(
            one.remove("a", 1), one.removeKey("a"), one.clear(), BACKWARDS.inverse().inverse())) {
      assertEquals("{}", empty.toString());
      assertEquals("{b=[3], a=[2, 1]}", empty.putAll("a", TAGS.get("a")).put("b", 3).toString());
      assertEquals("[2, 1]", empty.get("z").add(1).add(2).toString());
    }
  }

  @Test
  void equalityGoesByPairsAlone() {
    OrderedMultimap<String, Integer> same = BACKWARDS.put("a", 1).put("a", 2).put("b", 3);
    assertEquals(TAGS, same);
    assertEquals(TAGS.hashCode(), same.hashCode());
    assertNotEquals(TAGS, same.put("b", 4));
  }

  @Test
  void theCollectorTakesParallelStreams() {
    OrderedMultimap<Integer, Integer> byDigit =
        IntStream.range(0, 5000)
            .boxed()
            .parallel()
            .collect(OrderedMultimap.toOrderedMultimap(n -> n % 10, n -> n % 20));
    assertEquals(20, byDigit.size());
    assertEquals(OrderedSet.of(7, 17), byDigit.get(7));
  }

  @Test
  void badInputIsNamed() {
    for (Executable action :
        List.<Executable>of(
            () -> TAGS.put(null, 1),
            () -> TAGS.put("z", null),
            () -> TAGS.putAll(null, List.of()),
            () -> TAGS.putAll("a", Arrays.asList(5, null)),
            () -> TAGS.remove("z", null),
            () -> TAGS.removeKey(null),
            () -> TAGS.contains("z", null),
            () -> TAGS.get(null),
            () -> OrderedMultimap.<String, String>empty(reverseOrder(), null),
            () ->
                Stream.of("a")
                    .collect(OrderedMultimap.toOrderedMultimap(a -> a, a -> (String) null)))) {
      assertFails(NullPointerException.class, "must not be null", action);
    }
    assertThrows(NoSuchElementException.class, () -> BACKWARDS.entries().iterator().next());
  }

  @ParameterizedTest
  @EnumSource(Jackson.class)
  void jsonIsAnObjectOfArrays(Jackson jackson) throws Exception {
    assertEquals("{'a':[1,2],'b':[3]}", jackson.plain().write(TAGS));
    Post post = jackson.plain().read("{'tags':{'b':[],'a':[2,1,2]}}", Post.class);
    assertEquals(OrderedMultimap.<String, Long>empty().put("a", 1L).put("a", 2L), post.tags);
    assertCausedBy("not be null", () -> jackson.plain().read("{'tags':{'a':null}}", Post.class));
    assertCausedBy("not be null", () -> jackson.plain().read("{'tags':{'a':[null]}}", Post.class));
  }

  @Test
  void versionsShareTheirPairsInAStream() throws Exception {
    OrderedMultimap<Integer, Integer> large =
        IntStream.range(0, 20_000)
            .boxed()
            .collect(OrderedMultimap.toOrderedMultimap(n -> n % 100, n -> n));
    History<OrderedMultimap<Integer, Integer>> history = History.of(large);
    for (int n = 0; n < 50; n++) {
      history = history.commit(history.current().put(n, -1));
    }
    assertTrue(Fixtures.serialize(history).length < 1.1 * Fixtures.serialize(large).length);
    History<OrderedMultimap<Integer, Integer>> read = Fixtures.roundTrip(history);
    assertEquals(history.past(), read.past());
    assertEquals(20_050, read.current().size());
    assertSame(read.current().get(99), read.versionAt(0).get(99));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aStoredMultimapOpensWhole() throws Exception {
    byte[] stored = Files.readAllBytes(Path.of("src/test/resources/format-2/ordered-multimap.ser"));
    var read = (OrderedMultimap<String, Integer>) Fixtures.deserialize(stored);
    assertEquals("{c=[5, 4], b=[3], a=[2, 1]}", read.put("c", 4).put("c", 5).toString());
    assertEquals(3, read.size());
  }

  /** There are enough pairs for the groups' builders to be closed and opened several times. */
  @Test
  void aCollectorKeepsEveryPairOfManySmallGroupsAndAFewLargeOnes() {
    Random random = new Random(1);
    List<Map.Entry<Integer, Integer>> pairs =
        Stream.generate(
                () ->
                    Map.entry(
                        random.nextInt(random.nextBoolean() ? 3 : 12_000), random.nextInt(50_000)))
            .limit(300_000)
            .toList();
    Map<Integer, Set<Integer>> model = new TreeMap<>();
    pairs.forEach(
        pair -> model.computeIfAbsent(pair.getKey(), key -> new TreeSet<>()).add(pair.getValue()));

    OrderedMultimap<Integer, Integer> collected =
        pairs.stream()
            .collect(OrderedMultimap.toOrderedMultimap(Map.Entry::getKey, Map.Entry::getValue));

    assertEquals(model, collected.groups().mapValues((key, group) -> group.asSet()).asMap());
  }
}
