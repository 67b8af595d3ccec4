package dev.bristlecone.bench.contender;

import dev.bristlecone.JoinPredicate;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scala.Function0;
import scala.Function2;
import scala.Option;
import scala.Tuple2;
import scala.collection.immutable.TreeMap;
import scala.jdk.javaapi.CollectionConverters;
import scala.math.Ordering;

final class ScalaContender extends Contender<TreeMap<Object, Object>, Tuple2<Object, Object>> {
  private static final Function0<@Nullable Object> NOTHING = () -> null;

  private final Ordering<Object> ordering;

  ScalaContender(Comparator<Object> order, Object sampleKey) {
    super(order);
    ordering = orderingFor(order, sampleKey);
  }

  /** The instance that the Scala compiler would supply. */
  @SuppressWarnings("unchecked")
  private static Ordering<Object> orderingFor(Comparator<Object> order, Object sampleKey) {
    if (order.equals(Comparator.reverseOrder())) {
      return orderingFor(order.reversed(), sampleKey).reverse();
    } else if (!order.equals(Comparator.naturalOrder())) {
      return Ordering.comparatorToOrdering(order);
    } else if (sampleKey instanceof Long) {
      return Ordering.Long$.MODULE$;
    } else if (sampleKey instanceof Double) {
      return Ordering.DeprecatedDoubleOrdering$.MODULE$;
    } else if (sampleKey instanceof Integer) {
      return Ordering.Int$.MODULE$;
    } else if (sampleKey instanceof String) {
      return (Ordering<Object>) (Ordering<?>) Ordering.String$.MODULE$;
    }
    return Ordering.comparatorToOrdering(order);
  }

  @Override
  public TreeMap<Object, Object> empty() {
    return new TreeMap<>(ordering);
  }

  @Override
  public @Nullable Object get(TreeMap<Object, Object> map, Object key) {
    return map.<@Nullable Object>getOrElse(key, NOTHING);
  }

  @Override
  public TreeMap<Object, Object> put(TreeMap<Object, Object> map, Object key, Object value) {
    return map.updated(key, value);
  }

  @Override
  public TreeMap<Object, Object> remove(TreeMap<Object, Object> map, Object key) {
    return map.removed(key);
  }

  @Override
  Iterator<Tuple2<Object, Object>> iterator(TreeMap<Object, Object> map) {
    return CollectionConverters.asJava(map.iterator());
  }

  @Override
  Iterator<Tuple2<Object, Object>> iteratorFrom(TreeMap<Object, Object> map, Object from) {
    return CollectionConverters.asJava(map.iteratorFrom(from));
  }

  /** It has no floor, but for an absent key this is the same. */
  @Override
  @Nullable Tuple2<Object, Object> floorEntry(TreeMap<Object, Object> map, Object key) {
    Option<Tuple2<Object, Object>> found = map.maxBefore(key);
    return found.isEmpty() ? null : found.get();
  }

  @Override
  public TreeMap<Object, Object> removeFirst(TreeMap<Object, Object> map) {
    return map.tail();
  }

  @Override
  public boolean trustsSortedInput() {
    return true;
  }

  @Override
  Object key(Tuple2<Object, Object> entry) {
    return entry._1();
  }

  @Override
  Object value(Tuple2<Object, Object> entry) {
    return entry._2();
  }

  @Override
  public void forEach(TreeMap<Object, Object> map, BiConsumer<Object, Object> action) {
    map.foreachEntry(
        (key, value) -> {
          action.accept(key, value);
          return true;
        });
  }

  /**
   * Reads one map with {@code foreachEntry}, and only the other with an iterator. That is faster
   * than two iterators, although {@code foreachEntry} cannot stop early.
   */
  @Override
  public boolean allDifferences(
      TreeMap<Object, Object> one,
      TreeMap<Object, Object> other,
      JoinPredicate<Object, @Nullable Object, @Nullable Object> test) {
    InStep inStep = new InStep(other.iterator(), test);
    one.foreachEntry(inStep);
    return inStep.finish();
  }

  /** Scala builds in linear time from another sorted map, and otherwise mutates a private tree. */
  @Override
  public Supplier<TreeMap<Object, Object>> prepareBuild(Object[] keys, boolean sorted) {
    var pairs =
        CollectionConverters.asScala(Stream.of(keys).map(key -> new Tuple2<>(key, key)).toList())
            .toVector();
    scala.collection.Iterable<Tuple2<Object, Object>> source =
        sorted ? scala.collection.mutable.TreeMap$.MODULE$.from(pairs, ordering) : pairs;
    return () -> scala.collection.immutable.TreeMap$.MODULE$.from(source, ordering);
  }

  @Override
  public TreeMap<Object, Object> union(TreeMap<Object, Object> one, TreeMap<Object, Object> other) {
    return one.concat(other);
  }

  @Override
  public TreeMap<Object, Object> difference(
      TreeMap<Object, Object> one, TreeMap<Object, Object> other) {
    return one.removedAll(other.keySet());
  }

  @Override
  public TreeMap<Object, Object> filter(TreeMap<Object, Object> map, Predicate<Object> test) {
    return map.filter(entry -> test.test(entry._1()));
  }

  @Override
  public TreeMap<Object, Object> mapValues(
      TreeMap<Object, Object> map, UnaryOperator<Object> mapper) {
    return map.transform((key, value) -> mapper.apply(value));
  }

  @Override
  public TreeMap<Object, Object> slice(TreeMap<Object, Object> map, Object from, Object to) {
    return map.range(from, to);
  }

  /** Compares each entry that it is given with the next entries of the other map. */
  private final class InStep implements Function2<Object, Object, Boolean> {
    private final scala.collection.Iterator<Tuple2<Object, Object>> others;
    private final JoinPredicate<Object, @Nullable Object, @Nullable Object> test;
    private boolean allPass = true;

    /** An entry of the other map that has been read, but whose turn has not come yet. */
    private @Nullable Tuple2<Object, Object> held;

    InStep(
        scala.collection.Iterator<Tuple2<Object, Object>> others,
        JoinPredicate<Object, @Nullable Object, @Nullable Object> test) {
      this.others = others;
      this.test = test;
    }

    @Override
    public Boolean apply(Object key, Object value) {
      while (allPass) {
        // The entry is taken apart at once, so that the JIT need not allocate it.
        Object otherKey;
        Object otherValue;
        if (held != null) {
          otherKey = held._1();
          otherValue = held._2();
          held = null;
        } else if (others.hasNext()) {
          Tuple2<Object, Object> next = others.next();
          otherKey = next._1();
          otherValue = next._2();
        } else {
          allPass = test.test(key, value, null);
          break;
        }
        int side = compare(key, otherKey);
        if (side == 0) {
          if (!Objects.equals(value, otherValue)) {
            allPass = test.test(key, value, otherValue);
          }
          break;
        } else if (side < 0) {
          held = new Tuple2<>(otherKey, otherValue);
          allPass = test.test(key, value, null);
          break;
        }
        allPass = test.test(otherKey, null, otherValue);
      }
      return true;
    }

    boolean finish() {
      if (allPass && held != null) {
        allPass = test.test(held._1(), null, held._2());
      }
      return allPass && others.forall(entry -> test.test(entry._1(), null, entry._2()));
    }
  }
}
