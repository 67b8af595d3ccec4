package dev.bristlecone.bench.work;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.bristlecone.Derived;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedMultimap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.Orders;
import dev.bristlecone.bench.contender.Library;
import java.util.Comparator;
import java.util.List;
import java.util.Map.Entry;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * An index or a sorted copy of a map of items. An edit gives a random key another item, which moves
 * it in the result; each starts from the same version.
 */
public class Derivations extends Probing {
  /** Ends the name of a job whose rival is the edit alone. */
  public static final String AGAINST_BARE = ", against a bare edit";

  private static final int TAGS = 1000;

  private record Item(int tag, long due) {}

  private static final Comparator<Item> BY_DUE = Orders.byLong(Item::due);

  private final SplittableRandom random = new SplittableRandom(2);
  private OrderedMap<Object, Item> map = OrderedMap.avl();
  private Function<OrderedMap<Object, Item>, Object> resultOf;
  private boolean edits;

  @Setup
  public void setUp() {
    Stream.of(drawKeys(true)).forEach(key -> map = map.put(key, nextItem()));
    edits = !job.endsWith("first build");
    if (library == Library.BARE_AVL) {
      resultOf = edited -> edited;
    } else if (library == Library.STREAMS) {
      resultOf = this::streamed;
    } else if (edits) {
      Derived<Object, Item, ?> derived = derive(map);
      resultOf = edited -> derived.withMap(edited).result();
    } else {
      resultOf = source -> derive(source).result();
    }
    settle();
  }

  private Item nextItem() {
    return new Item(random.nextInt(TAGS), random.nextLong());
  }

  private Derived<Object, Item, ?> derive(OrderedMap<Object, Item> source) {
    return job.startsWith("index")
        ? Derived.index(source, (key, item) -> item.tag)
        : Derived.sorted(source, BY_DUE);
  }

  /** Keys arrive in order, so lists will do for the groups, and a stable sort settles ties. */
  private Object streamed(OrderedMap<Object, Item> source) {
    return job.startsWith("index")
        ? new TreeMap<>(
            source.stream()
                .collect(groupingBy(each -> each.getValue().tag, mapping(Entry::getKey, toList()))))
        : source.stream()
            .sorted((one, other) -> Long.compare(one.getValue().due, other.getValue().due))
            .toList();
  }

  @Override
  void checkAfterTiming() {
    OrderedMap<Object, Item> edited = map.put(nextProbe(), nextItem());
    Object result = resultOf.apply(edited);
    if (result instanceof OrderedMultimap<?, ?> index) {
      result = index.groups().mapValues((tag, group) -> List.copyOf(group.asSet())).asMap();
    } else if (result instanceof OrderedSet<?> set) {
      result = List.copyOf(set.asSet());
    }
    check(
        library == Library.BARE_AVL
            ? map.diff(edited).size() == 1
            : streamed(edited).equals(result));
  }

  @Benchmark
  public Object run() {
    return resultOf.apply(edits ? map.put(nextProbe(), nextItem()) : map);
  }
}
