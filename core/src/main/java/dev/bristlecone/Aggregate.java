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
 * An immutable map together with a summary of each of its subtrees, such as a sum or a maximum. It
 * gives the summary of any key range in O(log n). Get one from {@link OrderedMap#aggregate}.
 *
 * <pre>{@code
 * var stock = OrderedMap.of(10, 3L, 20, 4L, 30, 5L).aggregate(0L, (price, count) -> count, Long::sum);
 * stock.between(10, 30);          // 7
 * stock.put(15, 1L).before(20);   // 4
 * }</pre>
 *
 * <p>Any thread may use one without a lock, and it keeps no older version alive. Summaries may be
 * null, and are shared between versions, so they must not be changed. If one of the user's
 * functions throws, no version changes. Equality is identity; compare the {@linkplain #map maps}
 * instead.
 *
 * <p>It is <b>not serializable</b>, by Java or as JSON, since it holds functions. Store its map,
 * and aggregate that again.
 *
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

  /** The map that is summarized. O(1). */
  public OrderedMap<K, V> map() {
    return map;
  }

  /** The summary of all entries; the identity if there are none. O(1). */
  public S total() {
    return summaries.total();
  }

  /**
   * The summary of the entries from {@code from} up to but not including {@code to}. O(log n).
   *
   * @throws IllegalArgumentException if the bounds are reversed
   */
  public S between(K from, K to) {
    return between(from, true, to, false);
  }

  /**
   * The summary of the entries between two bounds, which need not be present. O(log n).
   *
   * @throws IllegalArgumentException if the bounds are reversed
   */
  public S between(K from, boolean fromInclusive, K to, boolean toInclusive) {
    map.tree.order.requireAscending(from, to);
    return summaries.between(
        map.tree.startOf(from, fromInclusive), map.tree.endOf(to, toInclusive));
  }

  /** The summary of the entries before the key, as in {@link OrderedMap#headMap}. O(log n). */
  public S before(K key) {
    return summaries.between(0, map.rank(key));
  }

  /**
   * The summary of the entries at and after the key, as in {@link OrderedMap#tailMap}. O(log n).
   */
  public S from(K key) {
    return summaries.between(map.rank(key), map.size());
  }

  /**
   * The first entry at which the running summary, its own measure included, passes; or null if the
   * total fails. Once the test has passed it must go on passing, as {@code sum >= 100} does where
   * nothing is negative. O(log n).
   */
  public @Nullable Entry<K, V> firstReaching(Predicate<? super S> test) {
    return map.tree.entryOrNull(summaries.firstReaching(requireTest(test)));
  }

  /**
   * The entries whose measure passes, lazily and in key order. A subtree whose summary fails is
   * skipped, so the test must pass for any summary that includes a measure that passes, as {@code
   * max > 100} does. O((k + 1) log n) for the first k entries, if a summary passes only then.
   */
  public Stream<Entry<K, V>> select(Predicate<? super S> test) {
    return StreamSupport.stream(summaries.select(requireTest(test)), false);
  }

  /** As {@link OrderedMap#put}. O(log n). */
  @CheckReturnValue
  public Aggregate<K, V, S> put(K key, V value) {
    return withMap(map.put(key, value));
  }

  /** As {@link OrderedMap#remove}. O(log n). */
  @CheckReturnValue
  public Aggregate<K, V, S> remove(K key) {
    return withMap(map.remove(key));
  }

  /**
   * Returns the same kind of summary for any other map, such as a merge, a slice or an earlier
   * version of this one. Only the subtrees that the other map does not share with this one are
   * summarized. That takes O(log n) for each edit or cut, plus O(k) for k entries that are new to
   * this aggregate. So taking a slice is O(log n), but undoing it is linear in the entries that
   * come back. An unrelated map of m entries, or one in another order, takes O(m).
   */
  @CheckReturnValue
  public Aggregate<K, V, S> withMap(OrderedMap<K, V> other) {
    requireNonNull(other, "The map must not be null");
    return isSame(other, map) ? this : new Aggregate<>(other, summaries.follow(other.tree));
  }

  /** The total and the entries, as in <code>Aggregate[3 of {a=1, b=2}]</code>. O(n). */
  @Override
  public String toString() {
    return "Aggregate[" + total() + " of " + map + "]";
  }

  /** Jackson 3 would write an object with no properties, and report nothing. */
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
