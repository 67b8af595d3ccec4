package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.summary.Summaries;
import java.util.Collection;
import java.util.Map.Entry;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map that can return a <em>summary</em> of any key range, such as a sum or a maximum,
 * in O(log n). It does so by keeping a summary of each subtree of the map. Create one with {@link
 * OrderedMap#aggregate}, which takes O(n). The original map is not affected.
 *
 * <pre>{@code
 * var quantityByPrice = OrderedMap.of(10, 3L, 20, 4L, 30, 5L);
 * var sums = quantityByPrice.aggregate(0L, (price, quantity) -> quantity, Long::sum);
 * System.out.println(sums.between(10, 30)); // 7
 * System.out.println(sums.put(15, 1L).before(20)); // 4
 * }</pre>
 *
 * <h2>Rules for your functions</h2>
 *
 * <p>The three arguments of {@code aggregate} define the summaries:
 *
 * <ul>
 *   <li>{@code identity} is the summary of no entries. Combining it with another summary must
 *       return a summary equal to that other summary.
 *   <li>{@code measure} returns the summary of one entry, which is called the entry's
 *       <em>measure</em>.
 *   <li>{@code combine} returns the summary of two adjacent ranges. It must be associative. It need
 *       not be commutative, because the earlier range is always its first argument. Floating-point
 *       addition is not exactly associative, so a sum of doubles may differ in its last digits from
 *       the sum that a loop computes.
 * </ul>
 *
 * <p>Neither function may have side effects. Summaries may be null. An updated aggregate shares
 * summaries with the original, so neither {@code combine} nor a caller may mutate a summary. If a
 * function throws, the exception reaches the caller, and every existing aggregate is unchanged.
 *
 * <p>The costs below assume that both functions take constant time. The map stores its entries in
 * blocks of up to 30, and no summaries are kept within a block. So besides combining O(log n)
 * summaries, a query or an update calls both functions for the entries of a few blocks.
 *
 * <h2>Threads, equality and serialization</h2>
 *
 * <p>Any thread may use an aggregate without a lock. An aggregate does not keep earlier versions of
 * its map in memory. Two aggregates are equal only if they are the same object, so compare their
 * {@linkplain #map maps} instead.
 *
 * <p>An aggregate <b>cannot be serialized</b>, by Java or as JSON, because it holds functions.
 * Store its {@link #map}, and call {@code aggregate} again after reading the map.
 *
 * @param <K> the type of the map's keys
 * @param <V> the type of the map's values
 * @param <S> the type of a summary
 */
public final class Aggregate<K, V extends @Nullable Object, S extends @Nullable Object> {
  @SuppressWarnings("unused")
  private final Collection<Object> guard = FieldGuard.INSTANCE;

  private final transient OrderedMap<K, V> map;
  private final transient Summaries<K, V, S> summaries;

  private Aggregate() {
    throw notStorable();
  }

  Aggregate(OrderedMap<K, V> map, Summaries<K, V, S> summaries) {
    this.map = map;
    this.summaries = summaries;
  }

  /**
   * Returns the map that this aggregate summarizes. Takes O(1).
   *
   * <pre>{@code
   * var sums = OrderedMap.of("fig", 3).aggregate(0, (item, n) -> n, Integer::sum);
   * System.out.println(sums.put("yam", 2).map()); // {fig=3, yam=2}
   * }</pre>
   */
  public OrderedMap<K, V> map() {
    return map;
  }

  /**
   * Returns the summary of all entries, or the identity if the map is empty. Takes O(1).
   *
   * <pre>{@code
   * var sums = OrderedMap.of("fig", 3, "yam", 2).aggregate(0, (item, n) -> n, Integer::sum);
   * System.out.println(sums.total()); // 5
   * }</pre>
   */
  public S total() {
    return summaries.total();
  }

  /**
   * Returns the summary of the entries whose keys range from {@code from}, inclusive, to {@code
   * to}, exclusive. The bounds need not be keys of the map. Returns the identity if the range has
   * no entries. Takes O(log n).
   *
   * <pre>{@code
   * var sums = OrderedMap.of(1, 10, 2, 20, 3, 40).aggregate(0, (day, n) -> n, Integer::sum);
   * System.out.println(sums.between(1, 3)); // 30
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to} in the map's order
   */
  public S between(K from, K to) {
    return between(from, true, to, false);
  }

  /**
   * Returns the summary of the entries whose keys are between two bounds, each of which is
   * inclusive or exclusive. The bounds need not be keys of the map. Returns the identity if the
   * range has no entries. Takes O(log n).
   *
   * <pre>{@code
   * var sums = OrderedMap.of(1, 10, 2, 20, 3, 40).aggregate(0, (day, n) -> n, Integer::sum);
   * System.out.println(sums.between(1, false, 3, true)); // 60
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to} in the map's order
   */
  public S between(K from, boolean fromInclusive, K to, boolean toInclusive) {
    map.tree.order.requireAscending(from, to);
    return summaries.between(
        map.tree.startOf(from, fromInclusive), map.tree.endOf(to, toInclusive));
  }

  /**
   * Returns the summary of the entries whose keys come strictly before the given key, or the
   * identity if there are none. The key need not be in the map. Takes O(log n).
   *
   * <pre>{@code
   * var sums = OrderedMap.of(1, 10, 2, 20, 3, 40).aggregate(0, (day, n) -> n, Integer::sum);
   * System.out.println(sums.before(3)); // 30
   * }</pre>
   */
  public S before(K key) {
    return summaries.between(0, map.rank(key));
  }

  /**
   * Returns the summary of the entries whose keys are at or after the given key, or the identity if
   * there are none. The key need not be in the map. Takes O(log n).
   *
   * <pre>{@code
   * var sums = OrderedMap.of(1, 10, 2, 20, 3, 40).aggregate(0, (day, n) -> n, Integer::sum);
   * System.out.println(sums.from(2)); // 60
   * }</pre>
   */
  public S from(K key) {
    return summaries.between(map.rank(key), map.size());
  }

  /**
   * Returns the first entry at which the running summary matches the predicate. The running summary
   * covers all entries up to and including that entry. Use this method to find a weighted
   * percentile, for example. Takes O(log n).
   *
   * <pre>{@code
   * var requestsByMillis = OrderedMap.of(5, 70, 20, 24, 80, 5, 900, 1);
   * var counts = requestsByMillis.aggregate(0, (millis, requests) -> requests, Integer::sum);
   * System.out.println(counts.firstReaching(sum -> sum >= 95)); // 80=5
   * System.out.println(counts.firstReaching(sum -> sum > 100)); // null
   * }</pre>
   *
   * @param test once it is true for a running summary, it must be true for all later ones. For
   *     example, {@code sum >= 95} qualifies if no entry's measure is negative.
   * @return the entry, or null if the map is empty or the {@linkplain #total total} does not match
   */
  public @Nullable Entry<K, V> firstReaching(Predicate<? super S> test) {
    return map.tree.entryOrNull(summaries.firstReaching(requireTest(test)));
  }

  /**
   * Returns a lazy stream, in key order, of the entries whose own summary (their measure) matches
   * the predicate. The search skips every subtree whose summary does not match.
   *
   * <p>Finding the first k entries takes O((k + 1) log n), provided that the summary of a range
   * matches only if some entry in that range matches. That holds for a lower bound on a maximum, as
   * in the example. Otherwise the search can take O(n).
   *
   * <pre>{@code
   * var heights = OrderedMap.of("elm", 30, "fir", 60, "oak", 25, "pine", 45);
   * var tallest = heights.aggregate(0, (tree, height) -> height, Math::max);
   * System.out.println(tallest.select(max -> max > 40).toList()); // [fir=60, pine=45]
   * }</pre>
   *
   * @param test if it is true for an entry's measure, it must be true for the summary of every
   *     range that contains the entry. If it is not, the stream may miss entries.
   */
  public Stream<Entry<K, V>> select(Predicate<? super S> test) {
    return StreamSupport.stream(summaries.select(requireTest(test)), false);
  }

  /**
   * Returns an aggregate whose map has the given value for the key, and whose summaries are updated
   * to match. This is {@code withMap(map().put(key, value))}. Takes O(log n).
   *
   * <pre>{@code
   * var sums = OrderedMap.of("fig", 3, "yam", 2).aggregate(0, (item, n) -> n, Integer::sum);
   * System.out.println(sums.put("fig", 10).total()); // 12
   * }</pre>
   */
  @CheckReturnValue
  public Aggregate<K, V, S> put(K key, V value) {
    return withMap(map.put(key, value));
  }

  /**
   * Returns an aggregate whose map does not have the key, and whose summaries are updated to match.
   * This is {@code withMap(map().remove(key))}. Takes O(log n).
   *
   * <pre>{@code
   * var sums = OrderedMap.of("fig", 3, "yam", 2).aggregate(0, (item, n) -> n, Integer::sum);
   * System.out.println(sums.remove("fig").total()); // 2
   * }</pre>
   */
  @CheckReturnValue
  public Aggregate<K, V, S> remove(K key) {
    return withMap(map.remove(key));
  }

  /**
   * Returns an aggregate of the given map that uses the same functions as this aggregate. The map
   * may be any other map, such as a merge, a slice or an earlier version of the current map.
   * Returns this aggregate if {@code other} is the same object as {@link #map}.
   *
   * <pre>{@code
   * var sales = OrderedMap.of(1, 10, 2, 20, 3, 40);
   * var sums = sales.aggregate(0, (day, n) -> n, Integer::sum);
   * System.out.println(sums.withMap(sales.drop(1).put(4, 5)).total()); // 65
   * }</pre>
   *
   * <p>Only the subtrees that {@code other} does not share with the current map are summarized, so
   * the cost depends on how the two maps are related:
   *
   * <ul>
   *   <li>A map that is d edits away takes O(d log n), whichever operations produced it. Cutting
   *       off a range of any size, as {@code subMap} or {@code drop} does, counts as one edit.
   *   <li>A map that adds a range of k entries takes O(k + log n). So moving to a slice takes O(log
   *       n), but moving back takes time in proportion to the entries that return.
   *   <li>An unrelated map of m entries, or a map with a different key order, takes O(m).
   * </ul>
   */
  @CheckReturnValue
  public Aggregate<K, V, S> withMap(OrderedMap<K, V> other) {
    requireNonNull(other, "The map must not be null");
    return isSame(other, map) ? this : new Aggregate<>(other, summaries.follow(other.tree));
  }

  /**
   * Returns a string with the total and the map's entries, such as <code>Aggregate[3 of {a=1, b=2}]
   * </code>. Takes O(n).
   */
  @Override
  public String toString() {
    return "Aggregate[" + total() + " of " + map + "]";
  }

  /** Throws, because Jackson 3 would otherwise silently write an object with no properties. */
  @JsonValue
  private Object toJson() {
    throw notStorable();
  }

  private static UnsupportedOperationException notStorable() {
    return new UnsupportedOperationException(
        "An Aggregate holds functions, and cannot be stored. Store its map(), and aggregate that again.");
  }

  private static <T> T requireTest(T test) {
    return requireNonNull(test, "The test must not be null");
  }
}
