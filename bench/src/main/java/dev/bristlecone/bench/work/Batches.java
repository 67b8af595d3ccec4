package dev.bristlecone.bench.work;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.bench.contender.Contender;
import io.lacuna.bifurcan.ISortedMap;
import io.lacuna.bifurcan.SortedMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * A batch of merges, up to the finished map. A tally has four a key, drawn under Zipf 1, and a fill
 * has one; both start from nothing. A job such as "100 merges" starts from a full map.
 */
public class Batches extends Workload {
  /** Short batches take turns, since one alone would be learnt, or would stay in the cache. */
  private static final int LEAST_KEYS_IN_ALL = 1 << 16;

  private final List<Object[]> batches = new ArrayList<>();
  private Function<Object[], Object> route;
  private int next;

  @Setup
  public void setUp() {
    Object[] all = keys.first(size);
    SplittableRandom random = new SplittableRandom(1);
    do {
      batches.add(Stream.of(draw(all, random)).map(Keys::copy).toArray());
    } while (batches.size() * batches.get(0).length < LEAST_KEYS_IN_ALL);
    Contender<Object, ?> contender = keys.contender(library);
    Object start = contender.empty();
    Map<Object, Object> expected = new HashMap<>();
    for (Object key : job.endsWith("merges") ? all : new Object[0]) {
      start = contender.put(start, key, 1);
      expected.put(key, 1);
    }
    route = routeFrom(start);
    Stream.of(batches.get(0)).forEach(key -> expected.merge(key, 1, Batches::sum));
    // Twice, to show that the start is unharmed.
    for (int run = 0; run < 2; run++) {
      Map<Object, Object> result = new HashMap<>();
      contender.iterate(route.apply(batches.get(0)), result::put);
      check(result.equals(expected));
    }
    settle();
  }

  @Benchmark
  public Object run() {
    next = (next + 1) % batches.size();
    return route.apply(batches.get(next));
  }

  private Object[] draw(Object[] all, SplittableRandom random) {
    if (job.equals("fill")) {
      return all;
    } else if (job.equals("tally")) {
      // The logarithm of a rank is uniform.
      return random.doubles(4L * size).mapToObj(u -> all[(int) Math.pow(size, u) - 1]).toArray();
    }
    int count = Integer.parseInt(job.replaceAll("\\D", ""));
    return random.ints(count, 0, size).mapToObj(i -> all[i]).toArray();
  }

  @SuppressWarnings("unchecked")
  private Function<Object[], Object> routeFrom(Object start) {
    return switch (library) {
      case TREE_MAP -> Batches::inTreeMap;
      case BIFURCAN -> merged -> inLinearMode((SortedMap<Object, Object>) start, merged);
      case BARE_AVL -> merged -> singly((OrderedMap<Object, Object>) start, merged);
      default -> merged -> inBuilder((OrderedMap<Object, Object>) start, merged);
    };
  }

  private static Object inBuilder(OrderedMap<Object, Object> start, Object[] merged) {
    OrderedMap.Builder<Object, Object> builder = start.toBuilder();
    for (Object key : merged) {
      builder.merge(key, 1, Batches::sum);
    }
    return builder.build();
  }

  private static Object singly(OrderedMap<Object, Object> map, Object[] merged) {
    for (Object key : merged) {
      map = map.merge(key, 1, Batches::sum);
    }
    return map;
  }

  private static Object inLinearMode(SortedMap<Object, Object> start, Object[] merged) {
    ISortedMap<Object, Object> map = start.linear();
    for (Object key : merged) {
      map = map.put(key, 1, Batches::sum);
    }
    return map.forked();
  }

  private static Object inTreeMap(Object[] merged) {
    Map<Object, Object> map = new TreeMap<>();
    for (Object key : merged) {
      map.merge(key, 1, Batches::sum);
    }
    return map;
  }

  private static Object sum(Object one, Object other) {
    return (Integer) one + (Integer) other;
  }
}
