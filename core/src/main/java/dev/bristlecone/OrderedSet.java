package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.arguments.Changes;
import dev.bristlecone.internal.arguments.Decisions;
import dev.bristlecone.internal.arguments.IntendedKeys;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.balanced.Operation;
import dev.bristlecone.internal.balanced.ValueMapping;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.BoundToProperty;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ListToWrite;
import dev.bristlecone.internal.json.ParsedList;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.order.SourceOrders;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.scan.KeyRange;
import dev.bristlecone.internal.serial.Contents;
import dev.bristlecone.internal.view.MapView;
import dev.bristlecone.internal.view.NodeView;
import dev.bristlecone.internal.view.ViewSource;
import dev.bristlecone.shape.TreeShape;
import io.vavr.control.Option;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sorted set. The set is <em>persistent</em>: a method such as {@link #add} returns a
 * new set that shares most of its memory with the original, and the original does not change.
 *
 * <pre>{@code
 * var trees = OrderedSet.of("oak", "fir");
 * var more = trees.add("ash");
 * System.out.println(more); // [ash, fir, oak]
 * System.out.println(trees); // [fir, oak]
 * }</pre>
 *
 * <p>An {@code OrderedSet} is built like an {@link OrderedMap} that stores no values, and has the
 * same costs and guarantees. It does not implement {@link java.util.Set}; call {@link #asSet} where
 * a JDK set is needed. The {@linkplain dev.bristlecone package's rules} for keys apply to its
 * elements. In particular, an element is never null, and an update that changes nothing returns the
 * same instance.
 *
 * <h2>Order and balancing</h2>
 *
 * <p>Words such as "first", "least" and "greater" refer to the order of the set's {@link
 * #comparator}. Elements that compare equal count as one element, and the set keeps the element
 * that was added first. {@link Orders} describes the comparators that make searches faster.
 *
 * <p>The set's {@link Balancing} is the kind of search tree that it uses: AVL, unless the set was
 * created by {@link #redBlack()}. Every set derived from this set keeps its comparator and
 * balancing. Methods such as {@link #subSet(Object, Object) subSet} return independent sets, not
 * views, so any element can be added to the result.
 *
 * <h2>Combining and comparing sets</h2>
 *
 * <p>{@link #union}, {@link #intersect}, {@link #subtract} and {@link #isSubsetOf} compare elements
 * with this set's comparator. They take O(m log(n/m + 1)), where m is the size of the smaller set
 * and n the size of the larger. An argument of k elements is first sorted in O(k log k) if it has a
 * different comparator, and may first be copied in O(k) if it has a different balancing. Two
 * comparators count as the same only if {@code equals} says so, so share one instance of a lambda
 * between sets.
 *
 * <p>To find what changed between two versions (a set and another set derived from it), call {@link
 * #diff}, or {@code subtract} in both directions. Both skip the subtrees that the versions share.
 *
 * <pre>{@code
 * var older = OrderedSet.of("ash", "elm");
 * var newer = older.remove("ash").add("fir");
 * System.out.println("added " + newer.subtract(older)); // added [fir]
 * System.out.println("removed " + older.subtract(newer)); // removed [ash]
 * }</pre>
 *
 * <h2>The key set of a map</h2>
 *
 * <p>A set returned by {@link OrderedMap#keySet}, and every set derived from it, shares the map's
 * tree, and so prevents the map's values from being garbage collected. To release the values,
 * {@linkplain #copyOf(Iterable) copy} the set, or add it to a set that did not come from a map.
 * Either takes one pass over the key set.
 *
 * <h2>Threads and serialization</h2>
 *
 * <p>A set can be passed to another thread by any means, and read without locking. A set is
 * serializable if its elements and comparator are. For JSON and other formats, see {@code
 * docs/stored-data.md}.
 *
 * @param <E> the type of the elements
 */
@ReadAsForm
public final class OrderedSet<E> implements Iterable<E>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  @SuppressWarnings({"serial", "unused"})
  private final Collection<Object> guard = FieldGuard.INSTANCE;

  /** The map whose keys are the elements. Its values are never exposed. */
  final transient OrderedMap<E, @Nullable Object> map;

  /**
   * Whether {@link #map} may still hold the values of a map whose key set this set came from. If
   * false, all its values are null.
   */
  private final transient boolean holdsValues;

  private OrderedSet() {
    throw FieldGuard.notSupported();
  }

  private OrderedSet(OrderedMap<E, @Nullable Object> map, boolean holdsValues) {
    this.map = map;
    this.holdsValues = holdsValues && !map.isEmpty();
  }

  @SuppressWarnings("unchecked") // The values are never read.
  static <E> OrderedSet<E> keysOf(OrderedMap<E, ?> map) {
    return new OrderedSet<>((OrderedMap<E, @Nullable Object>) map.withoutDefault(), true);
  }

  /** Returns the set of a map's keys. The map must have no default, and only null values. */
  private static <E> OrderedSet<E> over(OrderedMap<E, @Nullable Object> map) {
    return new OrderedSet<>(map, false);
  }

  /**
   * Returns a map whose keys are the elements. For an {@code OrderedSet}, returns the set's
   * underlying map, even if that map has a different order.
   */
  static <E> OrderedMap<E, ?> mapOf(
      KeyOrder<E> order, Joiner joiner, Iterable<? extends E> elements) {
    OrderedSet<E> set = OrderedSet.<E>behind(elements);
    if (set != null) {
      return set.map;
    }
    OrderedMap.Builder<E, @Nullable Object> builder =
        OrderedMap.<E, @Nullable Object>empty(order, joiner).toBuilder();
    elements.forEach(element -> builder.put(element, null));
    return builder.build();
  }

  /** Returns the elements as a set if they are a set or a view of one, and otherwise null. */
  @SuppressWarnings("unchecked") // An immutable set is safe to read at a wider type.
  private static <E> @Nullable OrderedSet<E> behind(Iterable<? extends E> elements) {
    ViewSource view = ViewSource.of(elements);
    if (view == null) {
      return elements instanceof OrderedSet<?> set ? (OrderedSet<E>) set : null;
    }
    OrderedSet<E> whole =
        (OrderedSet<E>)
            (view.collection() instanceof OrderedMap<?, ?> map ? map.keySet() : view.collection());
    return whole.with(whole.map.range(view.from(), view.to()));
  }

  /**
   * Returns an empty set in natural order, with AVL balancing. Unlike {@link #avl()}, this method
   * compiles only if the element type is {@link Comparable}. Takes O(1).
   *
   * <pre>{@code
   * OrderedSet<String> trees = OrderedSet.empty();
   * System.out.println(trees.add("oak").add("fir")); // [fir, oak]
   * }</pre>
   */
  public static <E extends Comparable<? super E>> OrderedSet<E> empty() {
    return avl();
  }

  /**
   * Returns an empty set ordered by the comparator, with AVL balancing. Takes O(1).
   *
   * <pre>{@code
   * OrderedSet<String> trees = OrderedSet.empty(String.CASE_INSENSITIVE_ORDER);
   * System.out.println(trees.add("Oak").add("fir").add("OAK")); // [fir, Oak]
   * }</pre>
   */
  public static <E> OrderedSet<E> empty(Comparator<? super E> comparator) {
    return avl(comparator);
  }

  /**
   * Returns an empty set in natural order, with {@linkplain Balancing#AVL AVL balancing}. Adding an
   * element that is not {@link Comparable} throws {@link ClassCastException}. Takes O(1).
   *
   * <pre>{@code
   * OrderedSet<Integer> numbers = OrderedSet.avl();
   * System.out.println(numbers.add(2).add(1)); // [1, 2]
   * }</pre>
   */
  public static <E> OrderedSet<E> avl() {
    return keysOf(OrderedMap.<E, Object>avl());
  }

  /**
   * Returns an empty set ordered by the comparator, with {@linkplain Balancing#AVL AVL balancing}.
   * Takes O(1).
   *
   * <pre>{@code
   * OrderedSet<Integer> numbers = OrderedSet.avl(Comparator.reverseOrder());
   * System.out.println(numbers.add(1).add(2)); // [2, 1]
   * }</pre>
   */
  public static <E> OrderedSet<E> avl(Comparator<? super E> comparator) {
    return keysOf(OrderedMap.<E, Object>avl(comparator));
  }

  /**
   * Returns an empty set in natural order, with {@linkplain Balancing#RED_BLACK red-black
   * balancing}. Adding an element that is not {@link Comparable} throws {@link ClassCastException}.
   * Takes O(1).
   *
   * <pre>{@code
   * OrderedSet<Integer> numbers = OrderedSet.redBlack();
   * System.out.println(numbers.add(2).add(1)); // [1, 2]
   * }</pre>
   */
  public static <E> OrderedSet<E> redBlack() {
    return keysOf(OrderedMap.<E, Object>redBlack());
  }

  /**
   * Returns an empty set ordered by the comparator, with {@linkplain Balancing#RED_BLACK red-black
   * balancing}. Takes O(1).
   *
   * <pre>{@code
   * OrderedSet<Integer> numbers = OrderedSet.redBlack(Comparator.reverseOrder());
   * System.out.println(numbers.add(1).add(2)); // [2, 1]
   * }</pre>
   */
  public static <E> OrderedSet<E> redBlack(Comparator<? super E> comparator) {
    return keysOf(OrderedMap.<E, Object>redBlack(comparator));
  }

  /**
   * Returns a set of the given elements in natural order, with AVL balancing. Unlike {@code
   * Set.of}, this method accepts duplicates, and keeps the first. Takes O(m log m) for m elements.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(3, 1, 3, 2)); // [1, 2, 3]
   * }</pre>
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <E> OrderedSet<E> of(E... elements) {
    return copyOf(Arrays.asList(elements));
  }

  /**
   * Returns a set of the source's elements, with AVL balancing. If the source is an {@code
   * OrderedSet}, a {@link java.util.SortedSet} or a Vavr sorted set, the result has the source's
   * comparator. Otherwise the result is in natural order. Takes O(m) for m elements if the source
   * iterates in the result's order, and otherwise O(m log m). If the source is an AVL set or its
   * {@link #asSet} view, the result shares that set's tree, in O(1), unless the set is the {@link
   * OrderedMap#keySet keySet} of a map.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.copyOf(List.of(3, 1, 2))); // [1, 2, 3]
   * var descending = new TreeSet<>(List.of(3, 1, 2)).descendingSet();
   * System.out.println(OrderedSet.copyOf(descending)); // [3, 2, 1]
   * }</pre>
   */
  @SuppressWarnings("unchecked") // Later elements must suit the source's comparator.
  public static <E> OrderedSet<E> copyOf(Iterable<? extends E> source) {
    KeyOrder<E> order =
        source instanceof OrderedSet<?> set
            ? (KeyOrder<E>) set.map.tree.order
            : SourceOrders.<E>ofElements(source);
    return keysOf(OrderedMap.<E, Object>empty(order, Joiner.AVL)).addAll(source);
  }

  /**
   * Returns a set of the source's elements ordered by the comparator, with AVL balancing. If
   * several elements compare equal, the first is kept. Takes O(m) for m elements if the source
   * iterates in the comparator's order, and otherwise O(m log m).
   *
   * <pre>{@code
   * var names = List.of("Oak", "fir", "OAK");
   * System.out.println(OrderedSet.copyOf(names, String.CASE_INSENSITIVE_ORDER)); // [fir, Oak]
   * }</pre>
   */
  public static <E> OrderedSet<E> copyOf(
      Iterable<? extends E> source, Comparator<? super E> comparator) {
    return OrderedSet.<E>avl(comparator).addAll(source);
  }

  /**
   * Returns a copy of a Vavr set, with AVL balancing. A sorted Vavr set of m elements keeps its
   * comparator, and is copied in O(m). Any other Vavr set is sorted in natural order, in O(m log
   * m).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.fromVavr(io.vavr.collection.HashSet.of(3, 1, 2))); // [1, 2, 3]
   * }</pre>
   */
  public static <E> OrderedSet<E> fromVavr(io.vavr.collection.Set<? extends E> source) {
    return copyOf(source);
  }

  /**
   * Returns a collector that gathers a stream's elements into a set in natural order, with AVL
   * balancing. For a different order, call {@link #collector} on an empty set that has that order.
   * Collecting m elements takes O(m log m).
   *
   * <pre>{@code
   * var trees = Stream.of("oak", "fir", "oak").collect(OrderedSet.toOrderedSet());
   * System.out.println(trees); // [fir, oak]
   * }</pre>
   */
  public static <E extends Comparable<? super E>> Collector<E, ?, OrderedSet<E>> toOrderedSet() {
    return OrderedSet.<E>avl().collector();
  }

  /**
   * Returns a set with this set's elements and the given element. Returns this set if it already
   * has an element that compares equal. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 3).add(2)); // [1, 2, 3]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> add(E element) {
    OrderedMap<E, @Nullable Object> added = map.put(element, null);
    return added.size() == size() ? this : with(added);
  }

  /**
   * Returns a set with this set's elements and all the given elements. Sorts the m given elements
   * in O(m log m), or in O(m) if they are already in order, and then takes the time of {@link
   * #union}.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 3).addAll(List.of(3, 2))); // [1, 2, 3]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> addAll(Iterable<? extends E> elements) {
    OrderedSet<E> set = OrderedSet.<E>behind(elements);
    if (set != null && set.holdsValues && !holdsValues) {
      set = set.withoutValues();
    }
    return with(map.combineKeys(Operation.UNION, set == null ? map.mapOfKeys(elements) : set.map));
  }

  /**
   * Returns a set with all of this set's elements except the given element. Returns this set if the
   * element is not present. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3).remove(2)); // [1, 3]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> remove(E element) {
    return with(map.remove(element));
  }

  /**
   * Returns a set with all of this set's elements except the given elements. Sorts the m given
   * elements in O(m log m), or in O(m) if they are already in order, and then takes the time of
   * {@link #subtract}.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3).removeAll(List.of(9, 2))); // [1, 3]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> removeAll(Iterable<? extends E> elements) {
    return with(map.removeAll(elements));
  }

  /**
   * Returns a set of this set's elements that are also among the given elements. Sorts the m given
   * elements in O(m log m), or in O(m) if they are already in order, and then takes the time of
   * {@link #intersect}.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3).retainAll(List.of(9, 2))); // [2]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> retainAll(Iterable<? extends E> elements) {
    return with(map.retainAll(elements));
  }

  /**
   * Returns this set without its least element, or this set itself if it is empty. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3).removeFirst()); // [2, 3]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> removeFirst() {
    return with(map.removeFirst());
  }

  /**
   * Returns this set without its greatest element, or this set itself if it is empty. Takes O(log
   * n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3).removeLast()); // [1, 2]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> removeLast() {
    return with(map.removeLast());
  }

  /**
   * Returns the set of elements that are in this set, in {@code other}, or in both. If two elements
   * compare equal, the result has the element from this set. Takes O(m log(n/m + 1)), where m is
   * the smaller size and n the larger.
   *
   * <p>If {@code other} comes from a map's {@link OrderedMap#keySet keySet} and this set does not,
   * the method first makes one pass over {@code other}, so that the result does not keep that map's
   * values in memory.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2).union(OrderedSet.of(2, 3))); // [1, 2, 3]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> union(OrderedSet<E> other) {
    return addAll(other);
  }

  /**
   * Returns the set of this set's elements that are also in {@code other}. Takes O(m log(n/m + 1)),
   * where m is the smaller size and n the larger.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2).intersect(OrderedSet.of(2, 3))); // [2]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> intersect(OrderedSet<E> other) {
    return with(map.intersect(other.map));
  }

  /**
   * Returns the set of this set's elements that are not in {@code other}. Takes O(m log(n/m + 1)),
   * where m is the smaller size and n the larger, and skips the subtrees that the two sets share.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2).subtract(OrderedSet.of(2, 3))); // [1]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> subtract(OrderedSet<E> other) {
    return removeAll(other);
  }

  /**
   * Returns the changes that lead from this set to {@code newer}, as an unmodifiable list in this
   * set's order. The key and the value of each change are the element. Takes O(d log n) if one set
   * was derived from the other by d edits, and O(n + m) for unrelated sets with equal comparators.
   *
   * <pre>{@code
   * var older = OrderedSet.of("ash", "elm");
   * var changes = older.diff(older.remove("ash").add("fir"));
   * System.out.println(changes); // [Removed[key=ash, value=ash], Added[key=fir, value=fir]]
   * }</pre>
   *
   * <p>An element that was replaced by one that compares equal, but is not {@code equals}, is
   * reported as a {@link Change.Updated}, whose key is the old element.
   *
   * <p>To make a list follow the set, apply the changes in order, each at the index {@code
   * newer.rank(change.key())}.
   *
   * @since 0.5.0
   */
  @CheckReturnValue
  public List<Change<E, E>> diff(OrderedSet<E> newer) {
    return Changes.<E, @Nullable Object>ofElements(map.tree, map.inOurOrder(mapIn(newer)));
  }

  /**
   * Returns this set with the changes that lead from the set {@code from} to the set {@code to}.
   * Adds the elements that are in {@code to} but not in {@code from}, and removes the elements that
   * are in {@code from} but not in {@code to}. Swap the arguments to undo the changes.
   *
   * <p>Takes O(d log n) if {@code to} was derived from {@code from} by d edits, or the other way
   * round. If the two sets are unrelated, all their elements are compared.
   *
   * <pre>{@code
   * var before = OrderedSet.of("ash", "elm");
   * var after = before.remove("ash").add("fir");
   * System.out.println(before.add("yew").replay(before, after)); // [elm, fir, yew]
   * }</pre>
   *
   * <p>If {@code to} has replaced an element by one that compares equal but is not {@code equals},
   * the element is replaced in the result too. If this set has itself replaced an element in that
   * way, the element is neither replaced again nor removed.
   */
  @CheckReturnValue
  public OrderedSet<E> replay(OrderedSet<E> from, OrderedSet<E> to) {
    return with(map.withTree(map.replayOf(mapIn(from), mapIn(to)).keys()));
  }

  /**
   * Returns a map whose keys are this set's elements, and whose values the function computes from
   * those keys. A null result is stored as a value. The map has this set's comparator and
   * balancing. Takes O(n), and never calls the comparator.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of("fir", "pine").withValues(String::length)); // {fir=3, pine=4}
   * }</pre>
   *
   * @param <V> the type of the map's values
   */
  @CheckReturnValue
  public <V extends @Nullable Object> OrderedMap<E, V> withValues(
      Function<? super E, ? extends V> function) {
    Decisions.requireFunction(function);
    return map.<V>mapValues((element, hidden) -> function.apply(element));
  }

  /**
   * Returns the set of elements that match the predicate. Calls the predicate once for each
   * element, in order. Takes O(n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3, 4).filter(n -> n % 2 == 0)); // [2, 4]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> filter(Predicate<? super E> test) {
    return with(map.filter((element, ignored) -> test.test(element)));
  }

  /**
   * Returns the set of elements from {@code from}, inclusive, to {@code to}, exclusive. The bounds
   * need not be in this set. The result is an independent set, not a view, so elements outside the
   * bounds can be added to it. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3, 4).subSet(2, 4)); // [2, 3]
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} is greater than {@code to}
   */
  @CheckReturnValue
  public OrderedSet<E> subSet(E from, E to) {
    return with(map.subMap(from, to));
  }

  /**
   * Returns the set of elements between two bounds, each of which is inclusive or exclusive. The
   * bounds need not be in this set. The result is an independent set, not a view, so elements
   * outside the bounds can be added to it. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3, 4).subSet(2, false, 4, true)); // [3, 4]
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} is greater than {@code to}
   */
  @CheckReturnValue
  public OrderedSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
    return with(map.subMap(from, fromInclusive, to, toInclusive));
  }

  /**
   * Returns the set of elements for which the function returns 0, found by binary search. Use it to
   * select by the leading field of a composite element, or by {@linkplain Orders#startingWith a
   * string prefix}. Takes O(log n) calls of the function, however many elements match.
   *
   * <pre>{@code
   * var words = OrderedSet.of("pear", "pine", "pip", "plum");
   * System.out.println(words.subSetBy(Orders.startingWith("pi"))); // [pine, pip]
   * }</pre>
   *
   * @param position returns 0 for an element inside the wanted range, a negative number on one side
   *     of the range, and a positive number on the other side. From the first element to the last,
   *     the sign of its result must only rise, or only fall. Otherwise elements may be missed
   *     without an exception; use {@link #filter} for such a test.
   * @see OrderedMap#subMapBy
   */
  @CheckReturnValue
  public OrderedSet<E> subSetBy(ToIntFunction<? super E> position) {
    return with(map.subMapBy(position));
  }

  /**
   * Returns this set without the elements from {@code from}, inclusive, to {@code to}, exclusive.
   * The bounds need not be in this set. Takes O(log n), however many elements are removed.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3, 4).removeRange(2, 4)); // [1, 4]
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} is greater than {@code to}
   */
  @CheckReturnValue
  public OrderedSet<E> removeRange(E from, E to) {
    return with(map.removeRange(from, to));
  }

  /**
   * Returns the set of elements strictly less than {@code to}. The result is an independent set,
   * not a view. Takes O(log n).
   */
  @CheckReturnValue
  public OrderedSet<E> headSet(E to) {
    return with(map.headMap(to));
  }

  /**
   * Returns the set of elements less than {@code to}, or equal to it if {@code inclusive} is true.
   * The result is an independent set, not a view. Takes O(log n).
   */
  @CheckReturnValue
  public OrderedSet<E> headSet(E to, boolean inclusive) {
    return with(map.headMap(to, inclusive));
  }

  /**
   * Returns the set of elements greater than or equal to {@code from}. The result is an independent
   * set, not a view. Takes O(log n).
   */
  @CheckReturnValue
  public OrderedSet<E> tailSet(E from) {
    return with(map.tailMap(from));
  }

  /**
   * Returns the set of elements greater than {@code from}, or equal to it if {@code inclusive} is
   * true. The result is an independent set, not a view. Takes O(log n).
   */
  @CheckReturnValue
  public OrderedSet<E> tailSet(E from, boolean inclusive) {
    return with(map.tailMap(from, inclusive));
  }

  /**
   * Returns the set of the first {@code count} elements, or this set if it has fewer elements than
   * that. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3, 4, 5).take(2)); // [1, 2]
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  @CheckReturnValue
  public OrderedSet<E> take(int count) {
    return with(map.take(count));
  }

  /**
   * Returns this set without its first {@code count} elements, or an empty set if this set has
   * fewer elements than that. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3, 4, 5).drop(2)); // [3, 4, 5]
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  @CheckReturnValue
  public OrderedSet<E> drop(int count) {
    return with(map.drop(count));
  }

  /**
   * Returns the set of the last {@code count} elements, or this set if it has fewer elements than
   * that. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3, 4, 5).takeLast(2)); // [4, 5]
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  @CheckReturnValue
  public OrderedSet<E> takeLast(int count) {
    return with(map.takeLast(count));
  }

  /**
   * Returns this set without its last {@code count} elements, or an empty set if this set has fewer
   * elements than that. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3, 4, 5).dropLast(2)); // [1, 2, 3]
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  @CheckReturnValue
  public OrderedSet<E> dropLast(int count) {
    return with(map.dropLast(count));
  }

  /**
   * Returns an empty set with this set's comparator and balancing. This set does not change. Takes
   * O(1).
   *
   * <pre>{@code
   * var descending = OrderedSet.copyOf(List.of(7, 8), Comparator.reverseOrder());
   * System.out.println(descending.clear().add(1).add(2)); // [2, 1]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> clear() {
    return with(map.clear());
  }

  /**
   * Returns this set with the element added, for Kotlin's {@code set + element}. In Java, call
   * {@link #add}, which does the same. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 3).plus(2)); // [1, 2, 3]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> plus(E element) {
    return add(element);
  }

  /**
   * Returns the union of the two sets, for Kotlin's {@code set + other}. In Java, call {@link
   * #union} or {@link #addAll}, which do the same. Takes O(m log(n/m + 1)), where m is the smaller
   * size and n the larger.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2).plus(OrderedSet.of(2, 3))); // [1, 2, 3]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> plus(OrderedSet<E> other) {
    return union(other);
  }

  /**
   * Returns this set with the collection's elements added, for Kotlin's {@code set + listOf(a, b)}.
   * In Java, call {@link #addAll} to add several elements or {@link #add} to add one; those methods
   * are never ambiguous. Has the cost of {@code addAll}.
   *
   * <p>If the element type is as wide as {@code Object}, the collection could itself be meant as
   * one element. This method adds the collection as a single element if this set has a custom
   * comparator that accepts both the collection itself and its first element, as a comparator for
   * any {@code Object} does. If that first element is also a collection, this set must also already
   * contain the outer collection. An empty collection always adds nothing.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1).plus(List.of(2, 3))); // [1, 2, 3]
   * OrderedSet<Object> anything = OrderedSet.empty(Comparator.comparing(Object::toString));
   * System.out.println(anything.plus(List.of(2, 3))); // [[2, 3]]
   * System.out.println(anything.addAll(List.of(2, 3))); // [2, 3]
   * }</pre>
   *
   * @param <T> the type of the collection's elements
   */
  @CheckReturnValue
  public <T extends E> OrderedSet<E> plus(Collection<T> elements) {
    return addAll(IntendedKeys.<E>of(map.tree, elements));
  }

  /**
   * Returns this set without the element, for Kotlin's {@code set - element}. In Java, call {@link
   * #remove}, which does the same. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3).minus(2)); // [1, 3]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> minus(E element) {
    return remove(element);
  }

  /**
   * Returns this set without the elements of {@code other}, for Kotlin's {@code set - other}. In
   * Java, call {@link #subtract} or {@link #removeAll}, which do the same. Takes O(m log(n/m + 1)),
   * where m is the smaller size and n the larger.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2).minus(OrderedSet.of(2, 3))); // [1]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<E> minus(OrderedSet<E> other) {
    return subtract(other);
  }

  /**
   * Returns this set without the collection's elements, for Kotlin's {@code set - listOf(a, b)}. In
   * Java, call {@link #removeAll} to remove several elements or {@link #remove} to remove one;
   * those methods are never ambiguous. Has the cost of {@code removeAll}.
   *
   * <p>If the element type is as wide as {@code Object}, the collection could itself be meant as
   * one element. This method removes the collection as a single element if this set has a custom
   * comparator that accepts both the collection itself and its first element, as a comparator for
   * any {@code Object} does. If that first element is also a collection, this set must also contain
   * the outer collection. An empty collection always removes nothing.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3).minus(List.of(2, 3))); // [1]
   * OrderedSet<Object> mixed = OrderedSet.empty(Comparator.comparing(Object::toString));
   * mixed = mixed.add(2).add(List.of(2, 3));
   * System.out.println(mixed.minus(List.of(2, 3))); // [2]
   * System.out.println(mixed.removeAll(List.of(2, 3))); // [[2, 3]]
   * }</pre>
   *
   * @param <T> the type of the collection's elements
   */
  @CheckReturnValue
  public <T extends E> OrderedSet<E> minus(Collection<T> elements) {
    return with(map.minus(elements));
  }

  /** Returns the number of elements. Takes O(1). */
  public int size() {
    return map.size();
  }

  /**
   * Returns {@link #size}, as the property {@code size} for Kotlin and for serializers that call
   * getters. Takes O(1).
   */
  public int getSize() {
    return size();
  }

  /** Returns whether this set has no elements. Takes O(1). */
  public boolean isEmpty() {
    return map.isEmpty();
  }

  /**
   * Returns whether this set has at least one element. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of("oak").isNotEmpty()); // true
   * }</pre>
   */
  public boolean isNotEmpty() {
    return !isEmpty();
  }

  /**
   * Returns whether this set has an element that compares equal to the given element. In Kotlin,
   * write {@code element in set}. Takes O(log n).
   */
  public boolean contains(E element) {
    return map.contains(element);
  }

  /**
   * Returns whether this set contains all the given elements, which is true if there are none.
   * Takes O(m log n) for m elements, and O(d log n) if the argument is a version of this set that
   * is d edits away.
   */
  public boolean containsAll(Iterable<? extends E> elements) {
    OrderedSet<E> set = OrderedSet.<E>behind(elements);
    if (set != null && map.tree.order.agreesWith(set.map.tree.order)) {
      return Diff.<E, @Nullable Object>isWithin(set.map.tree, map.tree, (one, other) -> true);
    }
    return StreamSupport.stream(elements.spliterator(), false).allMatch(this::contains);
  }

  /**
   * Returns the comparator that orders the elements. For a set in natural order, returns {@link
   * Comparator#naturalOrder()}, where a JDK set would return null.
   */
  public Comparator<? super E> comparator() {
    return map.comparator();
  }

  /**
   * Returns the kind of balanced tree that this set uses: AVL or red-black.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of("oak").balancing()); // AVL
   * }</pre>
   */
  public Balancing balancing() {
    return map.balancing();
  }

  /**
   * Returns whether {@code other} contains every element of this set. An empty set is a subset of
   * every set. Elements are compared with this set's comparator. Takes O(m log(n/m + 1)), where m
   * is the smaller size and n the larger, and O(d log n) for versions that are d edits apart.
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 3).isSubsetOf(OrderedSet.of(1, 2, 3))); // true
   * }</pre>
   */
  public boolean isSubsetOf(OrderedSet<E> other) {
    return size() <= other.size() && subtract(other).isEmpty();
  }

  /**
   * Returns the number of elements that are less than the given element, which need not be in this
   * set. For an element that is present, the result is its index for {@link #elementAt}. Returns 0
   * if this set is empty. Takes O(log n).
   *
   * <pre>{@code
   * var numbers = OrderedSet.of(10, 20, 30);
   * System.out.println(numbers.rank(20)); // 1
   * System.out.println(numbers.rank(25)); // 2
   * }</pre>
   */
  public int rank(E element) {
    return map.rank(element);
  }

  /**
   * Returns the element at the given index in sorted order. The least element has index 0. Takes
   * O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(30, 10, 20).elementAt(1)); // 20
   * }</pre>
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}, and so always if this set
   *     is empty
   */
  public E elementAt(int index) {
    return map.entryAt(index).getKey();
  }

  /**
   * Returns the least element, or null if this set is empty. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(10, 20, 30).firstOrNull()); // 10
   * }</pre>
   */
  public @Nullable E firstOrNull() {
    return MapView.keyOf(map.firstEntry());
  }

  /**
   * Returns the greatest element, or null if this set is empty. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(10, 20, 30).lastOrNull()); // 30
   * }</pre>
   */
  public @Nullable E lastOrNull() {
    return MapView.keyOf(map.lastEntry());
  }

  /**
   * Returns the greatest element less than or equal to the given element. Returns null if there is
   * no such element, as in an empty set. Takes O(log n).
   */
  public @Nullable E floor(E element) {
    return map.floorKey(element);
  }

  /**
   * Returns the least element greater than or equal to the given element. Returns null if there is
   * no such element, as in an empty set. Takes O(log n).
   */
  public @Nullable E ceiling(E element) {
    return map.ceilingKey(element);
  }

  /**
   * Returns the greatest element strictly less than the given element. Returns null if there is no
   * such element, as in an empty set. Takes O(log n).
   */
  public @Nullable E lower(E element) {
    return map.lowerKey(element);
  }

  /**
   * Returns the least element strictly greater than the given element. Returns null if there is no
   * such element, as in an empty set. Takes O(log n).
   */
  public @Nullable E higher(E element) {
    return map.higherKey(element);
  }

  /**
   * Returns the least element as an {@link Option}, which is empty if this set is empty. Takes
   * O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(10, 20, 30).firstOption()); // Some(10)
   * }</pre>
   */
  public Option<E> firstOption() {
    return Option.of(firstOrNull());
  }

  /**
   * Returns the greatest element as an {@link Option}, which is empty if this set is empty. Takes
   * O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(10, 20, 30).lastOption()); // Some(30)
   * }</pre>
   */
  public Option<E> lastOption() {
    return Option.of(lastOrNull());
  }

  /**
   * Returns the greatest element less than or equal to the given element, as an {@link Option}. The
   * result is empty if there is no such element, as in an empty set. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(10, 20, 30).floorOption(25)); // Some(20)
   * }</pre>
   */
  public Option<E> floorOption(E element) {
    return Option.of(floor(element));
  }

  /**
   * Returns the least element greater than or equal to the given element, as an {@link Option}. The
   * result is empty if there is no such element, as in an empty set. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(10, 20, 30).ceilingOption(25)); // Some(30)
   * }</pre>
   */
  public Option<E> ceilingOption(E element) {
    return Option.of(ceiling(element));
  }

  /**
   * Returns the greatest element strictly less than the given element, as an {@link Option}. The
   * result is empty if there is no such element, as in an empty set. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(10, 20, 30).lowerOption(20)); // Some(10)
   * }</pre>
   */
  public Option<E> lowerOption(E element) {
    return Option.of(lower(element));
  }

  /**
   * Returns the least element strictly greater than the given element, as an {@link Option}. The
   * result is empty if there is no such element, as in an empty set. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(10, 20, 30).higherOption(20)); // Some(30)
   * }</pre>
   */
  public Option<E> higherOption(E element) {
    return Option.of(higher(element));
  }

  /** Calls the action with each element, in ascending order. Takes O(n). */
  @Override
  public void forEach(Consumer<? super E> action) {
    map.eachKey(action);
  }

  /**
   * Returns a read-only iterator over the elements in ascending order. Takes O(log n) to start, and
   * then amortized O(1) for each element.
   */
  @Override
  public Iterator<E> iterator() {
    return IndexRange.all(map.tree).keyIterator();
  }

  /**
   * Returns a read-only iterator over the elements in descending order. Takes O(log n) to start,
   * and then amortized O(1) for each element.
   */
  public Iterator<E> descendingIterator() {
    return asSet().descendingIterator();
  }

  /**
   * Returns the elements greater than or equal to the given element, in ascending order. The given
   * element need not be in this set. Unlike {@link #tailSet(Object)}, this method builds no new
   * set. Each iteration over the result takes O(log n) to start, and then amortized O(1) for each
   * element.
   *
   * <pre>{@code
   * var seen = new ArrayList<Integer>();
   * OrderedSet.of(10, 20, 30).elementsFrom(15).forEach(seen::add);
   * System.out.println(seen); // [20, 30]
   * }</pre>
   */
  public Iterable<E> elementsFrom(E element) {
    return KeyRange.from(map.tree, element, false)::keyIterator;
  }

  /**
   * Returns the elements less than or equal to the given element, in descending order. The given
   * element need not be in this set, and no new set is built. Each iteration over the result takes
   * O(log n) to start, and then amortized O(1) for each element.
   *
   * <pre>{@code
   * var seen = new ArrayList<Integer>();
   * OrderedSet.of(10, 20, 30).descendingFrom(25).forEach(seen::add);
   * System.out.println(seen); // [20, 10]
   * }</pre>
   */
  public Iterable<E> descendingFrom(E element) {
    return KeyRange.from(map.tree, element, true)::keyIterator;
  }

  /**
   * Returns all elements in descending order, for use in a {@code for} loop. Each iteration over
   * the result takes O(log n) to start, and then amortized O(1) for each element.
   *
   * <pre>{@code
   * var seen = new ArrayList<Integer>();
   * for (int number : OrderedSet.of(10, 20, 30).descending()) {
   *   seen.add(number);
   * }
   * System.out.println(seen); // [30, 20, 10]
   * }</pre>
   */
  public Iterable<E> descending() {
    return this::descendingIterator;
  }

  /**
   * Returns a spliterator over the elements in ascending order. It reports that it is sorted, knows
   * its exact size, and splits into even halves. Takes O(1).
   */
  @Override
  public Spliterator<E> spliterator() {
    return asSet().spliterator();
  }

  /**
   * Returns a sequential stream of the elements in ascending order. The stream knows its exact
   * size, and splits evenly if it is made parallel. Takes O(1).
   */
  public Stream<E> stream() {
    return asSet().stream();
  }

  /**
   * Returns a collector whose result has this set's elements and the stream's elements, with this
   * set's comparator and balancing. This set does not change. Collecting m elements takes O(m log
   * m), plus the time of {@link #union}.
   *
   * <pre>{@code
   * var descending = OrderedSet.copyOf(List.of(2), Comparator.reverseOrder());
   * System.out.println(Stream.of(1, 3).collect(descending.collector())); // [3, 2, 1]
   * }</pre>
   */
  public Collector<E, ?, OrderedSet<E>> collector() {
    Collector<E, ?, OrderedMap<E, @Nullable Object>> toKeys =
        map.clear().collector(element -> element, element -> null);
    return Collectors.collectingAndThen(toKeys, keys -> union(over(keys)));
  }

  /**
   * Returns a read-only view of this set as a JDK {@link NavigableSet}. Nothing is copied. Takes
   * O(1).
   *
   * <p>The view follows the JDK's contract: its {@code comparator()} is null for natural order, its
   * subsets are views with bounds, and it can equal any {@link java.util.Set}. As with a {@link
   * java.util.TreeSet}, the elements of two equal views need only compare equal. The view's
   * modifying methods throw {@link UnsupportedOperationException}.
   *
   * <pre>{@code
   * var trees = OrderedSet.of("oak", "fir");
   * System.out.println(new ArrayList<>(trees.asSet())); // [fir, oak]
   * System.out.println(trees.asSet().equals(Set.of("fir", "oak"))); // true
   * }</pre>
   */
  public NavigableSet<E> asSet() {
    return new MapView<>(map.tree, this).navigableKeySet();
  }

  /**
   * Returns {@link #asSet} as the property {@code elements}, for Kotlin and for serializers that
   * call getters. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of("oak", "fir").getElements()); // [fir, oak]
   * }</pre>
   */
  public NavigableSet<E> getElements() {
    return asSet();
  }

  /**
   * Returns a copy of this set as a Vavr sorted set with the same comparator. Takes O(n log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of("oak", "fir").toVavr()); // TreeSet(fir, oak)
   * }</pre>
   */
  public io.vavr.collection.SortedSet<E> toVavr() {
    return io.vavr.collection.TreeSet.ofAll(comparator(), this);
  }

  /**
   * Returns a read-only view of this set as an AVL or red-black tree with one element in each node,
   * for measuring, checking or drawing the tree. Each node has its element as both key and value.
   * Takes O(1).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2, 3).shape().height()); // 2
   * }</pre>
   */
  public TreeShape<E, E> shape() {
    return NodeView.<E, @Nullable Object, E>ofBalanced(
        map.tree, map.joiner.balancer(), (element, ignored) -> element);
  }

  /**
   * Returns whether {@code other} is an {@code OrderedSet} with the same elements, whatever its
   * comparator or balancing. Elements are compared with {@code equals}, not with the comparator. An
   * {@code OrderedSet} never equals a {@link java.util.Set}; compare {@link #asSet} instead.
   *
   * <p>Takes O(n) at most. Subtrees that the two sets share are skipped, so comparing this set with
   * a set derived from it by d edits takes O(d log n).
   *
   * <pre>{@code
   * System.out.println(OrderedSet.of(1, 2).equals(OrderedSet.of(2, 1))); // true
   * System.out.println(OrderedSet.of(1, 2).equals(Set.of(1, 2))); // false
   * }</pre>
   */
  @Override
  @SuppressWarnings("unchecked") // Elements are only asked whether they are equal.
  public boolean equals(@Nullable Object other) {
    return other instanceof OrderedSet<?> set
        && Diff.haveEqualEntries(map.tree, ((OrderedSet<E>) set).map.tree, (ours, theirs) -> true);
  }

  /**
   * Returns the sum of the elements' hash codes, as {@link java.util.Set#hashCode} does. Takes
   * O(n).
   */
  @Override
  public int hashCode() {
    return asSet().hashCode();
  }

  /** Returns the elements in ascending order, in the form {@code [a, b]}. Takes O(n). */
  @Override
  public String toString() {
    return asSet().toString();
  }

  private OrderedSet<E> with(OrderedMap<E, @Nullable Object> newMap) {
    return isSame(newMap, map) ? this : new OrderedSet<>(newMap, holdsValues);
  }

  private OrderedMap<E, @Nullable Object> mapIn(OrderedSet<E> other) {
    return requireNonNull(other, "The other set must not be null").map;
  }

  private OrderedSet<E> withoutValues() {
    return over(map.withRoot(ValueMapping.withoutValues(map.tree.root)));
  }

  @JsonValue
  @BoundToProperty
  private ListToWrite<E> toJson() {
    return ListToWrite.from(this);
  }

  @FromJson
  private static <E> OrderedSet<E> fromJson(
      ParsedList<E> elements, @Nullable OrderedSet<E> template) {
    return (template == null ? OrderedSet.<E>avl() : template).addAll(elements);
  }

  static <E> OrderedSet<E> from(Contents.Keys<E> parts) {
    return over(OrderedMap.over(parts.tree(), parts.joiner()));
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(SerialForm.Kind.ORDERED_SET, new Contents.Keys<>(map.joiner, map.tree));
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
