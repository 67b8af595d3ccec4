package dev.bristlecone.bench.work;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.bench.contender.Contender;
import dev.bristlecone.bench.contender.Library;
import io.vavr.Tuple;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import scala.jdk.javaapi.CollectionConverters;

/** An inner or outer join of two maps that share half their keys. */
public class Joins extends Workload {
  /** Ends the name of a job whose rival is our own intersect or merge, with a resolver. */
  public static final String AGAINST_RESOLVER = ", against a resolver";

  private static final Object NO_MATCH = new Object();

  private boolean isOuter;
  private Supplier<Object> operation;

  @Setup
  public void setUp() {
    isOuter = job.startsWith("outerJoin");
    Contender<Object, ?> contender = keys.contender(library);
    Object[] all = keys.first(size + size / 2);
    Object[] ours = Arrays.copyOf(all, size);
    Object[] theirs = Stream.of(all).skip(size / 2).map(Keys::copy).toArray();
    operation = route(contender.grow(ours), contender.grow(theirs));

    Map<Object, Object> expected = new TreeMap<>(contender.order);
    for (int index = 0; index < all.length; index++) {
      if (index >= size / 2 && index < size) {
        expected.put(all[index], true);
      } else if (isOuter) {
        expected.put(all[index], library == Library.BARE_AVL ? all[index] : false);
      }
    }
    List<Object> result = new ArrayList<>();
    contender.iterate(operation.get(), (key, value) -> result.add(Map.entry(key, value)));
    check(result.equals(new ArrayList<Object>(expected.entrySet())));
    settle();
  }

  /**
   * The function of every join. It reads both sides and returns a new value, without allocating.
   */
  private static Object inBoth(Object key, @Nullable Object left, @Nullable Object right) {
    return left != null && right != null;
  }

  @SuppressWarnings("unchecked") // Each library's contender has built both maps.
  private Supplier<Object> route(Object one, Object other) {
    if (one instanceof OrderedMap<?, ?>) {
      return ours((OrderedMap<Object, Object>) one, (OrderedMap<Object, Object>) other);
    }
    return library == Library.SCALA
        ? scala(
            (scala.collection.immutable.TreeMap<Object, Object>) one,
            (scala.collection.immutable.TreeMap<Object, Object>) other)
        : vavr(
            (io.vavr.collection.TreeMap<Object, Object>) one,
            (io.vavr.collection.TreeMap<Object, Object>) other);
  }

  private Supplier<Object> ours(OrderedMap<Object, Object> one, OrderedMap<Object, Object> other) {
    if (library == Library.BARE_AVL) {
      return () -> isOuter ? one.merge(other, Joins::inBoth) : one.intersect(other, Joins::inBoth);
    }
    return () ->
        isOuter ? one.outerJoin(other, Joins::inBoth) : one.innerJoin(other, Joins::inBoth);
  }

  /**
   * Scala has no join. Its transform visits the keys in order, so it can read the other map from an
   * iterator instead of searching it. These routes measured faster than a builder, than lookups,
   * and than filtering or concatenating first.
   */
  private Supplier<Object> scala(
      scala.collection.immutable.TreeMap<Object, Object> one,
      scala.collection.immutable.TreeMap<Object, Object> other) {
    if (isOuter) {
      return () -> {
        Seeker<?> right = seeker(other);
        return other
            .<Object>transform((key, value) -> inBoth(key, null, value))
            .concat(one.<Object>transform((key, left) -> inBoth(key, left, right.seek(key))));
      };
    }
    return () -> {
      Seeker<?> right = seeker(other);
      return one.<Object>transform(
              (key, left) -> {
                Object match = right.seek(key);
                return match == null ? NO_MATCH : inBoth(key, left, match);
              })
          .filter(entry -> entry._2() != NO_MATCH);
    };
  }

  /** Vavr has no join either, and each of its bulk methods builds the result key by key. */
  private Supplier<Object> vavr(
      io.vavr.collection.TreeMap<Object, Object> one,
      io.vavr.collection.TreeMap<Object, Object> other) {
    return () -> {
      List<io.vavr.Tuple2<Object, Object>> result = new ArrayList<>();
      Seeker<?> right = seeker(other);
      one.forEach(
          (key, left) -> {
            Object match = right.seek(key);
            if (isOuter || match != null) {
              result.add(Tuple.of(key, inBoth(key, left, match)));
            }
          });
      if (isOuter) {
        Seeker<?> left = seeker(one);
        other.forEach(
            (key, value) -> {
              if (left.seek(key) == null) {
                result.add(Tuple.of(key, inBoth(key, null, value)));
              }
            });
      }
      return io.vavr.collection.TreeMap.ofEntries(one.comparator(), result);
    };
  }

  private static Seeker<?> seeker(scala.collection.immutable.TreeMap<Object, Object> map) {
    return new Seeker<scala.Tuple2<Object, Object>>(
        CollectionConverters.asJava(map.iterator()), scala.Tuple2::_1, scala.Tuple2::_2);
  }

  private static Seeker<?> seeker(io.vavr.collection.TreeMap<Object, Object> map) {
    return new Seeker<io.vavr.Tuple2<Object, Object>>(
        map.iterator(), io.vavr.Tuple2::_1, io.vavr.Tuple2::_2);
  }

  /** Looks up ascending long keys in one pass over a map's entries. */
  private static final class Seeker<E> {
    private final Iterator<E> entries;
    private final Function<E, Object> keyOf;
    private final Function<E, Object> valueOf;
    private E entry;

    Seeker(Iterator<E> entries, Function<E, Object> keyOf, Function<E, Object> valueOf) {
      this.entries = entries;
      this.keyOf = keyOf;
      this.valueOf = valueOf;
      entry = entries.next();
    }

    @Nullable Object seek(Object key) {
      while ((long) keyOf.apply(entry) < (long) key && entries.hasNext()) {
        entry = entries.next();
      }
      return key.equals(keyOf.apply(entry)) ? valueOf.apply(entry) : null;
    }
  }

  @Benchmark
  public Object run() {
    return operation.get();
  }
}
