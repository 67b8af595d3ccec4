package dev.bristlecone;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.order.Abbreviation;
import dev.bristlecone.internal.order.FunctionAbbreviation;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.order.NumberPrefixes;
import dev.bristlecone.internal.order.TextStart;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map.Entry;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Comparators that make maps and sets faster to search, for keys such as records, URLs and paths.
 * Use {@link #by}, {@link #byLong}, {@link #byInt} and {@link #byDouble} in place of {@link
 * Comparator#comparing} and its primitive variants. They produce the same order.
 *
 * <pre>{@code
 * record Trade(long time, String symbol) {}
 * var newestFirst = Orders.byLong(Trade::time).reversed().thenComparing(Trade::symbol);
 * var trades = OrderedSet.empty(newestFirst).add(new Trade(5, "OAK")).add(new Trade(9, "FIR"));
 * System.out.println(trades.firstOrNull()); // Trade[time=9, symbol=FIR]
 * }</pre>
 *
 * <h2>Which orders are faster</h2>
 *
 * <p>A map or set works with any comparator. For the orders below, it also stores a 64-bit
 * <em>abbreviation</em> of each key: a number that sorts as the key does. A search compares
 * abbreviations first, and so loads few key objects from memory, or none.
 *
 * <ul>
 *   <li>Natural order and {@link Comparator#reverseOrder()}, for these <em>supported types</em>:
 *       boxed primitives, {@code String}, enums, {@code BigDecimal}, {@code BigInteger}, {@code
 *       UUID}, {@code Instant}, {@code Duration}, and the date and time classes of {@code
 *       java.time}.
 *   <li>{@link String#CASE_INSENSITIVE_ORDER}.
 *   <li>{@link #textAfter}, for strings that mostly begin with the same text.
 *   <li>{@link #byLong}, {@link #byInt} and {@link #byDouble}; and {@link #by}, if its function
 *       returns a supported type.
 * </ul>
 *
 * <h2>Sorting by several fields</h2>
 *
 * <p>Start with a method of this class, and continue with {@code reversed} and any of the {@code
 * thenComparing} methods as usual. Keys are still abbreviated under the resulting comparator. The
 * abbreviation is computed from the first field that is compared. If that field is small, such as
 * an int or an enum, the abbreviation also covers some of the second field. Searches are therefore
 * fastest if the first field differs between most keys.
 *
 * <p>A function passed to this class must always return the same result for the same key.
 *
 * <h2>Keys that cannot be abbreviated</h2>
 *
 * <p>In the following cases a map or set, and every map or set derived from it, searches with the
 * comparator alone. The keys are still ordered correctly.
 *
 * <ul>
 *   <li>A key or its abbreviated field is an instance of a subclass of a supported type, or is a
 *       date in another calendar system.
 *   <li>The first {@code BigDecimal} that was added has more than 18 digits.
 *   <li>The abbreviation covers a second field, and for some key that field is null or its function
 *       throws.
 * </ul>
 *
 * <h2>Equality and serialization</h2>
 *
 * <p>Two comparators from this class are equal if they were built by the same calls with equal
 * arguments. Separately written lambdas and method references are not equal, so keep a comparator
 * in a constant and share it. Combining two maps is slower if their comparators are not equal.
 *
 * <p>A comparator from this class is serializable if the functions and comparators that it was
 * built from are. See {@code docs/stored-data.md}.
 */
public final class Orders {
  private Orders() {}

  /**
   * Returns a comparator that orders keys by a {@code long} field. The order is that of {@link
   * Comparator#comparingLong}, but maps and sets {@linkplain Orders search it faster}. Takes O(1).
   *
   * <pre>{@code
   * record Event(long time) {}
   * var events = OrderedSet.empty(Orders.byLong(Event::time)).add(new Event(9)).add(new Event(5));
   * System.out.println(events); // [Event[time=5], Event[time=9]]
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param part returns the field of a key to sort by
   */
  public static <K> Comparator<K> byLong(ToLongFunction<? super K> part) {
    return new ByLong<>(requirePart(part));
  }

  /**
   * Returns a comparator that orders keys by an {@code int} field. The order is that of {@link
   * Comparator#comparingInt}, but maps and sets {@linkplain Orders search it faster}. Takes O(1).
   *
   * <pre>{@code
   * var shortestFirst = Orders.byInt(String::length).thenComparing(Comparator.naturalOrder());
   * var trees = OrderedSet.copyOf(List.of("pine", "yew", "ash"), shortestFirst);
   * System.out.println(trees); // [ash, yew, pine]
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param part returns the field of a key to sort by
   */
  public static <K> Comparator<K> byInt(ToIntFunction<? super K> part) {
    return new ByInt<>(requirePart(part));
  }

  /**
   * Returns a comparator that orders keys by a {@code double} field. The order is that of {@link
   * Comparator#comparingDouble}, but maps and sets {@linkplain Orders search it faster}. Takes
   * O(1).
   *
   * <pre>{@code
   * record Bid(double price) {}
   * var bids = OrderedSet.empty(Orders.byDouble(Bid::price)).add(new Bid(2.5)).add(new Bid(0.5));
   * System.out.println(bids); // [Bid[price=0.5], Bid[price=2.5]]
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param part returns the field of a key to sort by
   */
  public static <K> Comparator<K> byDouble(ToDoubleFunction<? super K> part) {
    return new ByDouble<>(requirePart(part));
  }

  /**
   * Returns a comparator that orders keys by the natural order of a field. The order is that of
   * {@link Comparator#comparing(Function)}. Maps and sets search it faster if the field has one of
   * the {@linkplain Orders supported types}, such as a number, string, enum, UUID, date or time.
   * Takes O(1).
   *
   * <pre>{@code
   * record User(String name) {}
   * var users = OrderedSet.empty(Orders.by(User::name)).add(new User("bo")).add(new User("ann"));
   * System.out.println(users); // [User[name=ann], User[name=bo]]
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param <U> the type of the field
   * @param part returns the field of a key to sort by, which must not be null
   */
  public static <K, U extends Comparable<? super U>> Comparator<K> by(
      Function<? super K, ? extends U> part) {
    return new By<K, U>(requirePart(part), Comparator.naturalOrder());
  }

  /**
   * Returns a comparator for the natural order of strings that is faster to search when most keys
   * begin with the same text, as URLs and paths do. A map or set {@linkplain Orders abbreviates}
   * each key from the characters that follow {@code start}. Keys that do not begin with {@code
   * start} are allowed and correctly ordered, but are slower to find. Takes O(1).
   *
   * <pre>{@code
   * var files = OrderedSet.empty(Orders.textAfter("/var/log/"))
   *     .addAll(List.of("/var/log/mail", "/etc/hosts", "/var/log/boot"));
   * System.out.println(files); // [/etc/hosts, /var/log/boot, /var/log/mail]
   * }</pre>
   *
   * @param start the text with which most keys begin
   */
  public static Comparator<String> textAfter(String start) {
    return new TextAfter(requireNonNull(start, "The start must not be null"));
  }

  /**
   * Returns a function for {@link OrderedMap#subMapBy} and {@link OrderedSet#subSetBy} that selects
   * the strings with this prefix. Takes O(1).
   *
   * <p>The collection's comparator decides whether the start of a string matches the prefix, so in
   * a case-insensitive collection the match ignores case. The strings must be in natural order, in
   * {@link #textAfter} order, in {@link String#CASE_INSENSITIVE_ORDER}, or in the reverse of one of
   * those. In another order, such as one by length, the strings with a prefix need not be next to
   * each other. The search then throws {@link IllegalArgumentException} if the first or last string
   * that it selects lacks the prefix, but it may also miss strings without an exception.
   *
   * <pre>{@code
   * var sizes = OrderedMap.of("doc/a.md", 3, "src/A.java", 8, "src/B.java", 5);
   * System.out.println(sizes.subMapBy(Orders.startingWith("src/")).values()); // [8, 5]
   * }</pre>
   */
  public static ToIntFunction<String> startingWith(String prefix) {
    return new TextStart(requireNonNull(prefix, "The prefix must not be null"));
  }

  /** Returns a comparator that orders entries by value, and then by key. */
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
