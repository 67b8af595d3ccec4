package dev.bristlecone.bench.work;

import dev.bristlecone.bench.contender.Contender;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One operation on whole maps. Where there are two, half the keys of each are in the other. */
public class Bulk extends Workload {
  private static final Object NEW_VALUE = "new";

  private Supplier<Object> operation;

  @Setup
  public void setUp() {
    Contender<Object, ?> contender = keys.contender(library);
    Object[] all = keys.first(size + size / 2);
    Object[] ours = Arrays.copyOf(all, size);
    Object[] theirs = Stream.of(all).skip(size / 2).map(Keys::copy).toArray();
    Object[] sorted = Stream.of(ours).sorted(contender.order).toArray();
    Object one = contender.grow(ours);
    Object other = contender.grow(theirs);
    Stream<Object> expected = Stream.of(ours);
    switch (job) {
      case "union" -> {
        operation = () -> contender.union(one, other);
        expected = Stream.of(all);
      }
      case "intersection" -> {
        operation = () -> contender.intersection(one, other);
        expected = expected.skip(size / 2);
      }
      case "difference" -> {
        operation = () -> contender.difference(one, other);
        expected = expected.limit(size / 2);
      }
      case "filter" -> {
        operation = () -> contender.filter(one, Bulk::isEven);
        expected = expected.filter(Bulk::isEven);
      }
      case "slice" -> {
        operation = () -> contender.slice(one, sorted[size / 4], sorted[3 * size / 4]);
        expected = Arrays.stream(sorted, size / 4, 3 * size / 4);
      }
      case "mapValues" -> operation = () -> contender.mapValues(one, value -> NEW_VALUE);
      case "sorted" ->
          operation = contender.prepareBuild(Stream.of(sorted).map(Keys::copy).toArray(), true);
      case "checked" ->
          operation = checkedBuild(contender, Stream.of(sorted).map(Keys::copy).toArray());
      case "shuffled" -> operation = contender.prepareBuild(ours, false);
      default -> throw unknownJob();
    }
    List<Entry<Object, Object>> result = new ArrayList<>();
    contender.iterate(operation.get(), (key, value) -> result.add(Map.entry(key, value)));
    check(
        result.equals(
            expected
                .sorted(contender.order)
                .map(key -> Map.entry(key, job.equals("mapValues") ? NEW_VALUE : key))
                .toList()));
    settle();
  }

  /** A library that would trust the order has it checked first, in one pass. */
  private Supplier<Object> checkedBuild(Contender<Object, ?> contender, Object[] sorted) {
    Supplier<Object> build = contender.prepareBuild(sorted, true);
    if (!contender.trustsSortedInput()) {
      return build;
    }
    return () -> {
      for (int i = 1; i < sorted.length; i++) {
        check(contender.order.compare(sorted[i - 1], sorted[i]) < 0);
      }
      return build.get();
    };
  }

  private static boolean isEven(Object key) {
    return (key.hashCode() & 1) == 0;
  }

  @Benchmark
  public Object run() {
    return operation.get();
  }
}
