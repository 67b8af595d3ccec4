package dev.bristlecone.bench.work;

import com.google.common.collect.ImmutableRangeMap;
import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.TreeRangeMap;
import dev.bristlecone.OrderedRangeMap;
import dev.bristlecone.bench.contender.Library;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * A get at a random point, or a put of a short range there. Each put goes on from the last, and is
 * on a grid, so that the number of ranges stays near {@code size}.
 */
public class RangeMaps extends Workload {
  public static final String AGAINST_IMMUTABLE = "get, against the immutable map";

  private static final long STEP = 1000;

  private OrderedRangeMap<Long, Object> ours = OrderedRangeMap.empty();
  private RangeMap<Long, Object> guava;
  private Long[] points;
  private boolean puts;
  private int next;

  /** Ranges of 800 with gaps of 200, put in random order. Each of the values has one. */
  static Object rangeMapOf(Library library, Object[] values) {
    List<Long> slots =
        Arrays.asList(LongStream.range(0, values.length).boxed().toArray(Long[]::new));
    Collections.shuffle(slots, new Random(1));
    OrderedRangeMap<Long, Object> ours = OrderedRangeMap.empty();
    RangeMap<Long, Object> guava = TreeRangeMap.create();
    for (long slot : slots) {
      long from = slot * STEP;
      if (library == Library.RANGE_MAP) {
        ours = ours.put(from, from + 800, values[(int) slot]);
      } else {
        guava.put(Range.closedOpen(from, from + 800), values[(int) slot]);
      }
    }
    return switch (library) {
      case RANGE_MAP -> ours;
      case IMMUTABLE_RANGE_MAP -> ImmutableRangeMap.copyOf(guava);
      default -> guava;
    };
  }

  @Setup
  @SuppressWarnings("unchecked")
  public void setUp() {
    Object[] values = keys.first(size);
    Object map = rangeMapOf(library, values);
    ours = library == Library.RANGE_MAP ? (OrderedRangeMap<Long, Object>) map : ours;
    guava = library == Library.RANGE_MAP ? TreeRangeMap.create() : (RangeMap<Long, Object>) map;
    puts = job.equals("put");
    points = new SplittableRandom(1).longs(1 << 19, 0, size * STEP).boxed().toArray(Long[]::new);
    for (Long point : Arrays.copyOf(points, 1000)) {
      Object expected = point % STEP < 800 ? values[(int) (point / STEP)] : null;
      check(Objects.equals(expected, get(point)));
    }
    if (puts) {
      put(points[0]);
      check(points[0].equals(get(points[0])));
    }
    settle();
  }

  @Benchmark
  public @Nullable Object run() {
    Long point = points[next++ & (points.length - 1)];
    return puts ? put(point) : get(point);
  }

  private @Nullable Object get(Long point) {
    return library == Library.RANGE_MAP ? ours.get(point) : guava.get(point);
  }

  /** One to five half steps long: it splits a range, cuts its neighbours, or covers a few. */
  private Object put(Long point) {
    long from = point - point % (STEP / 2);
    long to = from + STEP / 2 * (1 + point % 5);
    if (library == Library.RANGE_MAP) {
      ours = ours.put(from, to, point);
      return ours;
    }
    guava.put(Range.closedOpen(from, to), point);
    return guava;
  }
}
