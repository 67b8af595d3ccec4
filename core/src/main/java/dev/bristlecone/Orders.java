package dev.bristlecone;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.order.Abbreviation;
import dev.bristlecone.internal.order.FunctionAbbreviation;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.order.NumberPrefixes;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map.Entry;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Comparators for keys with several parts, such as records. They order as {@link
 * Comparator#comparing} and its kin do. A tree can also store their leading part beside each key,
 * so that a search loads few keys.
 *
 * <pre>{@code
 * record Trade(long time, String symbol) {}
 * OrderedSet<Trade> trades = OrderedSet.avl(Orders.byLong(Trade::time).thenComparing(Trade::symbol));
 * }</pre>
 *
 * <p>They keep that through {@code reversed} and every {@code thenComparing}. Two are equal if they
 * were made alike from equal functions, and one is serializable if its functions are. A function
 * must always give the same part for one key.
 */
public final class Orders {
  private Orders() {}

  /** As {@link Comparator#comparingLong}. O(1). */
  public static <K> Comparator<K> byLong(ToLongFunction<? super K> part) {
    return new ByLong<>(requirePart(part));
  }

  /** As {@link Comparator#comparingInt}. O(1). */
  public static <K> Comparator<K> byInt(ToIntFunction<? super K> part) {
    return new ByInt<>(requirePart(part));
  }

  /** As {@link Comparator#comparingDouble}. O(1). */
  public static <K> Comparator<K> byDouble(ToDoubleFunction<? super K> part) {
    return new ByDouble<>(requirePart(part));
  }

  /**
   * As {@link Comparator#comparing}. The part is stored if it is a number, string, enum, UUID, or
   * date or time. O(1).
   */
  public static <K, U extends Comparable<? super U>> Comparator<K> by(
      Function<? super K, ? extends U> part) {
    return new By<K, U>(requirePart(part), Comparator.naturalOrder());
  }

  /**
   * The natural order of all strings, for keys of which most begin alike, as URLs and paths do. A
   * tree stores what follows that start, and finds those that lack it more slowly. O(1).
   */
  public static Comparator<String> textAfter(String start) {
    return new TextAfter(requireNonNull(start, "The start must not be null"));
  }

  /**
   * Returns a function for {@link OrderedMap#subMapBy} and {@link OrderedSet#subSetBy} that selects
   * the strings with this prefix. The strings must be in natural order, in {@link #textAfter}
   * order, or in the reverse of either. In any other order, such as a case-insensitive one, the
   * strings with a prefix need not be next to each other. Takes O(1).
   *
   * <pre>{@code
   * var sizes = OrderedMap.of("doc/a.md", 3, "src/A.java", 8, "src/B.java", 5);
   * System.out.println(sizes.subMapBy(Orders.startingWith("src/")).values()); // [8, 5]
   * }</pre>
   */
  public static ToIntFunction<String> startingWith(String prefix) {
    requireNonNull(prefix, "The prefix must not be null");
    return text -> text.startsWith(prefix) ? 0 : text.compareTo(prefix);
  }

  /** By value, and then by key. */
  static <K, V extends @Nullable Object> Comparator<Entry<K, V>> ofEntries(
      Comparator<? super V> valueOrder, Comparator<? super K> keyOrder) {
    return new By<Entry<K, V>, V>(EntryPart.VALUE.<K, V, V>typed(), valueOrder)
        .thenComparing(EntryPart.KEY.<K, V, K>typed(), keyOrder);
  }

  private static <T> T requirePart(T part) {
    return requireNonNull(part, "The function that gives a key's part must not be null");
  }

  // Stored data names the types below and their parts, so none may be renamed.

  private enum EntryPart implements Function<Entry<?, ?>, @Nullable Object> {
    KEY,
    VALUE;

    @Override
    public @Nullable Object apply(Entry<?, ?> entry) {
      return this == KEY ? entry.getKey() : entry.getValue();
    }

    @SuppressWarnings("unchecked") // The caller names the type of this part.
    <K, V extends @Nullable Object, P extends @Nullable Object> Function<Entry<K, V>, P> typed() {
      return (Function<Entry<K, V>, P>) (Function<?, ?>) this;
    }
  }

  private interface Order<K> extends Comparator<K>, Abbreviation.Source<K>, Serializable {
    @Override
    default Comparator<K> reversed() {
      return this instanceof Reversed<K> reversed ? reversed.forward : new Reversed<>(this);
    }

    @Override
    default Comparator<K> thenComparing(Comparator<? super K> next) {
      return new Then<>(this, KeyOrder.requireComparator(next));
    }

    @Override
    default <U> Comparator<K> thenComparing(
        Function<? super K, ? extends U> part, Comparator<? super U> order) {
      return thenComparing(new By<K, U>(requirePart(part), KeyOrder.requireComparator(order)));
    }

    @Override
    default <U extends Comparable<? super U>> Comparator<K> thenComparing(
        Function<? super K, ? extends U> part) {
      return thenComparing(Orders.<K, U>by(part));
    }

    @Override
    default Comparator<K> thenComparingLong(ToLongFunction<? super K> part) {
      return thenComparing(Orders.<K>byLong(part));
    }

    @Override
    default Comparator<K> thenComparingInt(ToIntFunction<? super K> part) {
      return thenComparing(Orders.<K>byInt(part));
    }

    @Override
    default Comparator<K> thenComparingDouble(ToDoubleFunction<? super K> part) {
      return thenComparing(Orders.<K>byDouble(part));
    }
  }

  private record ByLong<K>(ToLongFunction<? super K> part) implements Order<K> {
    @Override
    public int compare(K one, K other) {
      return Long.compare(part.applyAsLong(one), part.applyAsLong(other));
    }

    @Override
    public Abbreviation<? super K> abbreviationFor(K key) {
      return FunctionAbbreviation.<K>ofLong(part);
    }
  }

  private record ByInt<K>(ToIntFunction<? super K> part) implements Order<K> {
    @Override
    public int compare(K one, K other) {
      return Integer.compare(part.applyAsInt(one), part.applyAsInt(other));
    }

    @Override
    public Abbreviation<? super K> abbreviationFor(K key) {
      return FunctionAbbreviation.<K>ofInt(part);
    }
  }

  private record ByDouble<K>(ToDoubleFunction<? super K> part) implements Order<K> {
    @Override
    public int compare(K one, K other) {
      return Double.compare(part.applyAsDouble(one), part.applyAsDouble(other));
    }

    @Override
    public Abbreviation<? super K> abbreviationFor(K key) {
      return FunctionAbbreviation.<K>ofLong(
          each -> NumberPrefixes.ofDouble(part.applyAsDouble(each)));
    }
  }

  private record By<K, U extends @Nullable Object>(
      Function<? super K, ? extends U> part, Comparator<? super U> order) implements Order<K> {
    @Override
    public int compare(K one, K other) {
      return order.compare(part.apply(one), part.apply(other));
    }

    @Override
    public Abbreviation<? super K> abbreviationFor(K key) {
      U sample = part.apply(key);
      return sample == null
          ? Abbreviation.none()
          : FunctionAbbreviation.<K, U>ofPart(part, KeyOrder.<U>abbreviationOf(order, sample));
    }
  }

  private record TextAfter(String start) implements Order<String> {
    @Override
    public int compare(String one, String other) {
      return one.compareTo(other);
    }

    @Override
    public Abbreviation<? super String> abbreviationFor(String key) {
      return FunctionAbbreviation.ofTextAfter(start);
    }
  }

  private record Reversed<K>(Order<K> forward) implements Order<K> {
    @Override
    public int compare(K one, K other) {
      return forward.compare(other, one);
    }

    @Override
    public Abbreviation<? super K> abbreviationFor(K key) {
      return forward.abbreviationFor(key).reversed();
    }
  }

  private record Then<K>(Order<K> first, Comparator<? super K> second) implements Order<K> {
    @Override
    public int compare(K one, K other) {
      int side = first.compare(one, other);
      return side != 0 ? side : second.compare(one, other);
    }

    @Override
    public Abbreviation<? super K> abbreviationFor(K key) {
      return FunctionAbbreviation.<K>ofSequence(
          first.abbreviationFor(key), KeyOrder.<K>abbreviationOf(second, key));
    }
  }
}
