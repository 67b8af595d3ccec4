package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static dev.bristlecone.internal.arguments.Decisions.requireFunction;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.BoundToProperty;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.InEveryView;
import dev.bristlecone.internal.json.IncludeAlways;
import dev.bristlecone.internal.json.JsonField;
import dev.bristlecone.internal.json.ListToWrite;
import dev.bristlecone.internal.json.ParsedList;
import dev.bristlecone.internal.json.RangeJson;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.json.Required;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.range.Extent;
import dev.bristlecone.internal.serial.Contents;
import dev.bristlecone.internal.serial.SerialReader;
import dev.bristlecone.internal.tree.Tree;
import dev.bristlecone.internal.view.CollectionView;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map from ranges of keys to values, for data such as price bands, IP address tables,
 * calendars and styled text. The map is immutable: an update returns a new map that shares most of
 * its memory with the old one.
 *
 * <pre>{@code
 * var style = OrderedRangeMap.<Integer, String>empty().put(0, 9, "plain").put(2, 4, "bold");
 * System.out.println(style); // {[0, 2)=plain, [2, 4)=bold, [4, 9)=plain}
 * System.out.println(style.get(3)); // bold
 * System.out.println(style.get(9)); // null
 * }</pre>
 *
 * <h2>Ranges</h2>
 *
 * <p>A range is half-open: it includes its start, {@code from}, and excludes its end, {@code to}.
 * It is printed as {@code [from, to)}. A <em>point</em> is a single key, and a range
 * <em>covers</em> the points that it includes. Neither keys nor values may be null.
 *
 * <ul>
 *   <li>Ranges never overlap. {@link #put} overwrites the points that it covers, and shortens or
 *       splits the ranges that were there. To store intervals that overlap and keep each one
 *       intact, use an {@link Aggregate}, as {@code docs/ranges.md} shows.
 *   <li>Adjacent ranges whose values are {@linkplain Object#equals equal} are joined into one
 *       range. To keep two consecutive bookings of one guest apart, include a booking id in each
 *       value.
 *   <li>If {@code from} and {@code to} compare equal, they cover no point. If {@code from} comes
 *       after {@code to}, every method of this map that takes bounds throws {@link
 *       IllegalArgumentException}. The map's comparator decides what comes first, so under a
 *       reversed comparator a range runs from the greater key to the lesser.
 *   <li><b>No range can cover the greatest key of a type</b>, because there is no later key to be
 *       its end. Use a wider type: {@code Long} for {@code int} keys and IPv4 addresses, and {@code
 *       BigInteger} for {@code long} keys. For a range with no end, use an end that is never looked
 *       up, such as {@code Instant.MAX}.
 * </ul>
 *
 * <p>In costs, n is the number of ranges.
 *
 * <h2>Threads and serialization</h2>
 *
 * <p>Any thread may use a range map without a lock. A range map is serializable if its keys, values
 * and comparator are. Jackson also writes and reads it, and JSON may list the ranges in any order.
 * If a stored range is empty or reversed, or overlaps another, reading throws an exception that
 * names the range. JSON stores no comparator, so to keep a custom order, read into an empty range
 * map that has it: see {@code docs/stored-data.md}.
 *
 * @param <K> the type of keys, which are both the bounds of ranges and the points to look up
 * @param <V> the type of values
 */
@ReadAsForm
public final class OrderedRangeMap<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** Up to this many ranges are removed one by one, which copies less than slicing the tree. */
  private static final int FEW = 4;

  @SuppressWarnings({"serial", "unused"})
  private final Collection<Object> guard = FieldGuard.INSTANCE;

  final transient OrderedMap<K, Extent<K, V>> byStart;

  /**
   * One entry of an {@link OrderedRangeMap}: a half-open range of keys, and the value of every key
   * in that range. A range is serializable if its components are.
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(6, 12, "Ann");
   * OrderedRangeMap.Range<Integer, String> shift = shifts.rangeAt(8);
   * System.out.println(shift.value() + " works " + (shift.to() - shift.from())); // Ann works 6
   * }</pre>
   *
   * @param <K> the type of keys
   * @param <V> the type of the value
   * @param from the start of the range, inclusive
   * @param to the end of the range, exclusive
   * @param value the value of every key in the range
   */
  @ReadAsForm
  @IncludeAlways
  @InEveryView
  public record Range<K, V>(
      @JsonField @Required K from, @JsonField @Required K to, @JsonField @Required V value)
      implements Serializable {
    /**
     * Creates a range. A range has no comparator, so the order of the bounds is not checked.
     *
     * @throws NullPointerException if any argument is null
     */
    public Range {
      KeyOrder.requireKey(from);
      KeyOrder.requireKey(to);
      requireValue(value);
    }

    /** Returns {@link #from()}, for Kotlin's destructuring declarations. */
    public K component1() {
      return from;
    }

    /** Returns {@link #to()}, for Kotlin's destructuring declarations. */
    public K component2() {
      return to;
    }

    /** Returns {@link #value()}, for Kotlin's destructuring declarations. */
    public V component3() {
      return value;
    }

    /** Returns the bounds and the value, as in {@code [1, 5)=a}. */
    @Override
    public String toString() {
      return Extent.bounds(from, to) + "=" + value;
    }

    @FromJson(isFallback = true)
    private static <K, V> Range<K, V> fromJson(RangeJson<K, V> json) {
      return json.toRange();
    }
  }

  private OrderedRangeMap() {
    throw FieldGuard.notSupported();
  }

  OrderedRangeMap(OrderedMap<K, Extent<K, V>> byStart) {
    this.byStart = byStart;
  }

  /**
   * Returns an empty range map that sorts its keys in natural order. Takes O(1).
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty();
   * System.out.println(shifts.put(6, 12, "Ann")); // {[6, 12)=Ann}
   * }</pre>
   */
  public static <K extends Comparable<? super K>, V> OrderedRangeMap<K, V> empty() {
    return empty(Comparator.<K>naturalOrder());
  }

  /**
   * Returns an empty range map that sorts its keys with the given comparator. Takes O(1).
   *
   * <pre>{@code
   * var volumes = OrderedRangeMap.<String, Integer>empty(String.CASE_INSENSITIVE_ORDER);
   * System.out.println(volumes.put("a", "n", 1).put("n", "z", 2).get("Oak")); // 2
   * }</pre>
   */
  public static <K, V> OrderedRangeMap<K, V> empty(Comparator<? super K> comparator) {
    return new OrderedRangeMap<>(OrderedMap.<K, Extent<K, V>>avl(comparator));
  }

  /**
   * Returns the value of the range that covers the point, or null if no range covers it. Kotlin
   * calls this method for {@code map[point]}. Takes O(log n).
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(6, 12, "Ann");
   * System.out.println(shifts.get(6)); // Ann
   * System.out.println(shifts.get(12)); // null
   * }</pre>
   */
  public @Nullable V get(K point) {
    Entry<K, Extent<K, V>> found = covering(point);
    return found == null ? null : found.getValue().value();
  }

  /**
   * Returns the range that covers the point, with its bounds and value, or null if no range covers
   * it. Takes O(log n).
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(6, 12, "Ann").put(14, 20, "Bo");
   * System.out.println(shifts.rangeAt(8)); // [6, 12)=Ann
   * System.out.println(shifts.rangeAt(13)); // null
   * }</pre>
   */
  public @Nullable Range<K, V> rangeAt(K point) {
    return rangeOrNull(covering(point));
  }

  /**
   * Returns the range that covers the point, or else the nearest range before it, or null if there
   * is neither. Takes O(log n).
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(6, 12, "Ann").put(14, 20, "Bo");
   * System.out.println(shifts.floorRange(13)); // [6, 12)=Ann
   * }</pre>
   */
  public @Nullable Range<K, V> floorRange(K point) {
    return rangeOrNull(byStart.floorEntry(point));
  }

  /**
   * Returns the range that covers the point, or else the nearest range after it, or null if there
   * is neither. Takes O(log n).
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(6, 12, "Ann").put(14, 20, "Bo");
   * System.out.println(shifts.ceilingRange(13)); // [14, 20)=Bo
   * }</pre>
   */
  public @Nullable Range<K, V> ceilingRange(K point) {
    Range<K, V> at = rangeAt(point);
    return at != null ? at : rangeOrNull(byStart.higherEntry(point));
  }

  /**
   * Returns whether a range covers the point. Kotlin calls this method for {@code point in map}.
   * Takes O(log n).
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(6, 12, "Ann");
   * System.out.println(shifts.contains(11)); // true
   * System.out.println(shifts.contains(12)); // false
   * }</pre>
   */
  public boolean contains(K point) {
    return covering(point) != null;
  }

  /**
   * Returns a map in which every point from {@code from}, inclusive, to {@code to}, exclusive, has
   * the given value. Existing ranges are removed, shortened or split to make room. The new range is
   * joined with any range that it touches and that has an equal value. Returns this map if the
   * bounds compare equal. Takes O(log n), however many ranges are overwritten.
   *
   * <pre>{@code
   * var style = OrderedRangeMap.<Integer, String>empty().put(0, 9, "plain");
   * System.out.println(style.put(2, 4, "bold")); // {[0, 2)=plain, [2, 4)=bold, [4, 9)=plain}
   * System.out.println(style.put(9, 12, "plain")); // {[0, 12)=plain}
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to}
   */
  @CheckReturnValue
  public OrderedRangeMap<K, V> put(K from, K to, V value) {
    return paint(from, to, requireValue(value));
  }

  /**
   * Returns this map with each range of {@code other} put into it, so {@code other} wins where the
   * two overlap. Takes O(m log(n + m)), or O(d log n) if the maps are versions that differ in d
   * ranges.
   *
   * <pre>{@code
   * var usual = OrderedRangeMap.<Integer, String>empty().put(9, 17, "open");
   * var today = usual.clear().put(12, 13, "lunch");
   * System.out.println(usual.putAll(today)); // {[9, 12)=open, [12, 13)=lunch, [13, 17)=open}
   * }</pre>
   *
   * @throws IllegalArgumentException if the bounds of a range are reversed in this map's order
   */
  @CheckReturnValue
  public OrderedRangeMap<K, V> putAll(OrderedRangeMap<K, ? extends V> other) {
    @SuppressWarnings("unchecked") // An immutable map is safe to read at a wider type.
    OrderedMap<K, Extent<K, V>> ranges = ((OrderedRangeMap<K, V>) requireOther(other)).byStart;
    if (!byStart.tree.order.agreesWith(ranges.tree.order)
        || !Diff.isWorthAWalk(ranges.tree, byStart.tree)) {
      return ranges.fold(this, OrderedRangeMap::putExtent);
    }
    OrderedRangeMap<K, V> result = this;
    for (Delta<K> range : Diff.mismatches(byStart.tree, ranges.tree)) {
      if (Tree.isPresent(range.after())) {
        result = result.putExtent(range.newKey(), Tree.<Extent<K, V>>asValue(range.after()));
      }
    }
    return result;
  }

  /**
   * Returns a map in which no range covers the points from {@code from}, inclusive, to {@code to},
   * exclusive. A range that extends past a bound keeps the part that lies outside. Takes O(log n),
   * however many ranges are removed.
   *
   * <pre>{@code
   * var hours = OrderedRangeMap.<Integer, String>empty().put(9, 17, "open");
   * System.out.println(hours.remove(12, 13)); // {[9, 12)=open, [13, 17)=open}
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to}
   */
  @CheckReturnValue
  public OrderedRangeMap<K, V> remove(K from, K to) {
    return paint(from, to, null);
  }

  /**
   * Returns a map in which the given value is combined with the existing value at every point from
   * {@code from}, inclusive, to {@code to}, exclusive. Each point is treated as {@link Map#merge}
   * treats a key: a point that has no value gets {@code value}, and any other point gets the result
   * of the function. Takes O(log n), plus O(log n) for each range that overlaps the bounds.
   *
   * <pre>{@code
   * var guests = OrderedRangeMap.<Integer, Integer>empty().put(9, 12, 2);
   * var merged = guests.merge(11, 14, 3, Integer::sum);
   * System.out.println(merged); // {[9, 11)=2, [11, 12)=5, [12, 14)=3}
   * }</pre>
   *
   * @param function is called once for each range that overlaps the bounds, in key order. It
   *     receives that range's value and then {@code value}, and returns the new value. A null
   *     result removes the part of the range that lies between the bounds.
   * @throws IllegalArgumentException if {@code from} comes after {@code to}
   */
  @CheckReturnValue
  public OrderedRangeMap<K, V> merge(
      K from, K to, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireValue(value);
    requireFunction(function);
    OrderedRangeMap<K, V> merged = this;
    for (Range<K, V> part : subMap(from, to).entries()) {
      merged = merged.paint(part.from, part.to, function.apply(part.value, value));
    }
    for (Entry<K, K> gap : gaps(from, to).collect(Collectors.toList())) {
      merged = merged.paint(gap.getKey(), gap.getValue(), value);
    }
    return merged;
  }

  /**
   * Returns the part of this map from {@code from}, inclusive, to {@code to}, exclusive. A range
   * that extends past a bound is shortened to that bound. To get such ranges with their original
   * bounds, use {@link #overlapping}. Takes O(log n).
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(6, 12, "Ann").put(14, 20, "Bo");
   * System.out.println(shifts.subMap(10, 15)); // {[10, 12)=Ann, [14, 15)=Bo}
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to}
   */
  @CheckReturnValue
  public OrderedRangeMap<K, V> subMap(K from, K to) {
    if (coversNothing(from, to)) {
      return clear();
    }
    OrderedMap<K, Extent<K, V>> inside = byStart.subMap(from, to);
    Entry<K, Extent<K, V>> first = covering(from);
    if (first != null) {
      inside = inside.put(from, first.getValue());
    }
    Entry<K, Extent<K, V>> last = inside.lastEntry();
    if (last != null && compare(to, last.getValue().to()) < 0) {
      inside = inside.put(last.getKey(), new Extent<>(to, last.getValue().value()));
    }
    return with(inside);
  }

  /** Returns an empty range map with this map's comparator. Takes O(1). */
  @CheckReturnValue
  public OrderedRangeMap<K, V> clear() {
    return with(byStart.clear());
  }

  /**
   * Returns this map with the changes that lead from one version to another. The changes are made
   * point by point: a point takes its value in {@code to}, unless its value in this map differs
   * from its value in {@code from}. Values are compared with {@code equals}.
   *
   * <p>Takes O((d + k) log n), where d is the number of ranges in which the two versions differ,
   * and k is the number of this map's ranges that have a changed point.
   *
   * <pre>{@code
   * var before = OrderedRangeMap.<Integer, String>empty();
   * var after = before.put(0, 9, "bold");
   * var latest = after.put(3, 5, "italic");
   * System.out.println(latest.replay(after, before)); // {[3, 5)=italic}
   * }</pre>
   *
   * @throws IllegalArgumentException if a version has another comparator, and one of its ranges is
   *     reversed in this map's order
   * @since 0.5.0
   */
  @CheckReturnValue
  public OrderedRangeMap<K, V> replay(OrderedRangeMap<K, V> from, OrderedRangeMap<K, V> to) {
    OrderedRangeMap<K, V> older = inOurOrder(from);
    OrderedRangeMap<K, V> newer = inOurOrder(to);
    // Each version has at most one value between two consecutive bounds.
    List<K> bounds = Extent.<K, V>changedBounds(older.byStart.tree, newer.byStart.tree);
    OrderedRangeMap<K, V> result = this;
    for (int i = 1; i < bounds.size(); i++) {
      K start = bounds.get(i - 1);
      result = result.repaint(start, bounds.get(i), older.get(start), newer.get(start));
    }
    return result;
  }

  /**
   * Returns the ranges in key order. An iteration takes O(log n) to start, and then amortized O(1)
   * for each range.
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(14, 20, "Bo").put(6, 12, "Ann");
   * var names = new ArrayList<String>();
   * shifts.entries().forEach(shift -> names.add(shift.value()));
   * System.out.println(names); // [Ann, Bo]
   * }</pre>
   */
  public Iterable<Range<K, V>> entries() {
    return CollectionView.of(() -> stream().iterator(), size());
  }

  /**
   * Returns {@link #entries}, for serializers that call getters. Takes O(1).
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(6, 12, "Ann");
   * System.out.println(shifts.getEntries()); // [[6, 12)=Ann]
   * }</pre>
   *
   * @param <Unused> stops Kotlin from treating this method as a property, which would hide the
   *     extension property in {@code OrderedMaps.kt} and change its type
   */
  @SuppressWarnings("UnusedTypeParameter")
  public <Unused> Iterable<Range<K, V>> getEntries() {
    return entries();
  }

  /** Returns a sized stream of the ranges in key order. Creating the stream takes O(1). */
  public Stream<Range<K, V>> stream() {
    return byStart.stream().map(OrderedRangeMap::rangeOf);
  }

  /**
   * Returns a lazy stream of the ranges that cover at least one point from {@code from}, inclusive,
   * to {@code to}, exclusive. The ranges are in key order and keep their original bounds, whereas
   * {@link #subMap} shortens them. Takes O(log n) to start, and then amortized O(1) for each range.
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(6, 12, "Ann").put(14, 20, "Bo");
   * System.out.println(shifts.overlapping(10, 15).toList()); // [[6, 12)=Ann, [14, 20)=Bo]
   * System.out.println(shifts.overlapping(12, 14).toList()); // []
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to}
   */
  public Stream<Range<K, V>> overlapping(K from, K to) {
    Entry<K, Extent<K, V>> first = coversNothing(from, to) ? null : covering(from);
    return with(byStart.subMap(first == null ? from : first.getKey(), to)).stream();
  }

  /**
   * Returns a lazy stream of the intervals between the bounds that no range covers, in key order.
   * Each gap is an entry whose key is the gap's start, inclusive, and whose value is the gap's end,
   * exclusive. Takes O(log n) to start, plus O(log n) for each range that the stream passes.
   *
   * <pre>{@code
   * var shifts = OrderedRangeMap.<Integer, String>empty().put(6, 12, "Ann").put(14, 20, "Bo");
   * System.out.println(shifts.gaps(8, 24).toList()); // [12=14, 20=24]
   * }</pre>
   *
   * @param from the start of the interval to search, inclusive
   * @param to the end of the interval to search, exclusive
   * @throws IllegalArgumentException if {@code from} comes after {@code to}
   */
  public Stream<Entry<K, K>> gaps(K from, K to) {
    OrderedMap<K, Extent<K, V>> inside = subMap(from, to).byStart;
    return IntStream.rangeClosed(0, inside.size())
        .<Entry<K, K>>mapToObj(
            i ->
                new SimpleImmutableEntry<>(
                    i == 0 ? from : inside.entryAt(i - 1).getValue().to(),
                    i == inside.size() ? to : inside.entryAt(i).getKey()))
        .filter(gap -> compare(gap.getKey(), gap.getValue()) < 0);
  }

  /**
   * Returns the number of ranges. Adjacent ranges with equal values are joined, and count as one.
   * Takes O(1).
   */
  public int size() {
    return byStart.size();
  }

  /** Returns {@link #size}, which Kotlin reads as the property {@code map.size}. */
  public int getSize() {
    return size();
  }

  /** Returns whether this map has no ranges. */
  public boolean isEmpty() {
    return byStart.isEmpty();
  }

  /**
   * Returns the comparator that orders the keys. For natural order, the result is {@link
   * Comparator#naturalOrder()}, and not null.
   */
  public Comparator<? super K> comparator() {
    return byStart.comparator();
  }

  /**
   * Returns whether {@code other} is an {@code OrderedRangeMap} whose ranges have equal bounds and
   * equal values. Adjacent ranges with equal values are always joined, so two maps that have the
   * same value at every point are equal, however they were built. That assumes the same comparator
   * in both maps, and one that is consistent with {@code equals}. Takes O(n), and skips the parts
   * of the tree that the two maps share.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrderedRangeMap<?, ?> map && byStart.equals(map.byStart);
  }

  /** Returns a hash code computed from the bounds and values of the ranges. Takes O(n). */
  @Override
  public int hashCode() {
    return byStart.hashCode();
  }

  /** Returns the ranges in key order, as in <code>{[1, 5)=a, [7, 9)=b}</code>. Takes O(n). */
  @Override
  public String toString() {
    return stream().map(Range::toString).collect(Collectors.joining(", ", "{", "}"));
  }

  /**
   * Sets every point between the bounds to the value, or removes the points if the value is null.
   */
  private OrderedRangeMap<K, V> paint(K from, K to, @Nullable V value) {
    if (coversNothing(from, to)) {
      return this;
    }
    // A range that reaches a bound is joined if it has this value, and is otherwise cut there.
    // Of two bounds that compare equal, the one stored first stays.
    OrderedMap<K, Extent<K, V>> cut = byStart;
    Entry<K, Extent<K, V>> last = byStart.floorEntry(to);
    int overhang = last == null ? -1 : compare(last.getValue().to(), to);
    if (last != null && overhang >= 0) {
      if (overhang == 0 || last.getValue().value().equals(value)) {
        to = last.getValue().to();
      } else if (compare(last.getKey(), to) == 0) {
        to = last.getKey();
      } else {
        cut = cut.put(to, last.getValue());
      }
    }
    boolean coversAStart = last != null && compare(from, last.getKey()) <= 0;
    Entry<K, Extent<K, V>> before = coversAStart ? byStart.lowerEntry(from) : last;
    int reach = before == null ? -1 : compare(before.getValue().to(), from);
    if (before != null && reach >= 0) {
      if (before.getValue().value().equals(value)) {
        from = before.getKey();
      } else if (reach == 0) {
        from = before.getValue().to();
      } else {
        cut = cut.put(before.getKey(), new Extent<>(from, before.getValue().value()));
      }
    }
    if (coversAStart) {
      cut = without(cut, cut.tree.startOf(from, value == null), cut.tree.endOf(to, false));
    }
    return with(value == null ? cut : cut.merge(from, new Extent<>(to, value), this::replace));
  }

  /**
   * Gives the new value to those points between the bounds that have the old value. A null value
   * stands for a point that no range covers.
   */
  private OrderedRangeMap<K, V> repaint(K from, K to, @Nullable V old, @Nullable V value) {
    if (Objects.equals(old, value)) {
      return this;
    }
    Stream<Entry<K, K>> parts =
        old == null
            ? gaps(from, to)
            : subMap(from, to).stream()
                .filter(part -> old.equals(part.value))
                .map(part -> new SimpleImmutableEntry<>(part.from, part.to));
    OrderedRangeMap<K, V> result = this;
    for (Entry<K, K> part : parts.collect(Collectors.toList())) {
      result = result.paint(part.getKey(), part.getValue(), value);
    }
    return result;
  }

  private OrderedRangeMap<K, V> putExtent(K from, Extent<K, V> extent) {
    return paint(from, extent.to(), extent.value());
  }

  private static <M> M requireOther(M other) {
    return requireNonNull(other, "The other range map must not be null");
  }

  private OrderedRangeMap<K, V> inOurOrder(OrderedRangeMap<K, V> other) {
    KeyOrder<K> theirs = requireOther(other).byStart.tree.order;
    return byStart.tree.order.agreesWith(theirs) ? other : clear().putAll(other);
  }

  /**
   * Returns {@code old} if both extents have the same end and the same value instance, so that an
   * edit that changes nothing returns the same map. Otherwise returns {@code next}.
   */
  private Extent<K, V> replace(Extent<K, V> old, Extent<K, V> next) {
    return isSame(old.value(), next.value()) && compare(old.to(), next.to()) == 0 ? old : next;
  }

  /**
   * Returns the map without the entries from index {@code low}, inclusive, to {@code high},
   * exclusive.
   */
  private static <K, E> OrderedMap<K, E> without(OrderedMap<K, E> map, int low, int high) {
    if (high - low > FEW) {
      return map.withoutIndexes(low, high);
    }
    return low == high ? map : without(map.remove(map.entryAt(low).getKey()), low, high - 1);
  }

  private @Nullable Entry<K, Extent<K, V>> covering(K point) {
    Entry<K, Extent<K, V>> floor = byStart.floorEntry(point);
    return floor != null && compare(point, floor.getValue().to()) < 0 ? floor : null;
  }

  private boolean coversNothing(K from, K to) {
    byStart.tree.order.requireAscending(from, to);
    return compare(from, to) == 0;
  }

  private int compare(K one, K other) {
    return byStart.tree.order.compare(one, other);
  }

  private OrderedRangeMap<K, V> with(OrderedMap<K, Extent<K, V>> ranges) {
    return isSame(ranges, byStart) ? this : new OrderedRangeMap<>(ranges);
  }

  private static <K, V> Range<K, V> rangeOf(Entry<K, Extent<K, V>> entry) {
    return new Range<>(entry.getKey(), entry.getValue().to(), entry.getValue().value());
  }

  private @Nullable Range<K, V> rangeOrNull(@Nullable Entry<K, Extent<K, V>> entry) {
    return entry == null ? null : rangeOf(entry);
  }

  private static <V> V requireValue(V value) {
    return requireNonNull(value, "A value of a range map must not be null");
  }

  @JsonValue
  @BoundToProperty
  private ListToWrite<RangeJson<K, V>> toJson() {
    ListToWrite<RangeJson<K, V>> json = new ListToWrite<>();
    byStart.forEach((from, extent) -> json.add(RangeJson.of(from, extent)));
    return json;
  }

  @FromJson
  private static <K, V> OrderedRangeMap<K, V> fromJson(
      ParsedList<@Nullable RangeJson<K, V>> read, @Nullable OrderedRangeMap<K, V> template) {
    OrderedRangeMap<K, V> map =
        template == null ? new OrderedRangeMap<>(OrderedMap.<K, Extent<K, V>>avl()) : template;
    for (Entry<K, Extent<K, V>> range : RangeJson.<K, V>checked(read, map.byStart.tree.order)) {
      map = map.put(range.getKey(), range.getValue().to(), range.getValue().value());
    }
    return map;
  }

  static OrderedRangeMap<Object, Object> read(SerialReader in)
      throws IOException, ClassNotFoundException {
    return new OrderedRangeMap<>(OrderedMap.over(in.ranges().tree(), Joiner.AVL));
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(SerialForm.Kind.RANGE_MAP, new Contents.Ranges<>(byStart.tree));
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
