package dev.bristlecone.bench.work;

import dev.bristlecone.OrderedMultimap;
import dev.bristlecone.bench.contender.Library;
import io.vavr.collection.Multimap;
import io.vavr.collection.TreeMultimap;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One call on a multimap of {@code size} pairs. A job is named as in "put, 10 per key". */
public class Multimaps extends Workload {
  private Object[] probeKeys;
  private Object[] probeValues;
  private BiFunction<Object, Object, Object> call;
  private int next;

  /** Each of the values stands under one of the first of them, which serve as the keys. */
  static Object multimapOf(Library library, Keys kind, Object[] values, String job) {
    OrderedMultimap<Object, Object> ours = OrderedMultimap.empty(kind.order(), kind.order());
    Multimap<Object, Object> vavr =
        TreeMultimap.withSortedSet(kind.order()).<Object, Object>empty(kind.order());
    int keyCount = keyCount(values.length, job);
    for (int i = 0; i < values.length; i++) {
      if (library == Library.VAVR) {
        vavr = vavr.put(values[i % keyCount], values[i]);
      } else {
        ours = ours.put(values[i % keyCount], values[i]);
      }
    }
    return library == Library.VAVR ? vavr : ours;
  }

  private static int keyCount(int pairs, String job) {
    return pairs / Integer.parseInt(job.replaceAll("\\D", ""));
  }

  @Setup
  public void setUp() {
    Object[] all = keys.first(2 * size);
    String verb = job.substring(0, job.indexOf(','));
    int[] picks = new SplittableRandom(1).ints(1 << 17, 0, size).toArray();
    int keyCount = keyCount(size, job);
    int offset = verb.equals("put") ? size : 0;
    probeKeys = Arrays.stream(picks).mapToObj(i -> Keys.copy(all[i % keyCount])).toArray();
    probeValues = Arrays.stream(picks).mapToObj(i -> Keys.copy(all[offset + i])).toArray();
    call = callOn(multimapOf(library, keys, Arrays.copyOf(all, size), job), verb);
    int expected = verb.equals("get") ? size / keyCount : verb.equals("put") ? size + 1 : size - 1;
    Object result = run();
    check(
        expected
            == (result instanceof OrderedMultimap<?, ?> ours
                ? ours.size()
                : io.vavr.collection.List.ofAll((Iterable<?>) result).size()));
    settle();
  }

  @SuppressWarnings("unchecked")
  private BiFunction<Object, Object, Object> callOn(Object multimap, String verb) {
    if (library == Library.VAVR) {
      Multimap<Object, Object> vavr = (Multimap<Object, Object>) multimap;
      return choose(verb, vavr::put, (key, value) -> vavr.get(key).get(), vavr::remove);
    }
    OrderedMultimap<Object, Object> ours = (OrderedMultimap<Object, Object>) multimap;
    return choose(verb, ours::put, (key, value) -> ours.get(key), ours::remove);
  }

  private BiFunction<Object, Object, Object> choose(
      String verb,
      BiFunction<Object, Object, Object> put,
      BiFunction<Object, Object, Object> get,
      BiFunction<Object, Object, Object> remove) {
    return switch (verb) {
      case "put" -> put;
      case "get" -> get;
      case "remove" -> remove;
      default -> throw unknownJob();
    };
  }

  @Benchmark
  public Object run() {
    int index = next++ & (probeKeys.length - 1);
    return call.apply(probeKeys[index], probeValues[index]);
  }
}
