package dev.bristlecone.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.reflect.TypeToken;
import dev.bristlecone.Balancing;
import dev.bristlecone.Cell;
import dev.bristlecone.Change;
import dev.bristlecone.ConcurrentOrderedMap;
import dev.bristlecone.Conflict;
import dev.bristlecone.ExportedApiTest;
import dev.bristlecone.Fixtures;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedMultimap;
import dev.bristlecone.OrderedRangeMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.Orders;
import dev.bristlecone.Partition;
import dev.bristlecone.PlainMap;
import dev.bristlecone.ReadableMap;
import dev.bristlecone.SerializationTest.KeyLength;
import dev.bristlecone.SerializationTest.Size;
import dev.bristlecone.SplayMap;
import dev.bristlecone.SplayMultimap;
import dev.bristlecone.Split;
import dev.bristlecone.history.History;
import dev.bristlecone.history.UndoStack;
import io.vavr.control.Option;
import java.io.InvalidClassException;
import java.io.Serializable;
import java.lang.reflect.ParameterizedType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Puts each storable type through the {@link StorageContract}. */
@Tag("slow")
class StorageTest {
  /** XStream cannot get at the JDK's own. */
  private enum Backwards implements Comparator<Comparable<Object>> {
    ORDER;

    @SuppressWarnings("unchecked")
    static <K> Comparator<K> order() {
      return (Comparator<K>) (Comparator<?>) ORDER;
    }

    @Override
    public int compare(Comparable<Object> one, Comparable<Object> other) {
      return other.compareTo(one);
    }
  }

  private enum Forwards implements Comparator<Long> {
    ORDER;

    @Override
    public int compare(Long one, Long other) {
      return one.compareTo(other);
    }
  }

  private static final OrderedMap<String, Long> MAP =
      Fixtures.range(Balancing.AVL, 1, 70)
          .mapKeys(n -> "key " + n, Comparator.naturalOrder())
          .mapValues((key, n) -> n % 9 == 0 ? null : (long) n);
  private static final List<OrderedMap<String, Long>> MAPS =
      List.of(MAP, MAP.remove("key 5").put("<é & \"ü\">", 0L), MAP.clear());
  private static final OrderedMap<String, Long> REVERSED =
      OrderedMap.<String, Long>redBlack(Backwards.order()).putAll(MAP).withDefaultValue(-1L);

  static List<Class<?>> storableTypes() {
    return Stream.of(StorageTest.class.getDeclaredClasses())
        .filter(StorageContract.class::isAssignableFrom)
        .map(nested -> (ParameterizedType) nested.getGenericSuperclass())
        .<Class<?>>map(contract -> TypeToken.get(contract.getActualTypeArguments()[0]).getRawType())
        .distinct()
        .toList();
  }

  @Test
  void everyStorableTypeIsUnderContract() throws Exception {
    List<Class<?>> covered = storableTypes();
    List<Class<?>> exported =
        ExportedApiTest.exportedTypes().stream()
            .filter(type -> Serializable.class.isAssignableFrom(type) && !type.isEnum())
            .filter(type -> type != UndoStack.class) // It is Serializable only to throw advice.
            .filter(type -> !Throwable.class.isAssignableFrom(type))
            .toList();
    assertEquals(
        List.of(),
        exported.stream()
            .filter(type -> covered.stream().noneMatch(each -> each.isAssignableFrom(type)))
            .toList());
  }

  @Test
  void theManualsFilterPassesTheJdksOrdersAndNoOtherCollection() throws Exception {
    for (Comparator<String> order :
        List.of(
            Comparator.<String>reverseOrder(),
            String.CASE_INSENSITIVE_ORDER,
            String.CASE_INSENSITIVE_ORDER.reversed())) {
      OrderedSet<String> set = OrderedSet.avl(order).add("a");
      assertEquals(set, StorageContract.throughTheManualsFilter(set));
    }
    assertThrows(
        InvalidClassException.class,
        () -> StorageContract.throughTheManualsFilter(OrderedMap.of("a", new HashMap<>())));
  }

  private static List<Object> settingsOfMap(ReadableMap<?, ?> map) {
    return List.of(map.comparator(), map.defaultValue(), map.defaultProc());
  }

  @Nested
  class OfOrderedMap extends StorageContract<OrderedMap<String, Long>> {
    @Override
    List<OrderedMap<String, Long>> versions() {
      return MAPS;
    }

    @Override
    OrderedMap<String, Long> withSettings() {
      return REVERSED;
    }

    @Override
    Object settingsOf(OrderedMap<String, Long> map) {
      return List.of(settingsOfMap(map), map.balancing());
    }
  }

  @Nested
  class OfOrderedSet extends StorageContract<OrderedSet<String>> {
    @Override
    List<OrderedSet<String>> versions() {
      return MAPS.stream().map(OrderedMap::keySet).toList();
    }

    @Override
    OrderedSet<String> withSettings() {
      return REVERSED.keySet();
    }

    @Override
    Object settingsOf(OrderedSet<String> set) {
      return List.of(set.comparator(), set.balancing());
    }
  }

  /** Its comparators are records. */
  @Nested
  class OfSetUnderOrders extends StorageContract<OrderedSet<String>> {
    @Override
    List<OrderedSet<String>> versions() {
      OrderedSet<String> set =
          OrderedSet.avl(
              Orders.<String, Integer>by(Size.OF_TEXT)
                  .thenComparingInt(Size.OF_TEXT)
                  .thenComparingLong(Size.OF_TEXT)
                  .thenComparingDouble(Size.OF_TEXT)
                  .reversed()
                  .thenComparing(Comparator.naturalOrder()));
      return List.of(set.addAll(MAP.keySet()), set.add("a"));
    }

    @Override
    Object settingsOf(OrderedSet<String> set) {
      return set.comparator();
    }

    @Override
    Set<KnownSerializer> strandedBy() {
      return Set.of(KnownSerializer.XSTREAM);
    }
  }

  @Nested
  class OfConcurrentOrderedMap extends StorageContract<ConcurrentOrderedMap<String, Long>> {
    @Override
    List<ConcurrentOrderedMap<String, Long>> versions() {
      return MAPS.stream().map(map -> ConcurrentOrderedMap.from(map.compact())).toList();
    }

    @Override
    ConcurrentOrderedMap<String, Long> withSettings() {
      return ConcurrentOrderedMap.from(REVERSED.compact());
    }

    @Override
    Object settingsOf(ConcurrentOrderedMap<String, Long> map) {
      return List.of(settingsOfMap(map.snapshot()), map.snapshot().balancing());
    }

    @Override
    Set<KnownSerializer> takenForAPlainMapBy() {
      return Set.of(KnownSerializer.GSON, KnownSerializer.KRYO);
    }
  }

  @Nested
  class OfPlainMap extends StorageContract<PlainMap<String, Integer>> {
    private final PlainMap<String, Integer> map =
        PlainMap.<String, Integer>empty().put("b", 1).put("a", null).put("c", 3);

    @Override
    List<PlainMap<String, Integer>> versions() {
      return List.of(map, map.put("d", 4), PlainMap.empty());
    }

    @Override
    PlainMap<String, Integer> withSettings() {
      return PlainMap.<String, Integer>empty(Backwards.order())
          .putAll(map)
          .withDefaultProc(KeyLength.PROC);
    }

    @Override
    Object settingsOf(PlainMap<String, Integer> value) {
      return List.of(settingsOfMap(value), value.shape().dump());
    }
  }

  @Nested
  class OfSplayMap extends StorageContract<SplayMap<String, Long>> {
    @Override
    List<SplayMap<String, Long>> versions() {
      return MAPS.stream().map(SplayMap::copyOf).toList();
    }

    @Override
    SplayMap<String, Long> withSettings() {
      SplayMap<String, Long> map = SplayMap.sampling(Backwards.order());
      MAP.forEach(map::set);
      map.setDefaultValue(null);
      return map;
    }

    @Override
    Object contentOf(SplayMap<String, Long> map) {
      return map.snapshot();
    }

    @Override
    Object settingsOf(SplayMap<String, Long> map) {
      return List.of(settingsOfMap(map), map.shape().dump(), Fixtures.splayingOf(map));
    }
  }

  @Nested
  class OfSplayMultimap extends StorageContract<SplayMultimap<Integer, Long>> {
    @Override
    List<SplayMultimap<Integer, Long>> versions() {
      return MAPS.stream().map(map -> byLength(map, SplayMultimap.create())).toList();
    }

    @Override
    SplayMultimap<Integer, Long> withSettings() {
      return byLength(MAP, SplayMultimap.create(Backwards.order()));
    }

    @Override
    Object contentOf(SplayMultimap<Integer, Long> multimap) {
      return List.of(Fixtures.groupsOf(multimap), multimap.size());
    }

    private static SplayMultimap<Integer, Long> byLength(
        OrderedMap<String, Long> map, SplayMultimap<Integer, Long> multimap) {
      map.forEach((key, value) -> multimap.put(key.length(), value));
      return multimap;
    }
  }

  @Nested
  class OfGridMap extends StorageContract<GridMap<Integer, String, Long>> {
    @Override
    List<GridMap<Integer, String, Long>> versions() {
      GridMap<Integer, String, Long> grid = byLength(GridMap.empty());
      return List.of(grid, grid.put(6, "new", 1L), GridMap.empty());
    }

    @Override
    GridMap<Integer, String, Long> withSettings() {
      return byLength(GridMap.empty(Backwards.order(), Backwards.order()));
    }

    @Override
    Object contentOf(GridMap<Integer, String, Long> grid) {
      return List.of(grid, grid.size());
    }

    @Override
    Object settingsOf(GridMap<Integer, String, Long> grid) {
      return grid.column(0).comparator();
    }

    private static GridMap<Integer, String, Long> byLength(GridMap<Integer, String, Long> empty) {
      return MAP.fold(empty, (grid, key, value) -> grid.put(key.length(), key, value));
    }
  }

  @Nested
  class OfOrderedMultimap extends StorageContract<OrderedMultimap<Integer, String>> {
    @Override
    List<OrderedMultimap<Integer, String>> versions() {
      OrderedMultimap<Integer, String> multimap = byLength(OrderedMultimap.empty());
      return List.of(multimap, multimap.put(6, "new").removeKey(5), multimap.clear());
    }

    @Override
    OrderedMultimap<Integer, String> withSettings() {
      return byLength(OrderedMultimap.empty(Backwards.order(), Backwards.order()));
    }

    @Override
    Object contentOf(OrderedMultimap<Integer, String> multimap) {
      return List.of(multimap, multimap.size());
    }

    @Override
    Object settingsOf(OrderedMultimap<Integer, String> multimap) {
      return multimap.get(0).comparator();
    }

    private static OrderedMultimap<Integer, String> byLength(
        OrderedMultimap<Integer, String> empty) {
      return MAP.fold(empty, (multimap, key, value) -> multimap.put(key.length(), key));
    }
  }

  @Nested
  class OfOrderedRangeMap extends StorageContract<OrderedRangeMap<Long, String>> {
    @Override
    List<OrderedRangeMap<Long, String>> versions() {
      OrderedRangeMap<Long, String> ranges = stripes(OrderedRangeMap.empty());
      return List.of(ranges, ranges.put(25L, 61L, "new"), ranges.clear());
    }

    /** In another direction, JSON would need a pattern. */
    @Override
    OrderedRangeMap<Long, String> withSettings() {
      return stripes(OrderedRangeMap.empty(Forwards.ORDER));
    }

    @Override
    Object settingsOf(OrderedRangeMap<Long, String> ranges) {
      return ranges.comparator();
    }

    private static OrderedRangeMap<Long, String> stripes(OrderedRangeMap<Long, String> empty) {
      return MAP.compact().fold(empty, (ranges, key, n) -> ranges.put(10 * n, 10 * n + 12, key));
    }
  }

  @Nested
  class OfRange extends StorageContract<OrderedRangeMap.Range<Long, String>> {
    @Override
    List<OrderedRangeMap.Range<Long, String>> versions() {
      return List.of(
          new OrderedRangeMap.Range<>(1L, 2L, "a"), new OrderedRangeMap.Range<>(0L, 9L, ""));
    }

    @Override
    Set<KnownSerializer> strandedBy() {
      return Set.of(KnownSerializer.XSTREAM);
    }
  }

  @Nested
  class OfHistory extends StorageContract<History<OrderedMap<String, Long>>> {
    @Override
    List<History<OrderedMap<String, Long>>> versions() {
      return List.of(History.restore(MAPS, MAP, MAPS).withLimit(5), History.of(MAP));
    }

    @Override
    Object contentOf(History<OrderedMap<String, Long>> history) {
      return List.of(history.past(), history.current(), history.future(), history.limit());
    }
  }

  /** Unlike one of maps, it is not refused by a serializer that goes by fields. */
  @Nested
  class OfHistoryOfText extends StorageContract<History<String>> {
    @Override
    List<History<String>> versions() {
      return List.of(History.of("a").commit(null).commit("c").commit("d").undo(), History.of(null));
    }

    @Override
    Object contentOf(History<String> history) {
      return List.of(history.past(), Option.of(history.current()), history.future());
    }
  }

  @Nested
  class OfStep extends StorageContract<UndoStack.Step<OrderedMap<String, Long>>> {
    @Override
    List<UndoStack.Step<OrderedMap<String, Long>>> versions() {
      return List.of(
          new UndoStack.Step<>("Edit", MAP, MAPS.get(1)), new UndoStack.Step<>("", null, MAP));
    }

    @Override
    Set<KnownSerializer> strandedBy() {
      return Set.of(KnownSerializer.XSTREAM);
    }
  }

  @Nested
  class OfChange extends StorageContract<Change<String, Long>> {
    @Override
    List<Change<String, Long>> versions() {
      return OrderedMap.of("a", 1L, "b", 2L).diff(OrderedMap.of("b", null, "c", 3L));
    }

    @Override
    Set<KnownSerializer> strandedBy() {
      return Set.of(KnownSerializer.GSON, KnownSerializer.XSTREAM);
    }
  }

  @Nested
  class OfConflict extends StorageContract<Conflict<String, Long>> {
    @Override
    List<Conflict<String, Long>> versions() {
      return List.of(
          new Conflict<>("a", Option.none(), Option.some(null), Option.some(2L)),
          new Conflict<>("b", Option.some(1L), Option.some(2L), Option.none()));
    }

    @Override
    Set<KnownSerializer> strandedBy() {
      return Set.of(KnownSerializer.GSON, KnownSerializer.XSTREAM);
    }
  }

  @Nested
  class OfCell extends StorageContract<Cell<Integer, String, Long>> {
    @Override
    List<Cell<Integer, String, Long>> versions() {
      return List.of(new Cell<>(1, "a", 2L), new Cell<>(1, "a", null));
    }

    @Override
    Set<KnownSerializer> strandedBy() {
      return Set.of(KnownSerializer.XSTREAM);
    }
  }

  @Nested
  class OfSplit extends StorageContract<Split<String, Long>> {
    @Override
    List<Split<String, Long>> versions() {
      return List.of(MAP.split("key 5"), MAP.split("absent"));
    }

    @Override
    Set<KnownSerializer> refusedBy() {
      return Set.of(KnownSerializer.XSTREAM, KnownSerializer.XSTREAM_WITH_RECORDS);
    }

    @Override
    Set<KnownSerializer> strandedBy() {
      return Set.of(KnownSerializer.XSTREAM);
    }
  }

  @Nested
  class OfPartition extends StorageContract<Partition<String, Long>> {
    @Override
    List<Partition<String, Long>> versions() {
      return MAPS.stream().map(map -> map.partition((key, value) -> value == null)).toList();
    }

    @Override
    Set<KnownSerializer> strandedBy() {
      return Set.of(KnownSerializer.XSTREAM);
    }
  }
}
