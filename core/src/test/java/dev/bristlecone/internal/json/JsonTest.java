package dev.bristlecone.internal.json;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.google.gson.reflect.TypeToken;
import dev.bristlecone.Balancing;
import dev.bristlecone.Change;
import dev.bristlecone.ConcurrentOrderedMap;
import dev.bristlecone.Conflict;
import dev.bristlecone.Fixtures;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.PlainMap;
import dev.bristlecone.ReadableMap;
import dev.bristlecone.SplayMap;
import dev.bristlecone.SplayMultimap;
import dev.bristlecone.history.History;
import dev.bristlecone.shape.TreeShape;
import io.vavr.control.Option;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The JSON forms, with a plain mapper. */
@ParameterizedClass
@EnumSource(Jackson.class)
class JsonTest {
  @Parameter Jackson jackson;

  record Film(String title) {}

  static class Catalogue {
    public ConcurrentOrderedMap<Integer, Film> films;

    @JsonMerge
    public ConcurrentOrderedMap<Integer, Long> prices =
        new ConcurrentOrderedMap<>(Comparator.reverseOrder());
  }

  record Everything(
      OrderedMap<Integer, Film> films,
      OrderedSet<Long> years,
      ReadableMap<String, OrderedSet<Long>> index,
      PlainMap<Long, Long> plain,
      SplayMap<Long, Long> splay,
      GridMap<Integer, Long, Long> grid,
      SplayMultimap<Long, Long> multimap,
      List<Change<Long, Long>> changes,
      Conflict<Long, Long> conflict,
      History<OrderedMap<Long, Long>> history) {
    static Everything sample() {
      OrderedMap<Long, Long> older = OrderedMap.of(1L, 1L, 2L, 2L);
      OrderedMap<Long, Long> newer = OrderedMap.of(2L, 3L, 3L, null);
      SplayMultimap<Long, Long> multimap = SplayMultimap.create();
      older.merge(newer).forEach((key, value) -> multimap.put(key / 2, value));
      return new Everything(
          OrderedMap.of(9, new Film("a"), 10, null, 100, new Film("c")),
          OrderedSet.of(9L, 10L),
          OrderedMap.of("x", OrderedSet.of(1L, 2L)),
          SplayMap.copyOf(older).snapshot(),
          SplayMap.copyOf(newer),
          GridMap.<Integer, Long, Long>empty().put(1, 9L, 1L).put(1, 10L, null).put(2, 1L, 3L),
          multimap,
          older.diff(newer),
          new Conflict<>(1L, Option.none(), Option.some(null), Option.some(2L)),
          History.of(older).commit(newer).commit(older.clear()).undo().withLimit(7));
    }

    /** Equality also tells a Long from an Integer. */
    List<Object> facts() {
      return List.of(
          films,
          years,
          index,
          plain,
          splay.snapshot(),
          grid,
          Fixtures.listOf(multimap),
          changes,
          conflict,
          history.past(),
          history.current(),
          history.future(),
          history.limit());
    }
  }

  private static String sample(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources", name))
        .replaceAll("\\s", "")
        .replace('"', '\'');
  }

  @Test
  void aSharedMapIsAnyMapToJackson() throws IOException {
    String json = "{'films':{'9':{'title':'a'},'10':{'title':'b'}},'prices':{'10':2,'9':1}}";
    Catalogue read = jackson.plain().read(json, Catalogue.class);
    assertEquals(Map.entry(10, new Film("b")), read.films.lastEntry());
    assertEquals(Map.entry(10, 2L), read.prices.firstEntry());
    assertEquals(json, jackson.plain().write(read));
    assertEquals("{'10':2}", jackson.plain().write(read.prices.headMap(9)));
    Fixtures.assertCausedBy(
        "value of 9 must not be null",
        () -> jackson.plain().read("{'films':{'9':null}}", Catalogue.class));
  }

  @Test
  void form2IsWrittenAndOpensWhole() throws IOException {
    String stored = sample("format-2/everything.json");
    assertEquals(stored, jackson.plain().write(Everything.sample()));
    assertEquals(
        Everything.sample().facts(), jackson.plain().read(stored, Everything.class).facts());
  }

  record Form1(
      OrderedMap<Integer, Film> films,
      OrderedSet<Long> years,
      Change.Added<String, Long> added,
      Change.Removed<String, Long> removed,
      Change<String, Long> updated) {}

  @Test
  void form1OpensWhole() throws IOException {
    assertEquals(
        new Form1(
            Everything.sample().films,
            OrderedSet.of(9L, 10L),
            new Change.Added<>("a", 1L),
            new Change.Removed<>("b", 2L),
            new Change.Updated<>("c", 3L, 4L)),
        jackson.plain().read(sample("format-1/shelf.json"), Form1.class));
    String typed = "{'@class':'dev.bristlecone.internal.view.MapView','a':'b'}";
    assertEquals(OrderedMap.of("a", "b"), jackson.plain().read(typed, OrderedMap.class));
  }

  record Untyped(Object map, Object set, Object change, OrderedMap<String, Object> values) {}

  @Test
  void defaultTypingRoundTripsAndNamesNothingInternal() throws IOException {
    for (JsonTypeInfo.As how : List.of(JsonTypeInfo.As.WRAPPER_ARRAY, JsonTypeInfo.As.PROPERTY)) {
      Jackson.Mapper mapper = jackson.withDefaultTyping(how);
      String json = mapper.write(Everything.sample());
      assertEquals(Everything.sample().facts(), mapper.read(json, Everything.class).facts());
      Untyped untyped =
          new Untyped(
              OrderedMap.of("a", 1L),
              OrderedSet.of(1L),
              new Change.Removed<>("a", 1L),
              OrderedMap.of("a", 1L, "b", OrderedMap.of()));
      assertEquals(untyped, mapper.read(mapper.write(untyped), Untyped.class));
      assertFalse((json + mapper.write(untyped)).contains("internal"), json);
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  @JsonSubTypes({@JsonSubTypes.Type(Fir.class), @JsonSubTypes.Type(Oak.class)})
  sealed interface Kind {}

  record Fir(int age) implements Kind {}

  record Oak(int age) implements Kind {}

  record Wood(
      OrderedMap<Integer, Kind> trees,
      Change<Integer, Kind> change,
      OrderedMap<String, Wood> parts) {}

  @Test
  void valuesMayBePolymorphicOrRecursive() throws IOException {
    Wood part =
        new Wood(
            OrderedMap.of(1, new Fir(1), 2, new Oak(1)),
            new Change.Updated<>(1, new Fir(1), new Oak(1)),
            null);
    Wood wood = new Wood(null, null, OrderedMap.of("north", part));
    assertEquals(wood, jackson.plain().read(jackson.plain().write(wood), Wood.class));
  }

  @Test
  void theDeclaredTypesOfARootReachItsValues() throws IOException {
    Type type = new TypeToken<OrderedMap<Integer, List<OrderedMap<Integer, Kind>>>>() {}.getType();
    Object root = OrderedMap.of(1, List.of(OrderedMap.of(2, new Fir(3))));
    Jackson.Mapper mapper = jackson.plain();
    assertEquals(root, mapper.reader().read(mapper.writer().write(root, type), type));
  }

  record Keyed(OrderedMap<DayOfWeek, Integer> days, OrderedMap<UUID, Integer> ids) {}

  @Test
  void keysAreWrittenAsThoseOfAJdkMapAre() throws IOException {
    Keyed keyed = new Keyed(OrderedMap.of(DayOfWeek.MONDAY, 1), OrderedMap.of(new UUID(1, 2), 1));
    Jackson.Mapper mapper = jackson.plain();
    assertEquals(
        mapper.write(new TreeMap<>(Map.of("days", keyed.days.toHash(), "ids", keyed.ids.toHash()))),
        mapper.write(keyed));
    assertEquals(keyed, mapper.read(mapper.write(keyed), Keyed.class));
  }

  @Test
  void aDiffWrittenByItselfStillHasItsKinds() throws IOException {
    assertEquals(
        "[{'key':'a','value':1,'kind':'removed'},{'key':'b','value':1,'kind':'added'}]",
        jackson.plain().write(OrderedMap.of("a", 1).diff(OrderedMap.of("b", 1))));
  }

  @Test
  void unbalancedMapsAreReadAtTheLeastHeight() throws IOException {
    String json = jackson.plain().write(Fixtures.range(Balancing.AVL, 1, 1000));
    Everything read =
        jackson.plain().read("{'plain':" + json + ",'splay':" + json + "}", Everything.class);
    assertEquals(1000, read.plain.size());
    assertTrue(read.plain.shape().height() <= 10 && read.splay.shape().height() <= 10);
  }

  static final class Patterns {
    @JsonMerge public SplayMap<Integer, Integer> splay = SplayMap.sampling();
    @JsonMerge public PlainMap<Integer, Integer> plain = Fixtures.plain(0).withDefaultValue(-1);
    @JsonMerge public ReadableMap<Integer, Integer> any = Fixtures.plain(0);
    public SplayMultimap<Integer, Integer> multimap;
  }

  @Test
  void soAreThoseThatAreMergedInto() throws IOException {
    OrderedMap<Integer, Integer> map = Fixtures.range(Balancing.AVL, 1, 20_000);
    String json =
        jackson
            .plain()
            .write(
                Map.of(
                    "splay", map.take(1000),
                    "plain", map,
                    "any", map.take(1000),
                    "multimap", map.take(1000).mapValues((key, value) -> List.of(value))));
    Patterns read = jackson.plain().read(json, Patterns.class);
    assertEquals(
        List.of(10, 15, 10, 10),
        Stream.of(read.splay.shape(), read.plain.shape(), read.any.shape(), read.multimap.shape())
            .map(TreeShape::height)
            .toList());
    assertEquals(map.take(1000), read.splay.snapshot());
    assertEquals(map.put(0, 0), read.plain);
    assertEquals(-1, read.plain.get(-5));
    read.plain.shape().checkInvariants();
  }

  @Test
  void aStrictMapperReadsWhatItWrote() throws IOException {
    Jackson.Mapper mapper = jackson.strict();
    for (Object value :
        List.of(
            new Change.Added<>("a", null),
            new Change.Removed<>("a", 1),
            new Change.Updated<>("a", null, 2),
            new Conflict<>("a", Option.none(), Option.some(null), Option.some(2)))) {
      assertEquals(value, mapper.read(mapper.write(value), value.getClass()));
    }
    assertEquals(
        "History[null, 0 to undo, 0 to redo]",
        mapper.read(mapper.write(History.of(null)), History.class).toString());
  }

  @Test
  void aConflictOfForm1MayLeaveOutTheSideThatLacksTheKey() throws IOException {
    Conflict<String, Integer> conflict =
        new Conflict<>("a", Option.none(), Option.some(1), Option.some(2));
    for (String base : List.of("", "'base':null,")) {
      assertEquals(
          conflict,
          jackson.plain().read("{'key':'a'," + base + "'ours':1,'theirs':2}", Conflict.class));
    }
  }

  @Test
  void whatCannotBeWholeIsRefusedWithItsCause() {
    assertRefused("must not be null", "{'years':[1,null]}");
    assertRefused("key 1 must not be null", "{'grid':{'1':null}}");
    assertRefused("key 1 must not be null", "{'multimap':{'1':null}}");
    assertRefused("does not say its kind", "{'changes':[{'key':1,'value':1}]}");
    assertRefused("Unknown kind", "{'changes':[{'key':1,'kind':'moved'}]}");
    assertRefused("parts of another kind", "{'changes':[{'key':1,'after':2,'kind':'added'}]}");
    assertRefused("'past' is null", "{'history':{'past':null,'current':{},'future':[],'limit':1}}");
    assertRefused("field 'base'", "{'conflict':{'key':1}}");
    assertRefused("must not be null", "{'conflict':{'key':null,'base':0,'ours':1,'theirs':2}}");
    assertRefused("limit of 0", "{'history':{'past':[{}],'current':{},'future':[],'limit':0}}");
    assertFails(
        Exception.class,
        "is not a",
        () -> jackson.plain().read("{'key':1,'value':1,'kind':'removed'}", Change.Added.class));
  }

  private void assertRefused(String phrase, String json) {
    Class<? extends Exception> type =
        jackson == Jackson.TWO
            ? com.fasterxml.jackson.databind.DatabindException.class
            : tools.jackson.databind.DatabindException.class;
    assertFails(type, phrase, () -> jackson.plain().read(json, Everything.class));
  }

  static class Settings {
    @JsonMerge
    public OrderedMap<String, Map<String, Integer>> sections =
        OrderedMap.<String, Map<String, Integer>>empty(String.CASE_INSENSITIVE_ORDER)
            .put("db", new TreeMap<>(Map.of("x", 1, "y", 2)));

    @JsonMerge
    public GridMap<String, String, OrderedMap<String, Integer>> cells =
        GridMap.<String, String, OrderedMap<String, Integer>>empty(
                String.CASE_INSENSITIVE_ORDER, String.CASE_INSENSITIVE_ORDER)
            .put("a", "b", OrderedMap.of("x", 1, "y", 2));
  }

  @Test
  void mergingFindsTheOldValueByTheTemplatesComparator() throws IOException {
    Settings read =
        jackson
            .plain()
            .read(
                "{'sections':{'DB':{'x':9},'log':{'z':1},'LOG':{'w':2}},'cells':{'A':{'B':{'x':9}}}}",
                Settings.class);
    assertEquals("{db={x=9, y=2}, log={z=1, w=2}}", read.sections.toString());
    assertEquals("{a={b={x=9, y=2}}}", read.cells.columns().toString());
  }
}
