package dev.bristlecone.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.alibaba.fastjson2.JSON;
import com.fasterxml.jackson.core.type.TypeReference;
import com.google.gson.Gson;
import dev.bristlecone.Cell;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedMultimap;
import dev.bristlecone.OrderedRangeMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.history.History;
import jakarta.json.bind.JsonbBuilder;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Follows each row of the manual's table under "Any other serializer". */
@ParameterizedClass
@EnumSource(JdkViewsTest.Library.class)
class JdkViewsTest {
  @SuppressWarnings("ImmutableEnumChecker")
  enum Library {
    GSON(new Gson()::toJson, new Gson()::fromJson),
    FASTJSON(JSON::toJSONString, JSON::parseObject),
    YASSON(JsonbBuilder.create()::toJson, JsonbBuilder.create()::fromJson);

    final Function<Object, String> write;
    final BiFunction<String, Type, Object> read;

    Library(Function<Object, String> write, BiFunction<String, Type, Object> read) {
      this.write = write;
      this.read = read;
    }
  }

  @Parameter Library library;

  @SuppressWarnings("unchecked")
  private <T> T through(Object view, TypeReference<T> type) {
    return (T) library.read.apply(library.write.apply(view), type.getType());
  }

  @Test
  void aMapAndASet() {
    var map = OrderedMap.of("a", 1, "b", 2);
    assertEquals(
        map,
        map.clear().putAll(through(map.asMap(), new TypeReference<Map<String, Integer>>() {})));
    var set = map.keySet();
    assertEquals(
        set, set.clear().addAll(through(set.asSet(), new TypeReference<List<String>>() {})));
  }

  @Test
  void aMultimap() {
    var multimap =
        OrderedMultimap.<String, Integer>empty().putAll("a", OrderedSet.of(1, 2)).put("b", 3);
    var rebuilt = multimap.clear();
    Object view = multimap.groups().mapValues((key, set) -> set.asSet()).asMap();
    for (var group : through(view, new TypeReference<Map<String, List<Integer>>>() {}).entrySet()) {
      rebuilt = rebuilt.putAll(group.getKey(), group.getValue());
    }
    assertEquals(multimap, rebuilt);
  }

  @Test
  void aGridAndARangeMap() {
    var grid = GridMap.<Integer, Integer, String>empty().put(1, 2, "a").put(1, 3, "b");
    var cells = grid.clear();
    for (var cell :
        through(
            grid.stream().toList(), new TypeReference<List<Cell<Integer, Integer, String>>>() {})) {
      cells = cells.put(cell.x(), cell.y(), cell.value());
    }
    assertEquals(grid, cells);

    var map = OrderedRangeMap.<Integer, String>empty().put(1, 5, "a").put(7, 9, "b");
    for (Object view : List.of(map.stream().toList(), map.entries())) {
      var rebuilt = map.clear();
      for (var range :
          through(view, new TypeReference<List<OrderedRangeMap.Range<Integer, String>>>() {})) {
        rebuilt = rebuilt.put(range.from(), range.to(), range.value());
      }
      assertEquals(map, rebuilt);
    }
  }

  @Test
  void aHistory() {
    var history = History.of("a").commit("b").commit("c").undo().withLimit(5);
    var list = new TypeReference<List<String>>() {};
    assertEquals(
        history,
        History.restore(
                through(history.past(), list), history.current(), through(history.future(), list))
            .withLimit(history.limit()));
  }
}
