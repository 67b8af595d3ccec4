package dev.bristlecone.internal.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import com.google.gson.Gson;
import dev.bristlecone.Aggregate;
import dev.bristlecone.Change;
import dev.bristlecone.Fixtures;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.SplayMap;
import dev.bristlecone.SplayMultimap;
import dev.bristlecone.history.History;
import dev.bristlecone.internal.json.Jackson;
import java.io.NotSerializableException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Gson and Kryo, with no adapter. The manual's recipes are run with its other examples. */
class FieldSerializersTest {
  private static final OrderedMap<String, Integer> MAP = OrderedMap.of("a", 1, "b", 2);

  static Stream<Object> collections() {
    SplayMultimap<String, Integer> multimap = SplayMultimap.create();
    MAP.forEach(multimap::put);
    return Stream.of(
        MAP,
        MAP.keySet(),
        Fixtures.plain(1),
        SplayMap.copyOf(MAP),
        GridMap.empty().put(1, 1, 1),
        multimap);
  }

  private static Kryo kryo() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    return kryo;
  }

  private static Object roundTrip(Kryo kryo, Object value) {
    Output out = new Output(100, -1);
    kryo.writeClassAndObject(out, value);
    return kryo.readClassAndObject(new Input(out.toBytes()));
  }

  private static void assertRefused(Executable action) {
    assertRefused("Register an adapter", action);
  }

  private static void assertRefused(String advice, Executable action) {
    Throwable failure = assertThrows(Exception.class, action);
    assertTrue(
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .anyMatch(cause -> String.valueOf(cause.getMessage()).contains(advice)),
        failure.toString());
  }

  @ParameterizedTest
  @MethodSource("collections")
  void noEmptyShellIsWrittenOrRead(Object collection) {
    for (Object holder :
        List.of(collection, History.of(collection), new Change.Added<>(1, collection))) {
      assertRefused(() -> new Gson().toJson(holder));
      assertRefused(() -> kryo().writeClassAndObject(new Output(100, -1), holder));
    }
    assertRefused(() -> new Gson().fromJson("{}", collection.getClass()));
  }

  @ParameterizedTest
  @MethodSource("collections")
  void kryoKeepsEverythingThroughJavaSerialization(Object collection) {
    Kryo kryo = kryo();
    kryo.addDefaultSerializer(collection.getClass(), JavaSerializer.class);
    assertEquals(collection.toString(), roundTrip(kryo, collection).toString());
  }

  @Test
  void anAggregateIsRefusedByEverySerializer() {
    var aggregate = MAP.aggregate(0, (key, value) -> value, Integer::sum);
    assertRefused(() -> new Gson().toJson(aggregate));
    assertRefused(() -> kryo().writeClassAndObject(new Output(100, -1), aggregate));
    assertRefused("Store its map()", () -> new Gson().fromJson("{}", Aggregate.class));
    for (Jackson jackson : Jackson.values()) {
      assertRefused("Store its map()", () -> jackson.plain().write(aggregate));
      assertRefused("Store its map()", () -> jackson.plain().read("{}", Aggregate.class));
    }
    Fixtures.assertFails(
        NotSerializableException.class, "Aggregate", () -> Fixtures.serialize(aggregate));
  }

  /** Release 0.1.0 let both store a history by its fields, so those keep their names. */
  @Test
  void aHistoryOfPlainValuesComesBackByItsFields() {
    History<String> history = History.of("a").commit("b").commit("c").undo().withLimit(3);
    String stored =
        """
        {"past":{"root":{"top":"a"},"size":1},"current":"b","future":{"root":{"top":"c"},"size":1},"limit":3}""";
    assertEquals(stored, new Gson().toJson(history));
    for (Object read :
        List.of(new Gson().fromJson(stored, History.class), roundTrip(kryo(), history))) {
      assertEquals(stored, new Gson().toJson(read));
    }
  }
}
