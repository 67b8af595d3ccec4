package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.arguments.Changes;
import dev.bristlecone.internal.arguments.Decisions;
import dev.bristlecone.internal.arguments.IntendedKeys;
import dev.bristlecone.internal.arguments.MapInternals;
import dev.bristlecone.internal.balanced.Balancer;
import dev.bristlecone.internal.balanced.Batch;
import dev.bristlecone.internal.balanced.Choice;
import dev.bristlecone.internal.balanced.Combination;
import dev.bristlecone.internal.balanced.Edits;
import dev.bristlecone.internal.balanced.Filtering;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.balanced.Operation;
import dev.bristlecone.internal.balanced.Patches;
import dev.bristlecone.internal.balanced.Rekeying;
import dev.bristlecone.internal.balanced.Replay;
import dev.bristlecone.internal.balanced.Slices;
import dev.bristlecone.internal.balanced.ValueMapping;
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ParsedMap;
import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.order.SourceOrders;
import dev.bristlecone.internal.serial.Contents;
import dev.bristlecone.internal.summary.Summaries;
import dev.bristlecone.internal.summary.Summarizer;
import dev.bristlecone.internal.tree.Bisection;
import dev.bristlecone.internal.tree.MapTree;
import dev.bristlecone.internal.tree.Tree;
import dev.bristlecone.internal.view.NodeView;
import dev.bristlecone.internal.view.ViewSource;
import dev.bristlecone.shape.TreeShape;
import io.vavr.control.Option;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map, sorted by key. The map is <em>persistent</em>: a method such as {@link #put}
 * leaves this map unchanged and returns a new map, called a <em>version</em>, so you must use the
 * result. The new version copies one path of the underlying tree and shares the rest, which makes
 * old versions cheap to keep.
 *
 * <pre>{@code
 * var before = OrderedMap.of("fig", 3, "yam", 2);
 * var after = before.put("nut", 5).remove("yam");
 * System.out.println(before); // {fig=3, yam=2}
 * System.out.println(after); // {fig=3, nut=5}
 * System.out.println(after.floorKey("kiwi")); // fig
 * }</pre>
 *
 * <p>Lookups and iteration are inherited from {@link ReadableMap}. This class does not implement
 * {@link Map}; call {@link #asMap} for a read-only view that does. Keys must not be null, but
 * values may be. The {@linkplain dev.bristlecone package documentation} has the rules that all the
 * collections follow, and defines the n, m and d in costs.
 *
 * <h2>Order and balancing</h2>
 *
 * <p>Keys are sorted in their natural order, or by a comparator that you supply when you create the
 * map. Any comparator works, but those listed in {@link Orders} make searches faster.
 *
 * <p>A map's {@linkplain Balancing balancing} is the kind of tree that holds its entries: AVL or
 * red-black. Both have the same behaviour and the same big-O costs. A new map uses an AVL tree
 * unless you start from {@link #redBlack()}.
 *
 * <h2>Defaults</h2>
 *
 * <p>A map may have a <em>default</em>, which stands in for the value of an absent key. The default
 * is either a {@linkplain #withDefaultValue fixed value} or a {@linkplain #withDefaultProc default
 * proc}, which is a function that computes a value from the map and the key. Setting one replaces
 * the other. Only {@link #get}, {@link #getValue}, {@link #valuesAt}, {@link #dig}, {@link
 * #defaultFor}, {@link #asFunction}, {@link #update} and {@link Builder#get} use the default. A
 * lookup never stores it.
 *
 * <p>A map that is derived from this one keeps the comparator, balancing and default, even if it is
 * empty. The exceptions are the methods that can change the key or value type: {@link #mapValues},
 * {@link #mapValuesNotNull}, {@code mapKeys}, {@link #invert} and the three joins return a map with
 * no default, and {@code mapKeys} and {@code invert} take a new comparator.
 *
 * <h2>Changing a value</h2>
 *
 * <p>{@link #merge(Object, Object, BiFunction) merge} at a key, {@link #compute}, {@link
 * #computeIfAbsent} and {@link #computeIfPresent} work like the methods of {@link Map}, but return
 * the new map. They treat a null value as absent. Use {@link #alter} to distinguish a null value
 * from an absent key, and {@link #update} to start from the default.
 *
 * <p>To make many changes, use {@link #edit}, a {@link Builder}, {@link #putAll(Map) putAll} or a
 * {@linkplain #collector collector}. They avoid creating the versions in between, which saves the
 * most time when you build a new map or change a large share of its keys.
 *
 * <h2>Combining two maps</h2>
 *
 * <table class="striped">
 * <caption>Methods that combine map a with map b</caption>
 * <tr><th>Method<th>Keys of the result<th>Calls its function for<th>A null from the function
 * <tr><td>{@link #merge(OrderedMap, Resolver) merge}<td>in either<td>keys in both<td>is stored
 * <tr><td>{@link #intersect(OrderedMap, Resolver) intersect}<td>in both
 *     <td>keys in both<td>is stored
 * <tr><td>{@link #subtract}<td>only in a<td>(no function)<td>(no function)
 * <tr><td>{@link #innerJoin}<td>in both<td>keys in both<td>omits the key
 * <tr><td>{@link #leftJoin}<td>in a<td>keys in a<td>omits the key
 * <tr><td>{@link #outerJoin}<td>in either<td>keys in either<td>omits the key
 * <tr><td>{@link #computeAll}<td>in either<td>keys in b<td>removes the key
 * <tr><td>{@link #mergeDifferences}<td>in either<td>keys at which a and b differ
 *     <td>removes the key
 * </table>
 *
 * <p>Only {@code mergeDifferences} skips the entries that are the same in both maps. The other
 * methods with a function take linear time even for two versions that are one edit apart. Whichever
 * method you use, a result in which only a few entries have changed reuses the existing nodes for
 * the rest.
 *
 * <p>The result has the comparator and balancing of the map whose method you call. The stated costs
 * assume that the two maps have the same balancing and equal comparators. Otherwise the argument
 * may first be copied in O(m), or sorted in O(m log m). If several keys of the argument are equal
 * in this map's order, the value of the last one is used, unless the method says otherwise.
 *
 * <h2>Slices</h2>
 *
 * <p>{@code subMap}, {@code headMap}, {@code tailMap}, {@link #take} and similar methods take O(log
 * n), however many entries they select. Each returns an ordinary map, to which you can add any key.
 * In contrast, a sub-map of {@link #asMap} is a view with bounds, as in the JDK.
 *
 * <h2>Comparing versions</h2>
 *
 * <p>{@link #diff}, {@link #equals}, {@link #isSubmapOf}, {@link #mergeDifferences}, {@link
 * #allDifferences}, {@link #mergeThreeWay} and {@link #replay} skip the subtrees that two versions
 * share, even where rebalancing has moved those subtrees. So do {@link #merge(OrderedMap) merge},
 * {@link #intersect(OrderedMap) intersect} and {@link #subtract} without a function. All of these
 * take O(d log n) for versions that are d edits apart.
 *
 * <p>Two maps are equal if their keys and values are equal according to {@code equals}, whatever
 * their comparators, balancing and defaults. An {@code OrderedMap} can equal a {@link PlainMap},
 * but never a {@link Map}.
 *
 * <h2>Threads</h2>
 *
 * <p>Any number of threads may use a map without a lock. The fields of a map and of its tree are
 * final, so you may pass a map to another thread by any means, even through a field that is not
 * volatile. Keys and values are not copied, so mutable ones need their own synchronization. For a
 * mutable map that threads share, see {@link ConcurrentOrderedMap}.
 *
 * <h2>Serialization</h2>
 *
 * <p>A map is serializable if its keys, values, comparator and default are. Java serialization
 * stores all of those, and the balancing. Jackson stores only the entries. See {@code
 * docs/stored-data.md}.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class OrderedMap<K, V extends @Nullable Object>
    implements ReadableMap<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  static {
    MapInternals.register(
        new MapInternals() {
          @Override
          public <J, W extends @Nullable Object> OrderedMap<J, W> replay(
              OrderedMap<J, W> current,
              OrderedMap<J, W> from,
              OrderedMap<J, W> to,
              Replay.ValueRule<J> onConflict) {
            return current.withTree(current.replayOf(from, to).entries(onConflict));
          }
        });
  }

  @SuppressWarnings({"serial", "unused"})
  private final Collection<Object> guard = FieldGuard.INSTANCE;

  final transient MapTree<K, V, Fallback<K, V>> tree;
  final transient Joiner joiner;

  private OrderedMap() {
    throw FieldGuard.notSupported();
  }

  private OrderedMap(Tree<K, V> tree, Joiner joiner, Fallback<K, V> fallback) {
    this(MapTree.of(tree, fallback), joiner);
  }

  private OrderedMap(MapTree<K, V, Fallback<K, V>> tree, Joiner joiner) {
    this.tree = tree;
    this.joiner = joiner;
  }

  static <K, V extends @Nullable Object> OrderedMap<K, V> empty(KeyOrder<K> order, Joiner joiner) {
    return over(Tree.<K, V>empty(order), joiner);
  }

  /** Wraps a tree that the joiner has balanced in a map with no default. */
  static <K, V extends @Nullable Object> OrderedMap<K, V> over(Tree<K, V> tree, Joiner joiner) {
    return new OrderedMap<>(tree, joiner, Fallback.<K, V>none());
  }

  /** Returns an AVL copy of an unbalanced tree, as a map with no default. */
  static <K, V extends @Nullable Object> OrderedMap<K, V> balanced(Tree<K, V> tree) {
    return over(Rekeying.copy(Joiner.AVL, tree.order, tree), Joiner.AVL);
  }

  /**
   * Returns an empty map whose keys are sorted in natural order. Unlike {@link #of()} and {@link
   * #avl()}, this method compiles only if the key type is {@link Comparable}. The map uses an AVL
   * tree. Takes O(1).
   *
   * <pre>{@code
   * OrderedMap<String, Integer> none = OrderedMap.empty();
   * System.out.println(none.put("yam", 2).put("fig", 3)); // {fig=3, yam=2}
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K extends Comparable<? super K>, V extends @Nullable Object>
      OrderedMap<K, V> empty() {
    return avl();
  }

  /**
   * Returns an empty map whose keys are sorted by the comparator. The map uses an AVL tree. Takes
   * O(1).
   *
   * <pre>{@code
   * OrderedMap<String, Integer> caseInsensitive = OrderedMap.empty(String.CASE_INSENSITIVE_ORDER);
   * System.out.println(caseInsensitive.put("Fig", 3).put("FIG", 4)); // {Fig=4}
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> empty(
      Comparator<? super K> comparator) {
    return OrderedMap.<K, V>avl(comparator);
  }

  /**
   * Returns an empty map that uses an AVL tree and sorts its keys in natural order. Unlike with
   * {@link #empty()}, the compiler does not check that the keys are {@link Comparable}; adding a
   * key that is not throws {@link ClassCastException}. Takes O(1).
   *
   * <pre>{@code
   * OrderedMap<String, Integer> none = OrderedMap.avl();
   * System.out.println(none.balancing()); // AVL
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> avl() {
    return empty(KeyOrder.<K>natural(), Joiner.AVL);
  }

  /**
   * Returns an empty map that uses an AVL tree and sorts its keys by the comparator. This is the
   * same as {@link #empty(Comparator)}. Takes O(1).
   *
   * <pre>{@code
   * OrderedMap<Integer, String> descending = OrderedMap.avl(Comparator.reverseOrder());
   * System.out.println(descending.put(1, "a").put(2, "b")); // {2=b, 1=a}
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> avl(
      Comparator<? super K> comparator) {
    return empty(KeyOrder.<K>of(comparator), Joiner.AVL);
  }

  /**
   * Returns an empty map that uses a red-black tree and sorts its keys in natural order. Adding a
   * key that is not {@link Comparable} throws {@link ClassCastException}. Takes O(1).
   *
   * <pre>{@code
   * OrderedMap<String, Integer> none = OrderedMap.redBlack();
   * System.out.println(none.put("fig", 3).balancing()); // RED_BLACK
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> redBlack() {
    return empty(KeyOrder.<K>natural(), Joiner.RED_BLACK);
  }

  /**
   * Returns an empty map that uses a red-black tree and sorts its keys by the comparator. Takes
   * O(1).
   *
   * <pre>{@code
   * OrderedMap<Integer, String> descending = OrderedMap.redBlack(Comparator.reverseOrder());
   * System.out.println(descending.put(1, "a").put(2, "b")); // {2=b, 1=a}
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> redBlack(
      Comparator<? super K> comparator) {
    return empty(KeyOrder.<K>of(comparator), Joiner.RED_BLACK);
  }

  /**
   * Returns an empty map that sorts its keys in natural order. This is the same as {@link #avl()}.
   * Takes O(1).
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of() {
    return avl();
  }

  /**
   * Returns a map of one entry. The map sorts its keys in natural order and uses an AVL tree. Takes
   * O(1).
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   * @throws ClassCastException if the key is not {@link Comparable}. This includes the mistaken
   *     Kotlin call {@code of("a" to 1, "b" to 2)}, which passes one pair as the key and the other
   *     as the value.
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of(K key, V value) {
    return OrderedMap.<K, V>avl().put(IntendedKeys.requireNotPair(key, value), value);
  }

  /**
   * Returns a map of two keys and their values. The map sorts its keys in natural order and uses an
   * AVL tree. Unlike in {@code Map.of}, values may be null, and a repeated key is allowed: its last
   * value is kept. Takes O(1).
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of(K k1, V v1, K k2, V v2) {
    return OrderedMap.<K, V>of(k1, v1).put(k2, v2);
  }

  /**
   * Returns a map of three keys and their values. The map sorts its keys in natural order and uses
   * an AVL tree. Unlike in {@code Map.of}, values may be null, and a repeated key is allowed: its
   * last value is kept. Takes O(1).
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3) {
    return OrderedMap.<K, V>of(k1, v1, k2, v2).put(k3, v3);
  }

  /**
   * Returns a map of four keys and their values. The map sorts its keys in natural order and uses
   * an AVL tree. Unlike in {@code Map.of}, values may be null, and a repeated key is allowed: its
   * last value is kept. Takes O(1).
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return OrderedMap.<K, V>of(k1, v1, k2, v2, k3, v3).put(k4, v4);
  }

  /**
   * Returns a map of five keys and their values. The map sorts its keys in natural order and uses
   * an AVL tree. Unlike in {@code Map.of}, values may be null, and a repeated key is allowed: its
   * last value is kept. Takes O(1).
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return OrderedMap.<K, V>of(k1, v1, k2, v2, k3, v3, k4, v4).put(k5, v5);
  }

  /**
   * Returns a map with the entries of a JDK map. If the source is a {@link SortedMap}, the result
   * has the same comparator; otherwise the result is in natural order. The result uses an AVL tree.
   * Takes O(m) if the source iterates in the order of the result, and otherwise O(m log m). If the
   * source is the {@link #asMap} view of an AVL map, the result shares that map's tree, in O(1).
   *
   * <pre>{@code
   * var source = new TreeMap<Integer, String>(Comparator.reverseOrder());
   * source.putAll(Map.of(1, "a", 2, "b"));
   * System.out.println(OrderedMap.copyOf(source)); // {2=b, 1=a}
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> copyOf(
      Map<? extends K, ? extends V> source) {
    return OrderedMap.<K, V>empty(SourceOrders.<K>ofKeys(source), Joiner.AVL).putAll(source);
  }

  /**
   * Returns a map with the entries of a JDK map, sorted by the comparator. If several keys of the
   * source compare equal, the result has the first of those keys with the value of the last, in the
   * source's iteration order. The result uses an AVL tree. Takes O(m) if the source iterates in the
   * comparator's order, and otherwise O(m log m).
   *
   * <pre>{@code
   * var source = Map.of("fig", 3, "Yam", 2);
   * System.out.println(OrderedMap.copyOf(source, String.CASE_INSENSITIVE_ORDER)); // {fig=3, Yam=2}
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> copyOf(
      Map<? extends K, ? extends V> source, Comparator<? super K> comparator) {
    return OrderedMap.<K, V>avl(comparator).putAll(source);
  }

  /**
   * Returns a map with the entries of a Vavr map. If the source is a sorted map, the result has the
   * same order; otherwise the result is in natural order. The result uses an AVL tree. Takes O(m)
   * for a sorted source, and otherwise O(m log m).
   *
   * <pre>{@code
   * var source = io.vavr.collection.HashMap.of("yam", 2, "fig", 3);
   * System.out.println(OrderedMap.fromVavr(source)); // {fig=3, yam=2}
   * }</pre>
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   * @see #toVavr
   */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> fromVavr(
      io.vavr.collection.Map<? extends K, ? extends V> source) {
    return OrderedMap.<K, V>empty(SourceOrders.<K>ofKeys(source), Joiner.AVL)
        .edit(builder -> source.forEach(builder::put));
  }

  /**
   * Returns a collector that gathers a stream into a map in natural order, on an AVL tree. Unlike
   * {@link java.util.stream.Collectors#toMap(Function, Function) Collectors.toMap}, the collector
   * accepts null values and repeated keys: the last value of a key is kept. For another order, use
   * {@link #collector}. Collecting m elements takes O(m) if their keys ascend, and otherwise O(m
   * log m).
   *
   * <pre>{@code
   * var words = Stream.of("pine", "fir", "oak");
   * var byLength = words.collect(OrderedMap.toOrderedMap(String::length, word -> word));
   * System.out.println(byLength); // {3=oak, 4=pine}
   * }</pre>
   *
   * @param <T> the type of the stream's elements
   * @param <K> the type of the keys
   * @param <V> the type of the values
   * @param key returns the key for an element
   * @param value returns the value for an element
   */
  public static <
          T extends @Nullable Object, K extends Comparable<? super K>, V extends @Nullable Object>
      Collector<T, ?, OrderedMap<K, V>> toOrderedMap(
          Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    return Collecting.<T, K, V>lastWins(OrderedMap.<K, V>avl(), key, value);
  }

  /**
   * Returns a collector that gathers a stream into a map and merges the values of a repeated key.
   * The map is in natural order and uses an AVL tree. Collecting m elements takes O(m log m).
   *
   * <pre>{@code
   * var words = Stream.of("to", "be", "or", "to");
   * var counts = words.collect(OrderedMap.toOrderedMap(word -> word, word -> 1, Integer::sum));
   * System.out.println(counts); // {be=1, or=1, to=2}
   * }</pre>
   *
   * @param <T> the type of the stream's elements
   * @param <K> the type of the keys
   * @param <V> the type of the values
   * @param key returns the key for an element
   * @param value returns the value for an element
   * @param merger receives a key's value so far and its next value, and returns the merged value.
   *     Unlike in {@code Collectors.toMap}, null is an ordinary value: the merger may receive null,
   *     and a null result is stored.
   */
  public static <
          T extends @Nullable Object, K extends Comparable<? super K>, V extends @Nullable Object>
      Collector<T, ?, OrderedMap<K, V>> toOrderedMap(
          Function<? super T, ? extends K> key,
          Function<? super T, ? extends V> value,
          BinaryOperator<V> merger) {
    return Collecting.<T, K, V>merging(key, value, merger);
  }

  /**
   * Returns a collector that groups a stream's elements by key, and reduces each group with another
   * collector. The resulting map is in natural order and uses an AVL tree. Collecting m elements
   * takes O(m log m).
   *
   * <pre>{@code
   * var words = Stream.of("fir", "pine", "oak");
   * var byLength = words.collect(OrderedMap.groupingBy(String::length, Collectors.toList()));
   * System.out.println(byLength); // {3=[fir, oak], 4=[pine]}
   * }</pre>
   *
   * @param <T> the type of the stream's elements
   * @param <K> the type of the keys
   * @param <V> the type of the values
   * @param classifier returns the key for an element
   * @param downstream collects the elements that have the same key into that key's value
   */
  public static <
          T extends @Nullable Object, K extends Comparable<? super K>, V extends @Nullable Object>
      Collector<T, ?, OrderedMap<K, V>> groupingBy(
          Function<? super T, ? extends K> classifier, Collector<? super T, ?, V> downstream) {
    return Collecting.grouping(classifier, downstream);
  }

  /**
   * Returns the kind of tree that holds this map's entries: AVL or red-black. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("fig", 3).balancing()); // AVL
   * }</pre>
   */
  public Balancing balancing() {
    return joiner.balancer().equals(Balancer.AVL) ? Balancing.AVL : Balancing.RED_BLACK;
  }

  /**
   * Returns a map with the same entries, in which {@link #get} returns the given value for any
   * absent key. The value, which may be null, replaces any previous default value or default proc.
   * The {@linkplain OrderedMap class documentation} lists the methods that use the default. Takes
   * O(1).
   *
   * <pre>{@code
   * var stock = OrderedMap.of("fig", 3).withDefaultValue(0);
   * System.out.println(stock.get("yam")); // 0
   * System.out.println(stock.containsKey("yam")); // false
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> withDefaultValue(V value) {
    return withFallback(tree.attachment.withValue(value));
  }

  /**
   * Returns a map with the same entries, in which {@link #get} calls a function to compute the
   * value for an absent key. The function, called the <em>default proc</em>, replaces any previous
   * default. A lookup does not store or cache its result. The {@linkplain OrderedMap class
   * documentation} lists the methods that use the default. Takes O(1).
   *
   * <pre>{@code
   * var rates = OrderedMap.of(0, "low", 100, "high")
   *     .withDefaultProc((map, key) -> map.floorEntry(key).getValue());
   * System.out.println(rates.get(70)); // low
   * System.out.println(rates.put(50, "medium").get(70)); // medium
   * }</pre>
   *
   * @param proc receives the map on which the lookup was called, which may be a later version than
   *     this one, and the absent key
   */
  @CheckReturnValue
  public OrderedMap<K, V> withDefaultProc(
      BiFunction<? super ReadableMap<K, V>, ? super K, ? extends V> proc) {
    return withFallback(tree.attachment.withProc(proc));
  }

  /**
   * Returns a map with the same entries and no default, so that {@link #get} returns null for an
   * absent key. Takes O(1).
   *
   * <pre>{@code
   * var stock = OrderedMap.of("fig", 3).withDefaultValue(0);
   * System.out.println(stock.withoutDefault().get("yam")); // null
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> withoutDefault() {
    return withFallback(Fallback.<K, V>none());
  }

  /**
   * Returns a map in which the key has the given value, and all other entries are as in this map.
   * If this map already has a key that compares equal, that key object is kept and only its value
   * is replaced. Returns this map if the key already has the same value object. Takes O(log n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3);
   * System.out.println(prices.put("yam", 2)); // {fig=3, yam=2}
   * System.out.println(prices); // {fig=3}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> put(K key, V value) {
    return withTree(Edits.put(joiner, tree, key, value));
  }

  /**
   * Returns a map with the entry added, or this map if the key is already present. Unlike in {@link
   * Map#putIfAbsent}, a key whose value is null counts as present. Takes O(log n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3);
   * System.out.println(prices.putIfAbsent("fig", 9).putIfAbsent("yam", 2)); // {fig=3, yam=2}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> putIfAbsent(K key, V value) {
    return decide(key, Decisions.putIfAbsent(value));
  }

  /**
   * Returns a map with all the entries of a JDK map added, as if by calling {@link #put} for each
   * in iteration order. Takes O(m log(n/m + 1)), plus O(m) if the input is already in this map's
   * order, or O(m log m) if it is not. If the argument is an ascending view of an {@code
   * OrderedMap}, this has the cost of {@link #merge(OrderedMap)}.
   */
  @CheckReturnValue
  @SuppressWarnings("unchecked") // An immutable map is safe to read at wider types.
  public OrderedMap<K, V> putAll(Map<? extends K, ? extends V> entries) {
    ViewSource view = ViewSource.of(entries);
    return view != null && view.collection() instanceof OrderedMap<?, ?> map
        ? merge((OrderedMap<K, V>) map.range(view.from(), view.to()))
        : edit(builder -> builder.putAll(entries));
  }

  /**
   * Returns a map with all the given entries added, as if by calling {@link #put} for each in
   * iteration order. If a key is repeated, its last value is kept. Takes O(m log(n/m + 1)), plus
   * O(m) if the input is already in this map's order, or O(m log m) if it is not. If the argument
   * is an {@code OrderedMap}, this is the same as {@link #merge(OrderedMap)}.
   *
   * <pre>{@code
   * var entries = List.of(Map.entry("yam", 2), Map.entry("fig", 4));
   * System.out.println(OrderedMap.of("fig", 3).putAll(entries)); // {fig=4, yam=2}
   * }</pre>
   */
  @CheckReturnValue
  @SuppressWarnings("unchecked") // An immutable map is safe to read at wider types.
  public OrderedMap<K, V> putAll(Iterable<? extends Entry<? extends K, ? extends V>> entries) {
    return entries instanceof OrderedMap<?, ?> map
        ? merge((OrderedMap<K, V>) map)
        : edit(builder -> builder.putAll(entries));
  }

  /**
   * Returns a map with many changes applied as one update. Calls the function once with a {@link
   * Builder} that starts with this map's entries, and then builds the result. Returns this map if
   * the changes cancel out, leaving the same key and value objects. {@link Builder} describes the
   * costs. In Kotlin, write {@code map.edit { it[k] = v }}.
   *
   * <pre>{@code
   * var stock = OrderedMap.of("fir", 2).edit(builder -> {
   *   builder.put("oak", 5).put("ash", 1);
   *   builder.merge("fir", builder.get("oak"), Integer::sum).remove("oak");
   * });
   * System.out.println(stock); // {ash=1, fir=7}
   * }</pre>
   *
   * @param changes makes the changes by calling the builder's methods
   */
  @CheckReturnValue
  public OrderedMap<K, V> edit(Consumer<? super Builder<K, V>> changes) {
    Builder<K, V> builder = toBuilder();
    changes.accept(builder);
    return builder.buildOr(this);
  }

  /**
   * Returns a map in which the given value is merged with the key's current value, as in {@link
   * Map#merge}. If the key is absent or its value is null, the given value is stored and the
   * function is not called. Ignores this map's default. Takes O(log n).
   *
   * <p><b>If the function returns null, the key is removed.</b> This differs from {@linkplain
   * #merge(OrderedMap, Resolver) merging two maps}, which stores a null result. To merge many keys
   * and remove some of them, use {@link #computeAll}.
   *
   * <pre>{@code
   * var counts = OrderedMap.of("be", 1);
   * System.out.println(counts.merge("be", 1, Integer::sum)); // {be=2}
   * System.out.println(counts.merge("to", 1, Integer::sum)); // {be=1, to=1}
   * System.out.println(counts.merge("be", 1, (current, given) -> null)); // {}
   * }</pre>
   *
   * @param function receives the current value and the given value, and returns the new value, or
   *     null to remove the key
   * @throws NullPointerException if the given value is null
   */
  @CheckReturnValue
  public OrderedMap<K, V> merge(
      K key,
      @NonNull V value,
      BiFunction<? super @NonNull V, ? super @NonNull V, ? extends @Nullable V> function) {
    return decide(key, Decisions.<V>merge(value, function));
  }

  /**
   * Returns a map in which the key's value is computed from its current value, as in {@link
   * Map#compute}. Ignores this map's default. Takes O(log n).
   *
   * @param function receives the key and its current value, or null if the key is absent. It
   *     returns the new value, or null to remove the key.
   * @see #alter
   */
  @CheckReturnValue
  public OrderedMap<K, V> compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return decide(key, Decisions.<K, V>compute(key, function));
  }

  /**
   * Returns a map with a computed value for the key if the key is absent or its value is null, as
   * in {@link Map#computeIfAbsent}. Otherwise returns this map without calling the function.
   * Ignores this map's default. Takes O(log n).
   *
   * @param function receives the key, and returns the value to store, or null to change nothing
   */
  @CheckReturnValue
  public OrderedMap<K, V> computeIfAbsent(
      K key, Function<? super K, ? extends @Nullable V> function) {
    return decide(key, Decisions.<K>computeIfAbsent(key, function));
  }

  /**
   * Returns a map in which the key's value is recomputed if the key has a non-null value, as in
   * {@link Map#computeIfPresent}. Otherwise returns this map without calling the function. Ignores
   * this map's default. Takes O(log n).
   *
   * @param function receives the key and its current value, and returns the new value, or null to
   *     remove the key
   */
  @CheckReturnValue
  public OrderedMap<K, V> computeIfPresent(
      K key, BiFunction<? super K, ? super @NonNull V, ? extends @Nullable V> function) {
    return decide(key, Decisions.<K, V>computeIfPresent(key, function));
  }

  /**
   * Returns a map in which the key's value is replaced by the result of a function. If the key is
   * absent, the function receives this map's {@linkplain #withDefaultValue default}, and its result
   * is added. Takes O(log n).
   *
   * <p><b>If the key is absent and this map has no default, returns this map</b> without calling
   * the function. To add the key in that case, use {@link #compute}.
   *
   * <pre>{@code
   * var counts = OrderedMap.of("be", 1);
   * System.out.println(counts.update("be", n -> n + 1)); // {be=2}
   * System.out.println(counts.update("to", n -> n + 1)); // {be=1}
   * System.out.println(counts.withDefaultValue(0).update("to", n -> n + 1)); // {be=1, to=1}
   * }</pre>
   *
   * @param change receives the current value or the default, and returns the new value. A null
   *     result is stored, and does not remove the key.
   */
  @CheckReturnValue
  public OrderedMap<K, V> update(K key, UnaryOperator<V> change) {
    return decide(key, found -> tree.attachment.updated(found, this, key, change));
  }

  /**
   * Returns a map in which one key is added, changed or removed, as a function decides. The
   * function receives and returns an {@link Option}, so unlike {@link #compute} it can distinguish
   * a null value from an absent key. Ignores this map's default. Takes O(log n).
   *
   * <pre>{@code
   * var stock = OrderedMap.of("fig", 1);
   * System.out.println(stock.alter("yam", old -> Option.some(old.getOrElse(5)))); // {fig=1, yam=5}
   * System.out.println(stock.alter("fig", old -> Option.some(null))); // {fig=null}
   * System.out.println(stock.alter("fig", old -> Option.none())); // {}
   * }</pre>
   *
   * @param change receives {@code Some(value)}, or {@code None} if the key is absent. It returns
   *     {@code Some(value)} to store a value, or {@code None} to remove the key.
   */
  @CheckReturnValue
  public OrderedMap<K, V> alter(
      K key, Function<? super Option<V>, ? extends Option<? extends V>> change) {
    return decide(key, found -> Changes.fromOption(change.apply(Changes.<V>toOption(found))));
  }

  /** Returns a map without the key, or this map if the key is absent. Takes O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> remove(K key) {
    return withTree(Edits.remove(joiner, tree, key));
  }

  /**
   * Returns a map without the given keys. Keys that are absent are ignored. Takes O(m log(n/m +
   * 1)), after O(m) to read keys that are in this map's order, or O(m log m) to sort any others.
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "nut", 5, "yam", 2);
   * System.out.println(prices.removeAll(List.of("yam", "fig", "kiwi"))); // {nut=5}
   * }</pre>
   *
   * @see #subtract
   */
  @CheckReturnValue
  public OrderedMap<K, V> removeAll(Iterable<? extends K> keys) {
    return subtract(mapOfKeys(keys));
  }

  /**
   * Returns a map of the entries whose keys are among the given keys. Takes O(m log(n/m + 1)),
   * after O(m) to read keys that are in this map's order, or O(m log m) to sort any others.
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "nut", 5, "yam", 2);
   * System.out.println(prices.retainAll(List.of("yam", "fig", "kiwi"))); // {fig=3, yam=2}
   * }</pre>
   *
   * @see #intersect(OrderedMap)
   */
  @CheckReturnValue
  public OrderedMap<K, V> retainAll(Iterable<? extends K> keys) {
    return intersect(mapOfKeys(keys));
  }

  /**
   * Returns a map without the entry that has the least key, or this map if it is empty. Takes O(log
   * n).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of(1, "a", 2, "b").removeFirst()); // {2=b}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> removeFirst() {
    return withRoot(Edits.removeEnd(joiner, tree.root, true));
  }

  /**
   * Returns a map without the entry that has the greatest key, or this map if it is empty. Takes
   * O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of(1, "a", 2, "b").removeLast()); // {1=a}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> removeLast() {
    return withRoot(Edits.removeEnd(joiner, tree.root, false));
  }

  /**
   * Returns an empty map with this map's comparator, balancing and default. This map is unchanged.
   * Takes O(1).
   */
  @CheckReturnValue
  public OrderedMap<K, V> clear() {
    return withRoot(Block.<K, V>empty());
  }

  /**
   * Returns the union of two maps. If a key is in both, the result has the value from {@code
   * other}. Takes O(m log(n/m + 1)).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * var offers = OrderedMap.of("fig", 1, "nut", 4);
   * System.out.println(prices.merge(offers)); // {fig=1, nut=4, yam=2}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> merge(OrderedMap<K, ? extends V> other) {
    return withTree(and(other).apply(Operation.UNION, Choice.<K, V>theirs()));
  }

  /**
   * Returns the union of two maps, and calls the resolver to choose the value of each key that is
   * in both. The resolver is called even if the two values are equal or null. Takes O(m log(n/m +
   * 1)), which is linear for two versions of one map. To visit only the keys at which two versions
   * differ, use {@link #mergeDifferences}.
   *
   * <p><b>If the resolver returns null, null is stored as the key's value.</b> This differs from
   * {@linkplain #merge(Object, Object, BiFunction) merging at one key}, where a null result removes
   * the key. To remove keys while combining two maps, use {@link #computeAll}.
   *
   * <pre>{@code
   * var shop = OrderedMap.of("fig", 3, "yam", 2);
   * var van = OrderedMap.of("fig", 1, "nut", 4);
   * System.out.println(shop.merge(van, (item, a, b) -> a + b)); // {fig=4, nut=4, yam=2}
   * System.out.println(shop.merge(van, (item, a, b) -> null)); // {fig=null, nut=4, yam=2}
   * }</pre>
   *
   * <p>If {@code other} has a different comparator, and several of its keys are equal in this map's
   * order, the resolver combines each of their values with the value so far.
   *
   * @param resolver receives the key, this map's value and the value in {@code other}, and returns
   *     the value to store
   */
  @CheckReturnValue
  public OrderedMap<K, V> merge(OrderedMap<K, ? extends V> other, Resolver<? super K, V> resolver) {
    return resolve(Operation.UNION, other, resolver);
  }

  /**
   * Returns the entries of this map whose keys are also in {@code other}. The values of {@code
   * other} are ignored, and may be of any type. Takes O(m log(n/m + 1)).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * var origins = OrderedMap.of("fig", "Izmir", "nut", "Kent");
   * System.out.println(prices.intersect(origins)); // {fig=3}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> intersect(OrderedMap<K, ?> other) {
    return combineKeys(Operation.INTERSECTION, other);
  }

  /**
   * Returns a map of the keys that are in both maps, and calls the resolver to choose the value of
   * each. Takes O(m log(n/m + 1)), which is linear for two versions of one map. To visit only the
   * keys at which two versions differ, use {@link #mergeDifferences}.
   *
   * <p><b>If the resolver returns null, null is stored as the key's value.</b> This differs from
   * {@linkplain #merge(Object, Object, BiFunction) merging at one key}, where a null result removes
   * the key. To drop keys with a null result, use {@link #innerJoin}, or {@link #computeAll}, which
   * also keeps the keys that only this map has.
   *
   * <pre>{@code
   * var wanted = OrderedMap.of("fig", 3, "yam", 2);
   * var stock = OrderedMap.of("fig", 1, "nut", 4);
   * System.out.println(wanted.intersect(stock, (item, a, b) -> Math.min(a, b))); // {fig=1}
   * System.out.println(wanted.intersect(stock, (item, a, b) -> null)); // {fig=null}
   * }</pre>
   *
   * <p>If {@code other} has a different comparator, and several of its keys match one key of this
   * map, the resolver combines each of their values with the value so far.
   *
   * @param resolver receives the key, this map's value and the value in {@code other}, and returns
   *     the value to store
   */
  @CheckReturnValue
  public OrderedMap<K, V> intersect(
      OrderedMap<K, ? extends V> other, Resolver<? super K, V> resolver) {
    return resolve(Operation.INTERSECTION, other, resolver);
  }

  /**
   * Returns the entries of this map whose keys are not in {@code other}. The values of {@code
   * other} are ignored, and may be of any type. Takes O(m log(n/m + 1)).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * var recalled = OrderedMap.of("fig", "mould", "nut", "label");
   * System.out.println(prices.subtract(recalled)); // {yam=2}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> subtract(OrderedMap<K, ?> other) {
    return combineKeys(Operation.DIFFERENCE, other);
  }

  /**
   * Returns a map of the keys that are in both maps, with values that a function computes from both
   * sides. A null result leaves the key out. Takes O(m log(n/m + 1)), where m is the smaller size:
   * joining 10 keys with a million costs about 10 searches, whichever map is the argument. Joining
   * two versions of one map takes linear time.
   *
   * <p>The function is called once for each of those keys, in this map's key order. The result has
   * this map's comparator and balancing, and no default. If {@code other} has a different
   * comparator, it is first sorted in this map's order; if several of its keys are then equal, the
   * value of the last one is used.
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * var sold = OrderedMap.of("fig", 10L, "nut", 4L);
   * System.out.println(prices.innerJoin(sold, (item, price, n) -> price * n)); // {fig=30}
   * }</pre>
   *
   * @param <W> the type of the values of {@code other}
   * @param <R> the type of the values of the result
   * @param function receives the key, this map's value and the value in {@code other}
   */
  @CheckReturnValue
  public <W extends @Nullable Object, R> OrderedMap<K, R> innerJoin(
      OrderedMap<K, W> other,
      JoinFunction<? super K, ? super V, ? super W, ? extends @Nullable R> function) {
    return join(Operation.INTERSECTION, other, function);
  }

  /**
   * Returns a map of this map's keys, with values that a function computes from both maps. A null
   * result leaves the key out. The function is called once for each key of this map, in key order.
   * The result has no default, and a different comparator in {@code other} is handled as in {@link
   * #innerJoin}. Takes O(n), plus at most the cost of {@code innerJoin}.
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * var sold = OrderedMap.of("fig", 10L, "nut", 4L);
   * var takings = prices.leftJoin(sold, (item, price, n) -> n == null ? 0 : price * n);
   * System.out.println(takings); // {fig=30, yam=0}
   * }</pre>
   *
   * @param <W> the type of the values of {@code other}
   * @param <R> the type of the values of the result
   * @param function receives the key, this map's value, and the value in {@code other} or null if
   *     the key is absent there. It cannot distinguish a stored null from an absent key.
   */
  @CheckReturnValue
  public <W extends @Nullable Object, R> OrderedMap<K, R> leftJoin(
      OrderedMap<K, W> other,
      JoinFunction<? super K, ? super V, ? super @Nullable W, ? extends @Nullable R> function) {
    return join(Operation.LEFT_JOIN, other, function);
  }

  /**
   * Returns a map of the keys that are in either map, with values that a function computes from
   * both sides. A null result leaves the key out. The function is called once for each key, in this
   * map's key order. The result has no default, and a different comparator in {@code other} is
   * handled as in {@link #innerJoin}. Takes O(n + m).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * var sold = OrderedMap.of("fig", 10L, "nut", 4L);
   * var report = prices.outerJoin(sold, (item, price, n) -> price + " x " + n);
   * System.out.println(report); // {fig=3 x 10, nut=null x 4, yam=2 x null}
   * }</pre>
   *
   * @param <W> the type of the values of {@code other}
   * @param <R> the type of the values of the result
   * @param function receives the key, this map's value and the value in {@code other}, with null
   *     for a map that does not have the key. It cannot distinguish a stored null from an absent
   *     key.
   */
  @CheckReturnValue
  public <W extends @Nullable Object, R> OrderedMap<K, R> outerJoin(
      OrderedMap<K, W> other,
      JoinFunction<? super K, ? super @Nullable V, ? super @Nullable W, ? extends @Nullable R>
          function) {
    return join(Operation.OUTER_JOIN, other, function);
  }

  /**
   * Returns a map in which each key of {@code other} is added, changed or removed, as if by {@link
   * #compute}. All other entries stay as they are. The result keeps this map's default, and shares
   * every subtree that does not change. Takes O(m) calls of the function, plus at most the cost of
   * {@link #innerJoin}.
   *
   * <p>The function is called once for each key of {@code other}, in this map's key order. If
   * {@code other} has a different comparator, and several of its keys are equal in this map's
   * order, the function is called for each of them, with the value so far.
   *
   * <pre>{@code
   * var stock = OrderedMap.of("fig", 5, "nut", 1, "yam", 2);
   * var sold = OrderedMap.of("fig", 3, "yam", 2);
   * var left = stock.computeAll(sold, (item, had, n) -> had > n ? had - n : null);
   * System.out.println(left); // {fig=2, nut=1}
   * }</pre>
   *
   * @param <W> the type of the values of {@code other}
   * @param function receives the key, this map's value and the value in {@code other}. This map's
   *     value is null if the key is absent, just as if null were stored. The function returns the
   *     new value, or null to remove the key.
   */
  @CheckReturnValue
  public <W extends @Nullable Object> OrderedMap<K, V> computeAll(
      OrderedMap<K, W> other,
      JoinFunction<? super K, ? super @Nullable V, ? super W, ? extends @Nullable V> function) {
    return withTree(and(other).computeAll(choiceOf(function)));
  }

  /**
   * Returns the entries for which the predicate returns true. Calls the predicate once for each
   * entry, in key order. The result shares with this map each subtree in which every entry is kept.
   * Takes O(n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "kiwi", 5, "yam", 2);
   * System.out.println(prices.filter((item, price) -> item.length() == 3 && price > 2)); // {fig=3}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> filter(BiPredicate<? super K, ? super V> test) {
    return withRoot(Filtering.filter(joiner, tree, test));
  }

  /**
   * Returns the entries whose keys satisfy the predicate. Takes O(n). To select a contiguous range
   * of keys in O(log n), use {@link #subMap(Object, Object) subMap} or {@link #subMapBy}.
   *
   * <pre>{@code
   * var names = OrderedMap.of(1, "one", 2, "two", 3, "three");
   * System.out.println(names.filterKeys(n -> n % 2 == 1)); // {1=one, 3=three}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> filterKeys(Predicate<? super K> test) {
    return filter((key, value) -> test.test(key));
  }

  /**
   * Returns the entries whose values satisfy the predicate. Takes O(n).
   *
   * <pre>{@code
   * var stock = OrderedMap.of("fig", 3, "yam", 0);
   * System.out.println(stock.filterValues(n -> n > 0)); // {fig=3}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> filterValues(Predicate<? super V> test) {
    return filter((key, value) -> test.test(value));
  }

  /**
   * Returns the entries for which the predicate returns false. This is the opposite of {@link
   * #filter}. Takes O(n).
   *
   * <pre>{@code
   * var stock = OrderedMap.of("fig", 3, "yam", 0);
   * System.out.println(stock.reject((item, n) -> n == 0)); // {fig=3}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> reject(BiPredicate<? super K, ? super V> test) {
    return filter(test.negate());
  }

  /**
   * Returns the entries whose values are not null. Takes O(n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3).put("yam", null);
   * System.out.println(prices.compact()); // {fig=3}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> compact() {
    return filter((key, value) -> value != null);
  }

  /**
   * Returns two maps: the entries that satisfy the predicate, and the rest. Calls the predicate
   * once for each entry. Takes O(n).
   *
   * <pre>{@code
   * var parts = OrderedMap.of("fig", 3, "nut", 5, "yam", 2).partition((item, price) -> price > 2);
   * System.out.println(parts.matching()); // {fig=3, nut=5}
   * System.out.println(parts.rest()); // {yam=2}
   * }</pre>
   */
  @CheckReturnValue
  public Partition<K, V> partition(BiPredicate<? super K, ? super V> test) {
    OrderedMap<K, V> matching = filter(test);
    return new Partition<>(matching, subtract(matching));
  }

  /**
   * Returns a map with the same keys, and values that a function computes from each entry, in key
   * order. The result has no default. It shares with this map each subtree in which the function
   * returns the same value objects. Takes O(n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.mapValues((item, price) -> "$" + price)); // {fig=$3, yam=$2}
   * }</pre>
   *
   * @param <W> the type of the new values
   * @param mapper receives a key and its value, and returns the new value. A null result is stored;
   *     use {@link #mapValuesNotNull} to leave such keys out.
   */
  @CheckReturnValue
  @SuppressWarnings("unchecked") // With no new value and no default, this map is the result.
  public <W extends @Nullable Object> OrderedMap<K, W> mapValues(
      BiFunction<? super K, ? super V, ? extends W> mapper) {
    Node<K, W> root = ValueMapping.<K, V, W>apply(tree.root, mapper);
    return ((OrderedMap<K, W>) withoutDefault()).withRoot(root);
  }

  /**
   * Returns a map of the non-null values that a function computes from each entry, under the same
   * keys. A null result leaves the key out, so this method maps and filters in one pass, in key
   * order. The result has no default. If few entries change, the result shares the rest of this
   * map's tree. Takes O(n).
   *
   * <pre>{@code
   * var typed = OrderedMap.of("age", "42", "name", "Ann");
   * var numbers = typed.mapValuesNotNull((key, s) -> s.matches("[0-9]+") ? Long.valueOf(s) : null);
   * System.out.println(numbers); // {age=42}
   * }</pre>
   *
   * @param <W> the type of the new values
   */
  @CheckReturnValue
  public <W> OrderedMap<K, W> mapValuesNotNull(
      BiFunction<? super K, ? super V, ? extends @Nullable W> mapper) {
    Decisions.requireFunction(mapper);
    return this.<V, W>leftJoin(clear(), (key, value, none) -> mapper.apply(key, value));
  }

  /**
   * Returns a map with the same values, under keys that a function computes from the old keys. If
   * several new keys compare equal, the result has the first of them with the value of the last, in
   * this map's key order. The result is always a new map, and has no default. Takes O(n) if the new
   * keys come out in ascending order, otherwise O(n log n).
   *
   * <pre>{@code
   * var sales = OrderedMap.of("2027-01-05", 2, "2027-01-20", 3, "2027-02-01", 4);
   * var latest = sales.mapKeys(day -> day.substring(0, 7), String::compareTo);
   * System.out.println(latest); // {2027-01=3, 2027-02=4}
   * }</pre>
   *
   * @param <J> the type of the new keys
   * @param mapper is called once for each old key, in order, and returns the new key, which must
   *     not be null
   * @param comparator the order of the new keys
   */
  @CheckReturnValue
  public <J> OrderedMap<J, V> mapKeys(
      Function<? super K, ? extends J> mapper, Comparator<? super J> comparator) {
    return over(
        Rekeying.<K, J, V>mapKeys(joiner, KeyOrder.<J>of(comparator), tree, mapper), joiner);
  }

  /**
   * Returns a map with keys that a function computes from the old keys, and merges the values whose
   * new keys compare equal. The result has no default. Takes O(n log n), even if the new keys
   * ascend.
   *
   * <pre>{@code
   * var sales = OrderedMap.of("2027-01-05", 2, "2027-01-20", 3, "2027-02-01", 4);
   * var months = sales.mapKeys(day -> day.substring(0, 7), String::compareTo, Integer::sum);
   * System.out.println(months); // {2027-01=5, 2027-02=4}
   * }</pre>
   *
   * @param <J> the type of the new keys
   * @param mapper returns the new key for an old key; the result must not be null
   * @param comparator the order of the new keys
   * @param merger receives the value so far and the next value, in this map's key order. A null
   *     result is stored like any other value.
   */
  @CheckReturnValue
  public <J> OrderedMap<J, V> mapKeys(
      Function<? super K, ? extends J> mapper,
      Comparator<? super J> comparator,
      BinaryOperator<V> merger) {
    Decisions.requireFunction(mapper);
    Decisions.requireFunction(merger);
    KeyOrder<J> order = KeyOrder.<J>of(comparator);
    return over(
        Rekeying.<K, J, V>mapKeys(
            joiner, order, tree, mapper, value -> Decisions.<V>accumulate(value, merger)),
        joiner);
  }

  /**
   * Returns a map from this map's values to its keys. If several values compare equal, the last of
   * their keys in this map's order is used. The result has no default. Takes O(n) if the new keys
   * (this map's values) come out in ascending order, otherwise O(n log n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "nut", 2, "yam", 2);
   * System.out.println(prices.invert(Comparator.naturalOrder())); // {2=yam, 3=fig}
   * }</pre>
   *
   * @param comparator the order of the new keys
   * @throws NullPointerException if a value is null
   */
  @CheckReturnValue
  public OrderedMap<@NonNull V, K> invert(Comparator<? super @NonNull V> comparator) {
    return over(Rekeying.<K, V>invert(joiner, KeyOrder.<@NonNull V>of(comparator), tree), joiner);
  }

  /**
   * Returns the entries whose keys range from {@code from}, inclusive, to {@code to}, exclusive.
   * The result is an ordinary map, not a view, so you can add any key to it. Takes O(log n).
   *
   * <pre>{@code
   * var slice = OrderedMap.of(1, "a", 2, "b", 3, "c", 4, "d").subMap(2, 4);
   * System.out.println(slice); // {2=b, 3=c}
   * System.out.println(slice.put(9, "z")); // {2=b, 3=c, 9=z}
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to} in this map's order
   */
  @CheckReturnValue
  public OrderedMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  /**
   * Returns the entries whose keys lie between two bounds, each of which may be inclusive or
   * exclusive. The result is an ordinary map, not a view, so you can add any key to it. Takes O(log
   * n).
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to} in this map's order
   */
  @CheckReturnValue
  public OrderedMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    tree.order.requireAscending(from, to);
    return range(tree.startOf(from, fromInclusive), tree.endOf(to, toInclusive));
  }

  /**
   * Returns the entries for whose keys the function returns 0, found by binary search. Use this
   * method to select by the leading part of a composite key, or by {@linkplain Orders#startingWith
   * a string prefix}. Takes O(log n) calls of the function, however many entries match.
   *
   * <pre>{@code
   * record Key(String tenant, int id) {}
   * var rows = OrderedMap.<Key, String>empty(Orders.by(Key::tenant).thenComparingInt(Key::id))
   *     .put(new Key("acme", 7), "anvil")
   *     .put(new Key("bolt", 1), "nut");
   * System.out.println(rows.subMapBy(key -> key.tenant().compareTo("acme")).values()); // [anvil]
   * }</pre>
   *
   * <p><b>The sign of the function's result must only rise, or only fall, from the first key to the
   * last.</b> Since either direction is allowed, the same function also works in a descending map.
   * If the function breaks this rule, the result is unspecified: entries may be missed, with no
   * exception. For example, {@code key -> key.tenant().equals("bolt") ? 0 : 1} is wrong if there
   * are tenants both before and after "bolt", because it does not tell the search which way to go.
   * For such a test, or to select by a field that the keys are not sorted by first, use {@link
   * #filterKeys} or an index from {@link Derived}.
   *
   * @param position returns 0 for a key inside the wanted range, a negative number for a key on one
   *     side of the range, and a positive number for a key on the other side
   */
  @CheckReturnValue
  public OrderedMap<K, V> subMapBy(ToIntFunction<? super K> position) {
    Decisions.requireFunction(position);
    Bisection found = Bisection.<K>of(tree, position);
    return range(found.from(), found.to());
  }

  /**
   * Returns a map without the entries whose keys range from {@code from}, inclusive, to {@code to},
   * exclusive. Takes O(log n), however many entries are removed.
   *
   * <pre>{@code
   * var log = OrderedMap.of(1, "a", 2, "b", 3, "c", 4, "d");
   * System.out.println(log.removeRange(2, 4)); // {1=a, 4=d}
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to} in this map's order
   */
  @CheckReturnValue
  public OrderedMap<K, V> removeRange(K from, K to) {
    tree.order.requireAscending(from, to);
    return withoutIndexes(tree.startOf(from, true), tree.endOf(to, false));
  }

  /**
   * Returns the entries whose keys are less than {@code to}. The result is an ordinary map, not a
   * view, so you can add any key to it. Takes O(log n).
   */
  @CheckReturnValue
  public OrderedMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  /**
   * Returns the entries whose keys are less than {@code to}, or equal to it if {@code inclusive} is
   * true. The result is an ordinary map, not a view, so you can add any key to it. Takes O(log n).
   */
  @CheckReturnValue
  public OrderedMap<K, V> headMap(K to, boolean inclusive) {
    return take(tree.endOf(to, inclusive));
  }

  /**
   * Returns the entries whose keys are greater than or equal to {@code from}. The result is an
   * ordinary map, not a view, so you can add any key to it. Takes O(log n).
   */
  @CheckReturnValue
  public OrderedMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  /**
   * Returns the entries whose keys are greater than {@code from}, or equal to it if {@code
   * inclusive} is true. The result is an ordinary map, not a view, so you can add any key to it.
   * Takes O(log n).
   */
  @CheckReturnValue
  public OrderedMap<K, V> tailMap(K from, boolean inclusive) {
    return drop(tree.startOf(from, inclusive));
  }

  /**
   * Returns a map of the first {@code count} entries, or of all the entries if there are fewer.
   * Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("a", 1, "b", 2, "c", 3).take(2)); // {a=1, b=2}
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  @CheckReturnValue
  public OrderedMap<K, V> take(int count) {
    return range(0, requireCount(count));
  }

  /**
   * Returns a map without the first {@code count} entries. The result is empty if this map has no
   * more than {@code count} entries. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("a", 1, "b", 2, "c", 3).drop(2)); // {c=3}
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  @CheckReturnValue
  public OrderedMap<K, V> drop(int count) {
    return range(requireCount(count), size());
  }

  /**
   * Returns a map of the last {@code count} entries, or of all the entries if there are fewer.
   * Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("a", 1, "b", 2, "c", 3).takeLast(2)); // {b=2, c=3}
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  @CheckReturnValue
  public OrderedMap<K, V> takeLast(int count) {
    return range(size() - requireCount(count), size());
  }

  /**
   * Returns a map without the last {@code count} entries. The result is empty if this map has no
   * more than {@code count} entries. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("a", 1, "b", 2, "c", 3).dropLast(2)); // {a=1}
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  @CheckReturnValue
  public OrderedMap<K, V> dropLast(int count) {
    return range(0, size() - requireCount(count));
  }

  /**
   * Returns this map in three parts: the entries before the key, the key's entry, and the entries
   * after the key. If the key is absent, {@link Split#entry} is null. Takes O(log n).
   *
   * <pre>{@code
   * var parts = OrderedMap.of(1, "a", 2, "b", 3, "c").split(2);
   * System.out.println(parts.lower()); // {1=a}
   * System.out.println(parts.entry()); // 2=b
   * System.out.println(parts.higher()); // {3=c}
   * }</pre>
   */
  @CheckReturnValue
  public Split<K, V> split(K key) {
    return new Split<>(headMap(key, false), entry(key), tailMap(key, false));
  }

  /**
   * Returns a map of this map's entries followed by those of a map whose keys are all greater. If
   * the key ranges may overlap, use {@link #merge(OrderedMap)}. Takes O(log(n + m)) if the maps
   * have the same balancing and equal comparators.
   *
   * <pre>{@code
   * var early = OrderedMap.of(1, "a", 2, "b");
   * System.out.println(early.concat(OrderedMap.of(5, "e"))); // {1=a, 2=b, 5=e}
   * }</pre>
   *
   * @throws IllegalArgumentException if a key of {@code higher} is not greater than every key of
   *     this map, in this map's order
   */
  @CheckReturnValue
  public OrderedMap<K, V> concat(OrderedMap<K, ? extends V> higher) {
    return withTree(and(higher).concat());
  }

  /**
   * Returns the union of two maps, for Kotlin's {@code map + other}. In Java, call {@link
   * #putAll(Iterable) putAll} or {@link #merge(OrderedMap) merge}, which do the same. If a key is
   * in both maps, the result has the value from {@code other}. Takes O(m log(n/m + 1)).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("a", 1).plus(OrderedMap.of("a", 5, "b", 2))); // {a=5, b=2}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> plus(OrderedMap<K, ? extends V> other) {
    return merge(other);
  }

  /**
   * Returns a map with the entries of a JDK map added, for Kotlin's {@code map + mapOf(...)}. In
   * Java, call {@link #putAll(Map)}, which has the same result and cost.
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("a", 1).plus(Map.of("b", 2))); // {a=1, b=2}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> plus(Map<? extends K, ? extends V> entries) {
    return putAll(entries);
  }

  /**
   * Returns a map with the entry added or its value replaced, for Kotlin's {@code map + entry}. In
   * Java, call {@link #put}. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("a", 1).plus(Map.entry("b", 2))); // {a=1, b=2}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> plus(Entry<? extends K, ? extends V> entry) {
    return put(entry.getKey(), entry.getValue());
  }

  /**
   * Returns a map without the key, for Kotlin's {@code map - key}. In Java, call {@link #remove},
   * which always treats its argument as one key, even if the key is a collection. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("a", 1, "b", 2).minus("a")); // {b=2}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> minus(K key) {
    return remove(key);
  }

  /**
   * Returns a map without the given keys, for Kotlin's {@code map - listOf(...)}. In Java, call
   * {@link #removeAll} for several keys or {@link #remove} for one, since their meaning never
   * depends on the comparator. Has the cost of {@code removeAll}.
   *
   * <p>If the key type is as wide as {@code Object}, the compiler chooses this overload even for a
   * collection that is meant as a single key. So if this map's comparator accepts both the
   * collection itself and its first element as keys, as a comparator for any {@code Object} does:
   *
   * <ul>
   *   <li>A collection whose first element is not a collection is treated as <b>one key</b>,
   *       whether or not this map has that key.
   *   <li>A collection whose first element is a collection is treated as one key only if this map
   *       has it as a key.
   * </ul>
   *
   * <p>In every other case, and always for an empty collection, the elements are the keys to
   * remove.
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of("a", 1, "b", 2).minus(List.of("a"))); // {b=2}
   * var any = OrderedMap.<Object, Integer>empty(Comparator.comparing(Object::toString))
   *     .put("a", 1).put(List.of("a"), 2);
   * System.out.println(any.minus(List.of("a"))); // {a=1}
   * System.out.println(any.removeAll(List.of("a"))); // {[a]=2}
   * }</pre>
   *
   * @param <T> the type of the collection's elements
   */
  // Generic, so that where both fit, as an empty list may, Kotlin chooses minus(K).
  @CheckReturnValue
  public <T extends K> OrderedMap<K, V> minus(Collection<T> keys) {
    return removeAll(IntendedKeys.<K>of(tree, keys));
  }

  /**
   * Returns the keys as an immutable {@link OrderedSet}, with this map's comparator and balancing.
   * For a {@link java.util.Set}, use {@link #keys}. Takes O(1).
   *
   * <p>The set shares this map's tree, so it prevents this map's values from being garbage
   * collected, and so does each set derived from it. Copying the set with {@code
   * OrderedSet.copyOf}, or adding it to a set that did not come from a map, takes one pass over the
   * keys and returns a set that does not hold the values.
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3, "yam", 2);
   * System.out.println(prices.keySet().add("nut")); // [fig, nut, yam]
   * }</pre>
   */
  @CheckReturnValue
  public OrderedSet<K> keySet() {
    return OrderedSet.keysOf(this);
  }

  /**
   * Returns the changes that lead from this map to {@code newer}, as an unmodifiable list in key
   * order. {@link #patch} applies such a list. Takes O(d log n) if one map was derived from the
   * other by d edits, and O(n + m) for unrelated maps with equal comparators.
   *
   * <p>Values are compared with {@code equals}, and keys with this map's comparator. So in a
   * case-insensitive order, <code>{Cat=1}</code> and <code>{CAT=1}</code> have no changes between
   * them, although the maps are not {@linkplain #equals equal}.
   *
   * <pre>{@code
   * var older = OrderedMap.of("a", 1, "b", 2);
   * var changes = older.diff(older.put("a", 10).remove("b"));
   * System.out.println(changes); // [Updated[key=a, before=1, after=10], Removed[key=b, value=2]]
   * }</pre>
   */
  @CheckReturnValue
  public List<Change<K, V>> diff(OrderedMap<K, ? extends V> newer) {
    List<Change<K, V>> changes = new ArrayList<>();
    Diff.report(tree, inOurOrder(newer), delta -> changes.add(Changes.<K, V>toChange(delta)));
    return Collections.unmodifiableList(changes);
  }

  /**
   * Returns this map with each <em>difference</em> from {@code other} replaced by the result of a
   * function. A difference is a key that {@link #diff} reports: one that only one of the maps has,
   * or whose values are not equal. All other entries stay as they are, and so does the default.
   * Takes O(d log n) if the maps are versions that are d edits apart, and at most O(n + m log m)
   * for unrelated maps.
   *
   * <p>The function is called once for each difference, in key order. It receives null for a map
   * that does not have the key, and returns null to leave the key out.
   *
   * <pre>{@code
   * var base = OrderedMap.of("fig", 3, "nut", 1, "yam", 2);
   * var ours = base.put("fig", 5).put("oat", 9);
   * var theirs = base.put("yam", 4);
   * var highest =
   *     ours.mergeDifferences(theirs, (item, a, b) -> a == null || b == null ? null : a > b ? a : b);
   * System.out.println(highest); // {fig=5, nut=1, yam=4}
   * }</pre>
   *
   * <p><b>The function is not called for equal values.</b> So this method suits a function such as
   * a maximum or a union, for which combining a value with itself gives that value. For a sum, use
   * {@link #merge(OrderedMap, Resolver) merge} or a join.
   *
   * <p>The result reuses subtrees of both maps, and is this map itself if the function returns this
   * map's own value every time. Return one of the arguments whenever it is the right result. An
   * equal copy counts as an edit, which later merges and diffs have to visit.
   *
   * @param function receives the key, this map's value and the value in {@code other}
   * @since 0.5.0
   */
  @CheckReturnValue
  public OrderedMap<K, V> mergeDifferences(
      OrderedMap<K, ? extends V> other,
      JoinFunction<? super K, ? super @Nullable V, ? super @Nullable V, ? extends @Nullable V>
          function) {
    return withTree(and(other).mergeDifferences(choiceOf(function)));
  }

  /**
   * Returns whether every difference between this map and {@code other} passes a test, which is
   * true if there are none. The differences are those of {@link #mergeDifferences}. They are tested
   * in key order, up to the first that fails. Takes at most as long as {@link #diff}.
   *
   * <pre>{@code
   * var stock = OrderedMap.of("fig", 3, "yam", 2);
   * var later = stock.put("fig", 1).remove("yam");
   * System.out.println(stock.allDifferences(later, (item, old, now) -> old != null)); // true
   * System.out.println(stock.allDifferences(later, (item, old, now) -> now != null)); // false
   * }</pre>
   *
   * @param test receives the key, this map's value and the value in {@code other}, with null for a
   *     map that does not have the key
   * @since 0.5.0
   */
  public boolean allDifferences(
      OrderedMap<K, ? extends V> other,
      JoinPredicate<? super K, ? super @Nullable V, ? super @Nullable V> test) {
    Decisions.requireFunction(test);
    @SuppressWarnings("unchecked") // A test is safe to use at narrower arguments.
    var narrowed = (JoinPredicate<K, @Nullable V, @Nullable V>) test;
    return Diff.allMismatches(
        tree,
        inOurOrder(other),
        delta ->
            !delta.changesValue()
                || narrowed.test(
                    delta.key(), Tree.<V>orNull(delta.before()), Tree.<V>orNull(delta.after())));
  }

  /**
   * Returns a map with the changes applied in iteration order. The changes usually come from {@link
   * #diff}. Each change must fit the map as the earlier changes have left it; otherwise this method
   * throws, and no change is applied. Changes that cancel out may return an equal map instead of
   * this same instance. Takes O(m log n) for m changes.
   *
   * <pre>{@code
   * var older = OrderedMap.of("a", 1, "b", 2);
   * var newer = older.put("a", 10).remove("b");
   * var changes = older.diff(newer);
   * System.out.println(older.put("c", 3).patch(changes)); // {a=10, c=3}
   * System.out.println(newer.patch(changes.stream().map(Change::inverse).toList())); // {a=1, b=2}
   * }</pre>
   *
   * @throws StalePatchException if a key to add is already present, or if a key to remove or update
   *     is absent or has a value that does not equal the change's old value
   */
  @CheckReturnValue
  public OrderedMap<K, V> patch(Iterable<? extends Change<K, V>> changes) {
    Tree<K, V> patched = tree;
    for (Change<K, V> change : changes) {
      patched = Patches.apply(joiner, patched, Changes.toDelta(change), StalePatchException::new);
    }
    return withTree(patched);
  }

  /**
   * Returns a map that combines this map's changes with those of another version, like a three-way
   * merge in version control. The changes that lead from {@code base} to {@code theirs} are applied
   * to this map. The resolver is called only for a key that both sides changed, with different
   * results. Values are compared with {@code equals}. Takes O(d log n) if {@code theirs} was
   * derived from {@code base} by d edits.
   *
   * <pre>{@code
   * var base = OrderedMap.of("colour", "red", "size", "M");
   * var ours = base.put("colour", "blue").put("size", "L");
   * var theirs = base.put("colour", "green").put("fit", "slim");
   * var merged = ours.mergeThreeWay(base, theirs, Conflict::theirs);
   * System.out.println(merged); // {colour=green, fit=slim, size=L}
   * }</pre>
   *
   * <p><b>This method is not a transaction.</b> It treats the same change on both sides as
   * agreement, so two equal debits from one balance merge into a single debit. To detect that case,
   * apply a {@link #diff} with {@link #patch}. See {@code docs/threads.md} for transactions.
   *
   * @param base the common ancestor of this map and {@code theirs}
   * @param theirs the other changed version
   * @param resolver receives a {@link Conflict}, and returns {@code Some(value)} to store a value,
   *     or {@code None} to remove the key. Pass {@code Conflict::ours} or {@code Conflict::theirs}
   *     to prefer one side.
   */
  @CheckReturnValue
  public OrderedMap<K, V> mergeThreeWay(
      OrderedMap<K, ? extends V> base,
      OrderedMap<K, ? extends V> theirs,
      Function<? super Conflict<K, V>, ? extends Option<? extends V>> resolver) {
    List<Delta<K>> deltas = new ArrayList<>();
    Diff.report(inOurOrder(base), inOurOrder(theirs), deltas::add);
    return withTree(
        Patches.merge(
            joiner,
            tree,
            deltas,
            (delta, ours) ->
                Changes.fromOption(resolver.apply(Changes.<K, V>toConflict(delta, ours)))));
  }

  /**
   * Applies the changes that lead from one version to another to this map, and returns the result.
   * A key is skipped if its value in this map differs from its value in {@code from}. Like {@link
   * #mergeThreeWay mergeThreeWay(from, to, Conflict::ours)}, this method is not a transaction.
   * Takes O(d log n) if the two versions are d edits apart.
   *
   * <p>To undo an edit but keep later ones, pass the version after the edit as {@code from}, and
   * the version before it as {@code to}:
   *
   * <pre>{@code
   * var before = OrderedMap.of("colour", "red", "size", "M");
   * var after = before.put("colour", "blue").put("size", "L");
   * var latest = after.put("size", "XL");
   * System.out.println(latest.replay(after, before)); // {colour=red, size=XL}
   * }</pre>
   *
   * <p>Each value is kept or replaced as a unit. To replay the changes inside values, use {@link
   * dev.bristlecone.history.Replayers}.
   *
   * <p>Unlike {@code mergeThreeWay}, this method also replays a change to the key itself. In a
   * case-insensitive order, for example, {@code to} may have replaced {@code readme} by {@code
   * README}, which compares equal but is not {@code equals}. The result then has the new key,
   * whatever happens to its value. If this map has itself replaced a key in that way, the key is
   * neither replaced again nor removed.
   */
  @CheckReturnValue
  public OrderedMap<K, V> replay(OrderedMap<K, ? extends V> from, OrderedMap<K, ? extends V> to) {
    return withTree(replayOf(from, to).entries((change, found) -> found));
  }

  /**
   * Returns a mutable {@link Builder} that starts with this map's entries, comparator, balancing
   * and default. The builder never changes this map. Takes O(1).
   *
   * <pre>{@code
   * var builder = OrderedMap.of("fig", 3).toBuilder();
   * builder.put("yam", 2).remove("fig");
   * System.out.println(builder.build()); // {yam=2}
   * }</pre>
   *
   * @see #edit
   */
  @CheckReturnValue
  public Builder<K, V> toBuilder() {
    return new Builder<>(this);
  }

  /**
   * Returns a collector whose result is this map with a stream's elements added as entries. The
   * result keeps this map's comparator, balancing and default, so call this method on an empty map
   * to collect in a custom order. The last value of a repeated key is kept, and replaces any value
   * that the key has in this map. Values may be null. Collecting m elements takes O(m) if their
   * keys ascend and otherwise O(m log m), plus the cost of {@link #merge(OrderedMap)}.
   *
   * <pre>{@code
   * OrderedMap<String, Integer> descending = OrderedMap.empty(Comparator.reverseOrder());
   * var lengths = Stream.of("fir", "pine").collect(descending.collector(s -> s, String::length));
   * System.out.println(lengths); // {pine=4, fir=3}
   * }</pre>
   *
   * @param <T> the type of the stream's elements
   * @param key returns the key for an element
   * @param value returns the value for an element
   */
  @CheckReturnValue
  public <T extends @Nullable Object> Collector<T, ?, OrderedMap<K, V>> collector(
      Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    return Collecting.<T, K, V>lastWins(this, key, value);
  }

  /**
   * Returns an {@link Aggregate} of this map, which computes a summary of any key range, such as a
   * sum or a maximum, in O(log n). Creating the aggregate summarizes every subtree, and takes O(n).
   * Neither function may have side effects.
   *
   * <pre>{@code
   * var sales = OrderedMap.of(10, 3, 20, 4, 30, 5);
   * var totals = sales.aggregate(0, (day, count) -> count, Integer::sum);
   * System.out.println(totals.between(10, 30)); // 7
   * System.out.println(totals.total()); // 12
   * }</pre>
   *
   * @param <S> the type of a summary
   * @param identity the summary of no entries, such as 0 for a sum. Combining it with any summary
   *     must return a result equal to that summary.
   * @param measure returns the summary of one entry
   * @param combine returns the summary of two adjacent ranges, and receives the earlier range
   *     first. It must be associative, but need not be commutative.
   */
  @CheckReturnValue
  public <S extends @Nullable Object> Aggregate<K, V, S> aggregate(
      S identity,
      BiFunction<? super K, ? super V, ? extends S> measure,
      BinaryOperator<S> combine) {
    Summarizer<K, V, S> summarizer = new Summarizer<K, V, S>(identity, measure, combine);
    return new Aggregate<>(this, new Summaries<K, V, S>(summarizer, tree));
  }

  /**
   * Returns a read-only view of this map's AVL or red-black tree, for inspecting or drawing it. The
   * view shows the logical tree, with one entry in each node, regardless of how the entries are
   * packed in memory. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(OrderedMap.of(1, "a", 2, "b", 3, "c").shape().height()); // 2
   * }</pre>
   */
  @Override
  public TreeShape<K, V> shape() {
    return NodeView.<K, V, V>ofBalanced(tree, joiner.balancer(), (key, value) -> value);
  }

  /**
   * Returns whether {@code other} is an {@code OrderedMap} or a {@link PlainMap} with equal
   * entries. Keys and values are compared with their {@code equals} methods; the comparator,
   * balancing and default are ignored. This map never equals a {@link Map}: to compare it with one,
   * use {@link #asMap}. Takes O(d log n) if one map was derived from the other by d edits, and
   * otherwise O(n).
   *
   * <pre>{@code
   * var prices = OrderedMap.of("fig", 3);
   * System.out.println(prices.equals(prices.withDefaultValue(0))); // true
   * System.out.println(prices.equals(Map.of("fig", 3))); // false
   * System.out.println(prices.asMap().equals(Map.of("fig", 3))); // true
   * }</pre>
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return ReadHandles.areEqual(tree, other);
  }

  /** Returns the hash code that a {@link Map} with the same entries would have. Takes O(n). */
  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** Returns the entries in key order, in the form <code>{a=1, b=2}</code>. Takes O(n). */
  @Override
  public String toString() {
    return asMap().toString();
  }

  Replay<K, V> replayOf(OrderedMap<K, ? extends V> from, OrderedMap<K, ? extends V> to) {
    return new Replay<>(joiner, tree, inOurOrder(from), inOurOrder(to));
  }

  OrderedMap<K, V> withRoot(Node<K, V> root) {
    return withTree(tree.withRoot(root));
  }

  OrderedMap<K, V> withTree(Tree<K, V> newTree) {
    MapTree<K, V, Fallback<K, V>> withDefault = tree.withTree(newTree);
    return isSame(withDefault, tree) ? this : new OrderedMap<>(withDefault, joiner);
  }

  OrderedMap<K, V> withFallback(Fallback<K, V> newFallback) {
    return isSame(newFallback, tree.attachment)
        ? this
        : new OrderedMap<>(tree, joiner, newFallback);
  }

  OrderedMap<K, V> decide(K key, UnaryOperator<@Nullable Object> decision) {
    return withTree(Edits.alter(joiner, tree, key, decision));
  }

  /** Returns a map that has the given keys. Callers must ignore its values. */
  OrderedMap<K, ?> mapOfKeys(Iterable<? extends K> keys) {
    return OrderedSet.mapOf(tree.order, joiner, keys);
  }

  /** Applies the operation, and keeps this map's value for a key that is in both maps. */
  OrderedMap<K, V> combineKeys(Operation operation, OrderedMap<K, ?> other) {
    return withTree(and(other).apply(operation, Choice.<K, V>ours()));
  }

  /** Returns this map without the entries from one index up to but not including another. */
  OrderedMap<K, V> withoutIndexes(int from, int to) {
    return from >= to
        ? this
        : withRoot(
            Slices.concat(
                joiner, Slices.take(joiner, tree.root, from), Slices.drop(joiner, tree.root, to)));
  }

  @SuppressWarnings("unchecked") // In a join, every value of the result comes from the function.
  private <R> OrderedMap<K, R> join(
      Operation operation, OrderedMap<K, ?> other, JoinFunction<? super K, ?, ?, ?> function) {
    return (OrderedMap<K, R>)
        withoutDefault().withTree(and(other).apply(operation, choiceOf(function)));
  }

  @SuppressWarnings("unchecked") // The trees hold any objects, and the caller's types fit them.
  private Choice<K, V> choiceOf(JoinFunction<? super K, ?, ?, ?> function) {
    Decisions.requireFunction(function);
    JoinFunction<K, V, V, ?> erased = (JoinFunction<K, V, V, ?>) function;
    return (key, ours, theirs) ->
        Tree.<V>asValue(Decisions.orAbsent(erased.apply(key, ours, theirs)));
  }

  private OrderedMap<K, V> resolve(
      Operation operation, OrderedMap<K, ? extends V> other, Resolver<? super K, V> resolver) {
    return withTree(and(other).resolve(operation, resolver::resolve));
  }

  private Combination<K, V> and(OrderedMap<K, ?> other) {
    Tree<K, V> theirs = treeOf(other);
    return new Combination<>(joiner, tree, other.joiner, theirs);
  }

  Tree<K, V> inOurOrder(OrderedMap<K, ? extends V> other) {
    return Rekeying.inOrder(joiner, tree.order, treeOf(other));
  }

  @SuppressWarnings("unchecked") // Callers ignore its values, or know them to be of type V.
  private Tree<K, V> treeOf(OrderedMap<K, ?> other) {
    return (Tree<K, V>) requireNonNull(other, "The other map must not be null").tree;
  }

  OrderedMap<K, V> range(int from, int to) {
    return withRoot(Slices.drop(joiner, Slices.take(joiner, tree.root, to), from));
  }

  private static int requireCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("The count must not be negative: " + count);
    }
    return count;
  }

  @FromJson
  static <K, V extends @Nullable Object> OrderedMap<K, V> fromJson(
      ParsedMap<K, V> entries, @Nullable OrderedMap<K, V> template) {
    return (template == null ? OrderedMap.<K, V>avl() : template).putAll(entries);
  }

  static <K, V extends @Nullable Object> OrderedMap<K, V> from(Contents.Entries<K, V> parts) {
    return new OrderedMap<>(parts.tree(), parts.joiner(), Fallback.<K, V>from(parts.fallback()));
  }

  /** Returns the parts to serialize, for this map or for a collection that is backed by it. */
  Contents.Entries<K, V> parts() {
    return new Contents.Entries<>(joiner, tree, tree.attachment.toPart());
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(SerialForm.Kind.ORDERED_MAP, parts());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }

  /**
   * A mutable builder that applies many changes to an {@link OrderedMap} faster than creating a new
   * map for each change. Get one from {@link OrderedMap#toBuilder} or {@link OrderedMap#edit}. A
   * builder never changes the map that it started from or the maps that it has built, and you can
   * continue to use it after {@link #build}. A builder is not thread-safe.
   *
   * <pre>{@code
   * var builder = OrderedMap.<String, Integer>empty().toBuilder();
   * for (String word : List.of("to", "be", "or", "not", "to", "be")) {
   *   builder.merge(word, 1, Integer::sum);
   * }
   * System.out.println(builder.build()); // {be=2, not=1, or=1, to=2}
   * }</pre>
   *
   * <h2>Costs</h2>
   *
   * <p>A run of consecutive puts is buffered, and takes linear time if the keys ascend. The next
   * call that is not a put first applies the buffered puts, so that call can take longer than its
   * stated cost. In any other mix of {@code get}, {@code put}, {@code merge} and {@code remove},
   * each call at first costs what it does on the map. Once the number of edits reaches about a
   * quarter of the map's size, the builder stops copying nodes for each edit, and edits become
   * cheaper.
   *
   * <p>A builder needs at most about twice the memory of its result, plus up to 20 MB. The same
   * limit applies to {@code edit}, {@code putAll} and the collectors of {@code OrderedMap}.
   *
   * <h2>Exceptions</h2>
   *
   * <p>A builder stays usable after an exception. The call that threw has no effect, except that
   * {@code putAll} keeps the entries before the one that failed.
   *
   * <p>A comparator's exception can be delayed, because in a run of puts each key is at first
   * compared only with the key before it. Suppose that the comparator throws only for certain pairs
   * of keys, such as on a null second field when the first fields are equal. Its exception may then
   * be thrown by any later call, at the latest by {@code build}. The builder drops the puts that
   * would have failed on a map, keeps all the others, and names the first dropped key in a
   * {@linkplain Throwable#getSuppressed suppressed exception}.
   *
   * @param <K> the type of the keys
   * @param <V> the type of the values
   */
  public static final class Builder<K, V extends @Nullable Object> {
    private final Batch<K, V> batch;

    /**
     * The source map or the map last built. Once the batch's tree has changed, this is an empty map
     * with the same comparator, balancing and default.
     */
    private OrderedMap<K, V> built;

    private Builder(OrderedMap<K, V> source) {
      batch = new Batch<>(source.joiner, source.tree);
      built = source;
    }

    /**
     * Sets the key's value, adding the key if it is absent. Takes O(log n), or amortized O(1) in a
     * run of puts whose keys ascend.
     *
     * @return this builder
     */
    @CanIgnoreReturnValue
    public Builder<K, V> put(K key, V value) {
      batch.put(key, value);
      return forgetOutdated();
    }

    /**
     * Sets the key's value, for Kotlin's {@code builder[key] = value}. In Java, call {@link #put},
     * which does the same and returns the builder. Takes O(log n).
     */
    public void set(K key, V value) {
      put(key, value);
    }

    /**
     * Calls {@link #put} for each entry of a JDK map. If one call throws, the builder keeps the
     * earlier entries. Takes O(m) if the keys ascend, and otherwise O(m log m).
     *
     * @return this builder
     */
    @CanIgnoreReturnValue
    public Builder<K, V> putAll(Map<? extends K, ? extends V> entries) {
      entries.forEach(this::put);
      return this;
    }

    /**
     * Calls {@link #put} for each entry, in iteration order. If one call throws, the builder keeps
     * the earlier entries. Takes O(m) if the keys ascend, and otherwise O(m log m).
     *
     * @return this builder
     */
    @CanIgnoreReturnValue
    public Builder<K, V> putAll(Iterable<? extends Entry<? extends K, ? extends V>> entries) {
      entries.forEach(entry -> put(entry.getKey(), entry.getValue()));
      return this;
    }

    /**
     * Merges the given value with the key's current value, as {@link Map#merge} does. If the key is
     * absent or its value is null, stores the given value without calling the function. Ignores the
     * map's default. Takes O(log n).
     *
     * @param function receives the current value and the given value, and returns the new value, or
     *     null to remove the key. It may read this builder, but must not modify it.
     * @return this builder
     * @throws NullPointerException if the given value is null
     * @throws java.util.ConcurrentModificationException if the function modifies this builder
     */
    @CanIgnoreReturnValue
    public Builder<K, V> merge(
        K key,
        @NonNull V value,
        BiFunction<? super @NonNull V, ? super @NonNull V, ? extends @Nullable V> function) {
      return decide(key, Decisions.<V>merge(value, function));
    }

    /**
     * Removes the key if it is present. Takes O(log n).
     *
     * @return this builder
     */
    @CanIgnoreReturnValue
    public Builder<K, V> remove(K key) {
      batch.remove(key);
      return forgetOutdated();
    }

    /**
     * Returns the key's current value in this builder. If the key is absent, returns the default of
     * the map that the builder started from, or null if that map has no default. In Kotlin, write
     * {@code builder[key]}. Takes O(log n).
     *
     * <p>A {@linkplain OrderedMap#withDefaultProc default proc} (a function that computes the
     * default) receives a complete map, so each call that needs the proc also calls {@link #build}.
     *
     * <pre>{@code
     * var builder = OrderedMap.of("fig", 3).withDefaultValue(0).toBuilder().put("fig", 4);
     * System.out.println(builder.get("fig")); // 4
     * System.out.println(builder.get("yam")); // 0
     * }</pre>
     */
    public @Nullable V get(K key) {
      Object found = find(key);
      if (Tree.isPresent(found)) {
        return Tree.<V>asValue(found);
      }
      // Only a proc is shown the map.
      return (built.defaultProc().isDefined() ? build() : built).defaultFor(key);
    }

    /**
     * Returns whether this builder currently has an entry for the key. In Kotlin, write {@code key
     * in builder}. Takes O(log n).
     *
     * <pre>{@code
     * var builder = OrderedMap.of("fig", 3).toBuilder().remove("fig");
     * System.out.println(builder.contains("fig")); // false
     * }</pre>
     */
    public boolean contains(K key) {
      return Tree.isPresent(find(key));
    }

    /**
     * Returns the current number of entries. Takes O(1), once any buffered puts have been applied.
     */
    public int size() {
      int size = batch.size();
      forgetOutdated();
      return size;
    }

    /** Returns {@link #size}, for Kotlin's {@code builder.size}. */
    public int getSize() {
      return size();
    }

    /**
     * Returns an immutable map of this builder's current entries. The map has the comparator,
     * balancing and default of the map that the builder started from. You can continue to use the
     * builder, and later changes do not affect the returned map. Takes O(m log(n/m + 1)) for the m
     * edits since the last build, after up to O(m log m) to sort them.
     *
     * <pre>{@code
     * var builder = OrderedMap.of("fig", 3).toBuilder();
     * var first = builder.put("nut", 5).build();
     * var second = builder.remove("fig").build();
     * System.out.println(first + " " + second); // {fig=3, nut=5} {nut=5}
     * }</pre>
     */
    @CheckReturnValue
    public OrderedMap<K, V> build() {
      Tree<K, V> tree = batch.build();
      built = tree.size() == 0 ? built.clear() : built.withTree(tree);
      return built;
    }

    /** Returns the source if the edits cancel out, and otherwise builds a new map. */
    private OrderedMap<K, V> buildOr(OrderedMap<K, V> source) {
      return Diff.holdSameObjects(source.tree, batch.build()) ? source : build();
    }

    @CanIgnoreReturnValue
    Builder<K, V> decide(K key, UnaryOperator<@Nullable Object> decision) {
      batch.alter(key, decision);
      return forgetOutdated();
    }

    private @Nullable Object find(K key) {
      Object found = batch.find(key);
      forgetOutdated();
      return found;
    }

    /** Drops an outdated map, so that removed and replaced entries can be garbage collected. */
    @CanIgnoreReturnValue
    private Builder<K, V> forgetOutdated() {
      if (!built.isEmpty() && !batch.isBasedOn(built.tree)) {
        built = built.clear();
      }
      return this;
    }
  }
}
