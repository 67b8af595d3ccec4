package dev.bristlecone.internal.json;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.Change;
import dev.bristlecone.Conflict;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.PlainMap;
import dev.bristlecone.ReadableMap;
import dev.bristlecone.SplayMap;
import dev.bristlecone.SplayMultimap;
import dev.bristlecone.history.History;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For each type, the plain form that Jackson reads in its place, and how to make the type from it.
 * It knows neither version of Jackson.
 */
enum JsonForm {
  PLAIN_MAP(PlainMap.class),
  SPLAY_MAP(SplayMap.class),
  MAP(ReadableMap.class),
  SET(OrderedSet.class),
  GRID(GridMap.class),
  MULTIMAP(SplayMultimap.class),
  HISTORY(History.class),
  CHANGE(Change.class),
  CONFLICT(Conflict.class);

  /** Under default typing, form 1 put this name among the entries. */
  private static final String FORM_1_TYPE_ID = "dev.bristlecone.internal.view.MapView";

  private final Class<?> type;

  JsonForm(Class<?> type) {
    this.type = type;
  }

  static JsonForm of(Class<?> wanted) {
    return Stream.of(values())
        .filter(form -> form.type.isAssignableFrom(wanted))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(wanted + " has no JSON form"));
  }

  /** The type to read, given three type arguments of which the last may be to spare. */
  <T> T plainType(T first, T second, T third, BiFunction<Class<?>, List<T>, T> generic) {
    return switch (this) {
      case PLAIN_MAP, SPLAY_MAP, MAP -> generic.apply(JsonObject.class, List.of(first, second));
      case SET -> generic.apply(JsonArray.class, List.of(first));
      case GRID ->
          MAP.plainType(first, MAP.plainType(second, third, third, generic), third, generic);
      case MULTIMAP ->
          MAP.plainType(first, SET.plainType(second, third, third, generic), third, generic);
      case HISTORY -> generic.apply(HistoryJson.class, List.of(first));
      case CHANGE -> generic.apply(ChangeJson.class, List.of(first, second));
      case CONFLICT -> generic.apply(ConflictJson.class, List.of(first, second));
    };
  }

  /** A new collection in natural order, or null if this is no collection. */
  @Nullable Object empty() {
    return switch (this) {
      case PLAIN_MAP -> PlainMap.empty();
      case SPLAY_MAP -> SplayMap.create();
      case MAP -> OrderedMap.avl();
      case SET -> OrderedSet.avl();
      case GRID -> GridMap.empty();
      case MULTIMAP -> SplayMultimap.create();
      case HISTORY, CHANGE, CONFLICT -> null;
    };
  }

  /** What a merge starts from, so that Jackson can merge values too. Null if it starts afresh. */
  static @Nullable Object plainCopyOf(Object existing) {
    if (!(existing instanceof ReadableMap<?, ?> map)) {
      return null;
    }
    JsonObject<Object, @Nullable Object> copy = new JsonObject<>();
    map.forEach(copy::put);
    return copy;
  }

  Object make(Class<?> wanted, Object plain) {
    return switch (this) {
      case PLAIN_MAP, MAP, SET, GRID, MULTIMAP -> addTo(requireNonNull(empty()), plain);
      case SPLAY_MAP -> SplayMap.copyOf((PlainMap<?, ?>) PLAIN_MAP.make(wanted, plain));
      case HISTORY -> ((HistoryJson<?>) plain).toHistory();
      case CHANGE -> ((ChangeJson<?, ?>) plain).toChange(wanted);
      case CONFLICT -> ((ConflictJson<?, ?>) plain).toConflict();
    };
  }

  /** Keeps the collection's order and default. A mutable one is changed in place. */
  @SuppressWarnings("unchecked") // Jackson has read the plain form at the collection's types.
  static Object addTo(Object existing, Object plain) {
    if (existing instanceof OrderedSet<?> set) {
      return ((OrderedSet<Object>) set).addAll((List<?>) plain);
    }
    Map<Object, Object> entries = (Map<Object, Object>) plain;
    entries.remove("@class", FORM_1_TYPE_ID);
    if (existing instanceof OrderedMap<?, ?> map) {
      return ((OrderedMap<Object, Object>) map).putAll(entries);
    } else if (existing instanceof PlainMap<?, ?> map) {
      // Keys arrive in order, which would make an unbalanced tree as deep as it is large.
      return map.isEmpty()
          ? SplayMap.copyOf((ReadableMap<?, ?>) addTo(map.toOrderedMap(), plain)).snapshot()
          : ((PlainMap<Object, Object>) map).putAll(entries);
    } else if (existing instanceof GridMap<?, ?, ?> grid) {
      return addCells((GridMap<Object, Object, Object>) grid, entries);
    } else if (existing instanceof SplayMap<?, ?> map) {
      entries.forEach(((SplayMap<Object, Object>) map)::set);
    } else {
      SplayMultimap<Object, Object> multimap = (SplayMultimap<Object, Object>) existing;
      entries.forEach(
          (key, values) ->
              ((List<?>) present(key, values)).forEach(each -> multimap.put(key, each)));
    }
    return existing;
  }

  private static Object addCells(
      GridMap<Object, Object, Object> grid, Map<Object, Object> columns) {
    for (Map.Entry<Object, Object> column : columns.entrySet()) {
      Object x = column.getKey();
      for (Map.Entry<?, ?> cell : ((Map<?, ?>) present(x, column.getValue())).entrySet()) {
        grid = grid.put(x, cell.getKey(), cell.getValue());
      }
    }
    return grid;
  }

  private static Object present(Object key, @Nullable Object part) {
    return requireNonNull(part, () -> "What is under the key " + key + " must not be null");
  }
}
