package dev.bristlecone;

import static dev.bristlecone.internal.node.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.balanced.Algebra;
import dev.bristlecone.internal.balanced.Algebra.Operation;
import dev.bristlecone.internal.balanced.Appender;
import dev.bristlecone.internal.balanced.Balancer;
import dev.bristlecone.internal.balanced.Batch;
import dev.bristlecone.internal.balanced.Choice;
import dev.bristlecone.internal.balanced.Edits;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.balanced.Selection;
import dev.bristlecone.internal.balanced.Slices;
import dev.bristlecone.internal.balanced.ValueMapping;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Tree;
import dev.bristlecone.internal.view.MapView;
import dev.bristlecone.internal.view.NodeView;
import dev.bristlecone.shape.TreeShape;
import io.vavr.control.Option;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map, sorted by key, on an AVL or red-black tree. An update returns a new map that
 * shares most of this one, so every version stays valid, and any thread may read one without a
 * lock.
 *
 * <pre>{@code
 * OrderedMap<String, Integer> none = OrderedMap.<String, Integer>avl().withDefaultValue(0);
 * OrderedMap<String, Integer> one = none.update("pine", n -> n + 1);   // {pine=1}; none is still {}
 * }</pre>
 *
 * <p>The {@linkplain dev.bristlecone package's rules} apply. A map is serializable if its keys,
 * values, comparator and default are.
 */
public final class OrderedMap<K, V extends @Nullable Object>
    implements ReadableMap<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  @SuppressWarnings({"serial", "unused"})
  private final FieldGuard guard = FieldGuard.INSTANCE;

  final transient Tree<K, V> tree;
  final transient Joiner joiner;
  final transient Fallback<K, V> fallback;

  private OrderedMap() {
    throw FieldGuard.refusal();
  }

  private OrderedMap(Tree<K, V> tree, Joiner joiner, Fallback<K, V> fallback) {
    this.tree = tree;
    this.joiner = joiner;
    this.fallback = fallback;
  }

  static <K, V extends @Nullable Object> OrderedMap<K, V> empty(KeyOrder<K> order, Joiner joiner) {
    return new OrderedMap<>(Tree.<K, V>empty(order), joiner, Fallback.<K, V>none());
  }

  /** An empty AVL map in natural order. O(1). */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> avl() {
    return empty(KeyOrder.<K>natural(), Joiner.AVL);
  }

  /** An empty AVL map in the given order. O(1). */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> avl(
      Comparator<? super K> comparator) {
    return empty(KeyOrder.<K>of(comparator), Joiner.AVL);
  }

  /** An empty red-black map in natural order. O(1). */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> redBlack() {
    return empty(KeyOrder.<K>natural(), Joiner.RED_BLACK);
  }

  /** An empty red-black map in the given order. O(1). */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> redBlack(
      Comparator<? super K> comparator) {
    return empty(KeyOrder.<K>of(comparator), Joiner.RED_BLACK);
  }

  /** An empty AVL map in natural order. O(1). */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of() {
    return avl();
  }

  /** An AVL map of one entry, in natural order. O(1). */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of(K key, V value) {
    return OrderedMap.<K, V>avl().put(key, value);
  }

  /** An AVL map of two pairs, in natural order. A repeated key has its last value. O(1). */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of(K k1, V v1, K k2, V v2) {
    return OrderedMap.<K, V>of(k1, v1).put(k2, v2);
  }

  /** An AVL map of three pairs, in natural order. A repeated key has its last value. O(1). */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3) {
    return OrderedMap.<K, V>of(k1, v1, k2, v2).put(k3, v3);
  }

  /** An AVL map of four pairs, in natural order. A repeated key has its last value. O(1). */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return OrderedMap.<K, V>of(k1, v1, k2, v2, k3, v3).put(k4, v4);
  }

  /** An AVL map of five pairs, in natural order. A repeated key has its last value. O(1). */
  public static <K, V extends @Nullable Object> OrderedMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return OrderedMap.<K, V>of(k1, v1, k2, v2, k3, v3, k4, v4).put(k5, v5);
  }

  /**
   * An AVL copy, in the order of a {@link SortedMap} and otherwise in natural order. O(m) if the
   * source iterates in that order, else O(m log m).
   */
  @SuppressWarnings("unchecked") // Later keys must suit the source's comparator, as in a TreeMap.
  public static <K, V extends @Nullable Object> OrderedMap<K, V> copyOf(
      Map<? extends K, ? extends V> source) {
    Comparator<? super K> comparator =
        source instanceof SortedMap<?, ?> sorted
            ? (Comparator<? super K>) sorted.comparator()
            : null;
    return OrderedMap.<K, V>empty(KeyOrder.<K>ofNullable(comparator), Joiner.AVL).putAll(source);
  }

  /**
   * An AVL copy of a Vavr map, which keeps its order if it is sorted. O(m) then, else O(m log m).
   */
  @SuppressWarnings("unchecked") // As in copyOf.
  public static <K, V extends @Nullable Object> OrderedMap<K, V> fromVavr(
      io.vavr.collection.Map<? extends K, ? extends V> source) {
    KeyOrder<K> order =
        source instanceof io.vavr.collection.SortedMap<?, ?> sorted
            ? Maps.orderOfVavr((Comparator<? super K>) sorted.comparator())
            : KeyOrder.natural();
    Builder<K, V> builder = OrderedMap.<K, V>empty(order, Joiner.AVL).toBuilder();
    source.forEach(builder::put);
    return builder.build();
  }

  /** How this map is balanced. O(1). */
  public Balancing balancing() {
    return joiner.balancer().equals(Balancer.AVL) ? Balancing.AVL : Balancing.RED_BLACK;
  }

  /** This map with a default value, in place of any other default. O(1). */
  @CheckReturnValue
  public OrderedMap<K, V> withDefaultValue(V value) {
    return withFallback(fallback.withValue(value));
  }

  /** This map with a default computed from the map that was asked and the key. O(1). */
  @CheckReturnValue
  public OrderedMap<K, V> withDefaultProc(
      BiFunction<? super ReadableMap<K, V>, ? super K, ? extends V> proc) {
    return withFallback(fallback.withProc(proc));
  }

  /** This map with no default. O(1). */
  @CheckReturnValue
  public OrderedMap<K, V> withoutDefault() {
    return withFallback(Fallback.<K, V>none());
  }

  /** This map with the key bound to the value. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> put(K key, V value) {
    return withTree(Edits.put(joiner, tree, key, value));
  }

  /** As {@link #put}, unless the key is present, even with a null value. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> putIfAbsent(K key, V value) {
    return decide(key, found -> Tree.isPresent(found) ? found : value);
  }

  /** Puts each entry in turn. O(m log(n/m + 1)), after O(m log m) if they are out of order. */
  @CheckReturnValue
  public OrderedMap<K, V> putAll(Map<? extends K, ? extends V> entries) {
    return toBuilder().putAll(entries).build();
  }

  /** Puts each entry in turn. O(m log(n/m + 1)), after O(m log m) if they are out of order. */
  @CheckReturnValue
  @SuppressWarnings("unchecked") // An immutable map is safe to read at wider types.
  public OrderedMap<K, V> putAll(Iterable<? extends Entry<? extends K, ? extends V>> entries) {
    return entries instanceof OrderedMap<?, ?> map
        ? merge((OrderedMap<K, V>) map)
        : toBuilder().putAll(entries).build();
  }

  /**
   * Applies a function to the key's value. An absent key starts from the default; with no default,
   * nothing changes. O(log n).
   */
  @CheckReturnValue
  public OrderedMap<K, V> update(K key, UnaryOperator<V> change) {
    return decide(key, found -> fallback.updated(found, this, key, change));
  }

  /**
   * Adds, changes or removes one key. The function takes and gives none for an absent key, and is
   * never shown the default. O(log n).
   */
  @CheckReturnValue
  public OrderedMap<K, V> alter(
      K key, Function<? super Option<V>, ? extends Option<? extends V>> change) {
    return decide(key, found -> Maps.fromOption(change.apply(Maps.<V>toOption(found))));
  }

  /** This map without the key. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> remove(K key) {
    return withTree(Edits.remove(joiner, tree, key));
  }

  /** This map without the given keys. O(m log m) to sort them, then as {@link #subtract}. */
  @CheckReturnValue
  public OrderedMap<K, V> removeAll(Iterable<? extends K> keys) {
    return subtract(mapOfKeys(keys));
  }

  /** This map with only the given keys. O(m log m) to sort them, then as {@link #intersect}. */
  @CheckReturnValue
  public OrderedMap<K, V> retainAll(Iterable<? extends K> keys) {
    return intersect(mapOfKeys(keys));
  }

  /** This map without its least key, if it has one. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> removeFirst() {
    return withRoot(Slices.withoutEnd(joiner, tree.root, true));
  }

  /** This map without its greatest key, if it has one. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> removeLast() {
    return withRoot(Slices.withoutEnd(joiner, tree.root, false));
  }

  /** An empty map with this one's comparator, balancing and default. O(1). */
  @CheckReturnValue
  public OrderedMap<K, V> clear() {
    return withRoot(Block.<K, V>empty());
  }

  /** The entries of both maps; for a common key, the value of {@code other}. O(m log(n/m + 1)). */
  @CheckReturnValue
  public OrderedMap<K, V> merge(OrderedMap<K, ? extends V> other) {
    return combine(Operation.UNION, other, Choice.<K, V>theirs());
  }

  /**
   * The entries of both maps, with the resolver asked about every common key. O(m log(n/m + 1)).
   */
  @CheckReturnValue
  public OrderedMap<K, V> merge(OrderedMap<K, ? extends V> other, Resolver<? super K, V> resolver) {
    if (tree.order.agreesWith(other.tree.order)) {
      return combine(Operation.UNION, other, resolver::resolve);
    }
    // Several of their keys may be one key here, and the resolver must see each.
    return other.fold(
        this,
        (merged, key, theirs) -> {
          Entry<K, V> ours = merged.entry(key);
          return merged.put(
              key,
              ours == null ? theirs : resolver.resolve(ours.getKey(), ours.getValue(), theirs));
        });
  }

  /** This map's entries whose keys {@code other} also has. O(m log(n/m + 1)). */
  @CheckReturnValue
  public OrderedMap<K, V> intersect(OrderedMap<K, ?> other) {
    return combine(Operation.INTERSECTION, other, Choice.<K, V>ours());
  }

  /** The common keys, each with the value that the resolver gives. O(m log(n/m + 1)). */
  @CheckReturnValue
  public OrderedMap<K, V> intersect(
      OrderedMap<K, ? extends V> other, Resolver<? super K, V> resolver) {
    return combine(Operation.INTERSECTION, other, resolver::resolve);
  }

  /** This map without the keys of {@code other}. O(m log(n/m + 1)). */
  @CheckReturnValue
  public OrderedMap<K, V> subtract(OrderedMap<K, ?> other) {
    return combine(Operation.DIFFERENCE, other, Choice.<K, V>ours());
  }

  /** The entries that pass. Subtrees that pass whole are shared. O(n). */
  @CheckReturnValue
  public OrderedMap<K, V> filter(BiPredicate<? super K, ? super V> test) {
    return withRoot(Selection.filter(joiner, tree, test));
  }

  /** The entries that fail. O(n). */
  @CheckReturnValue
  public OrderedMap<K, V> reject(BiPredicate<? super K, ? super V> test) {
    return filter(test.negate());
  }

  /** The entries whose value is not null. O(n). */
  @CheckReturnValue
  public OrderedMap<K, V> compact() {
    return filter((key, value) -> value != null);
  }

  /** The entries that pass and those that fail, testing each once. O(n). */
  @CheckReturnValue
  public Partition<K, V> partition(BiPredicate<? super K, ? super V> test) {
    OrderedMap<K, V> matching = filter(test);
    return new Partition<>(matching, subtract(matching));
  }

  /** The same keys with new values, and no default. What does not change is shared. O(n). */
  @CheckReturnValue
  @SuppressWarnings("unchecked") // With no new value and no default, this map is the result.
  public <W extends @Nullable Object> OrderedMap<K, W> mapValues(
      BiFunction<? super K, ? super V, ? extends W> mapper) {
    Node<K, W> root = ValueMapping.<K, V, W>apply(tree.root, mapper);
    return ((OrderedMap<K, W>) withoutDefault()).withRoot(root);
  }

  /**
   * The same values under new keys, and no default. Of a collision the last value wins. O(n log n).
   */
  @CheckReturnValue
  public <J> OrderedMap<J, V> mapKeys(
      Function<? super K, ? extends J> mapper, Comparator<? super J> comparator) {
    Builder<J, V> builder = OrderedMap.<J, V>empty(KeyOrder.<J>of(comparator), joiner).toBuilder();
    forEach((key, value) -> builder.put(mapper.apply(key), value));
    return builder.build();
  }

  /**
   * A map from values to keys, with no default. Of a collision the last key wins. O(n log n).
   *
   * @throws NullPointerException if a value is null
   */
  @CheckReturnValue
  public OrderedMap<@NonNull V, K> invert(Comparator<? super @NonNull V> comparator) {
    Builder<@NonNull V, K> builder =
        OrderedMap.<@NonNull V, K>empty(KeyOrder.<@NonNull V>of(comparator), joiner).toBuilder();
    forEach(
        (key, value) ->
            builder.put(
                requireNonNull(
                    value, () -> "A key must not be null, as the value of " + key + " is"),
                key));
    return builder.build();
  }

  /**
   * The entries from {@code from} up to but not including {@code to}, as a full map. O(log n).
   *
   * @throws IllegalArgumentException if the bounds are reversed
   */
  @CheckReturnValue
  public OrderedMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  /**
   * The entries between two bounds, as a full map that takes any key. O(log n).
   *
   * @throws IllegalArgumentException if the bounds are reversed
   */
  @CheckReturnValue
  public OrderedMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    tree.order.requireAscending(from, to);
    return range(tree.startOf(from, fromInclusive), tree.endOf(to, toInclusive));
  }

  /** The entries before the key. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  /** The entries before the key, and its own if {@code inclusive}. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> headMap(K to, boolean inclusive) {
    return take(tree.endOf(to, inclusive));
  }

  /** The entries at and after the key. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  /** The entries after the key, and its own if {@code inclusive}. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> tailMap(K from, boolean inclusive) {
    return drop(tree.startOf(from, inclusive));
  }

  /**
   * The first {@code count} entries, or all if there are fewer. O(log n).
   *
   * @throws IllegalArgumentException if the count is negative
   */
  @CheckReturnValue
  public OrderedMap<K, V> take(int count) {
    return range(0, requireCount(count));
  }

  /**
   * All but the first {@code count} entries. O(log n).
   *
   * @throws IllegalArgumentException if the count is negative
   */
  @CheckReturnValue
  public OrderedMap<K, V> drop(int count) {
    return range(requireCount(count), size());
  }

  /** The entries before the key, its own, and those after. O(log n). */
  @CheckReturnValue
  public Split<K, V> split(K key) {
    return new Split<>(headMap(key, false), entry(key), tailMap(key, false));
  }

  /**
   * This map followed by one whose keys are all greater. O(log n).
   *
   * @throws IllegalArgumentException if they are not
   */
  @CheckReturnValue
  public OrderedMap<K, V> concat(OrderedMap<K, ? extends V> higher) {
    Tree<K, V> after = joinable(higher);
    if (after.size() > 0 && rank(after.entryAt(0).getKey()) < size()) {
      throw new IllegalArgumentException(
          "The ranges overlap: "
              + after.entryAt(0).getKey()
              + " does not come after "
              + entryAt(size() - 1).getKey());
    }
    return withTree(
        tree.withRoot(Slices.concat(joiner, tree.root, after.root), tree.admitAll(after)));
  }

  /** {@link #merge(OrderedMap)}, as Kotlin's {@code map + other}. O(m log(n/m + 1)). */
  @CheckReturnValue
  public OrderedMap<K, V> plus(OrderedMap<K, ? extends V> other) {
    return merge(other);
  }

  /** {@link #put}, as Kotlin's {@code map + entry}. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> plus(Entry<? extends K, ? extends V> entry) {
    return put(entry.getKey(), entry.getValue());
  }

  /** {@link #remove}, as Kotlin's {@code map - key}. O(log n). */
  @CheckReturnValue
  public OrderedMap<K, V> minus(K key) {
    return remove(key);
  }

  /** The keys as a persistent set. It shares this tree, and so keeps the values alive. O(1). */
  @CheckReturnValue
  public OrderedSet<K> keySet() {
    return OrderedSet.keysOf(this);
  }

  /**
   * The changes that lead from this map to {@code newer}, in key order, with values compared by
   * {@code equals}. O(d log n) if one map is d edits from the other, and O(n + m) at worst.
   */
  @CheckReturnValue
  public List<Change<K, V>> diff(OrderedMap<K, ? extends V> newer) {
    return Patches.diff(tree, inOurOrder(newer));
  }

  /**
   * Applies all the changes, in turn, or none. O(m log n).
   *
   * @throws IllegalStateException naming the key, if an added key is present, or a removed or
   *     updated one does not have the value that the change expects
   */
  @CheckReturnValue
  public OrderedMap<K, V> patch(Iterable<? extends Change<K, V>> changes) {
    return Patches.patch(this, changes);
  }

  /**
   * This map with the changes that lead from {@code base} to {@code theirs}. The resolver is asked
   * only where both sides changed a key and disagree; none from it removes the key. O(d log n) if
   * {@code theirs} is d edits from {@code base}.
   */
  @CheckReturnValue
  public OrderedMap<K, V> mergeThreeWay(
      OrderedMap<K, ? extends V> base,
      OrderedMap<K, ? extends V> theirs,
      Function<? super Conflict<K, V>, ? extends Option<? extends V>> resolver) {
    return Patches.merge(this, Patches.diff(inOurOrder(base), inOurOrder(theirs)), resolver);
  }

  /** A builder that starts from this map, and never changes it. O(1). */
  @CheckReturnValue
  public Builder<K, V> toBuilder() {
    return new Builder<>(this);
  }

  /**
   * Collects a stream into this map; a key's last value wins. O(m log m), then as {@code merge}.
   */
  @CheckReturnValue
  public <T extends @Nullable Object> Collector<T, ?, OrderedMap<K, V>> collector(
      Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    // Each part starts empty, or a later one would bring back values that an earlier one replaced.
    return Collector.<T, Builder<K, V>, OrderedMap<K, V>>of(
        clear()::toBuilder,
        (part, item) -> part.put(key.apply(item), value.apply(item)),
        (earlier, later) -> earlier.build().merge(later.build()).toBuilder(),
        whole -> merge(whole.build()));
  }

  /** A look at the logical AVL or red-black tree, one entry a node. O(1). */
  @Override
  public TreeShape<K, V> shape() {
    return NodeView.<K, V, V>ofBalanced(tree, joiner.balancer(), (key, value) -> value);
  }

  /**
   * Whether {@code other} is an {@code OrderedMap} or {@link PlainMap} with equal entries, whatever
   * its comparator, balancing or default. O(n), less the subtrees that the two share.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return Maps.hasEntriesOf(tree, other);
  }

  /** The hash code of a {@link Map} with these entries. O(n). */
  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** The entries, as in <code>{a=1, b=2}</code>. O(n). */
  @Override
  public String toString() {
    return asMap().toString();
  }

  OrderedMap<K, V> withRoot(Node<K, V> root) {
    return withTree(tree.withRoot(root));
  }

  OrderedMap<K, V> withTree(Tree<K, V> newTree) {
    return isSame(newTree, tree) ? this : new OrderedMap<>(newTree, joiner, fallback);
  }

  OrderedMap<K, V> withFallback(Fallback<K, V> newFallback) {
    return isSame(newFallback, fallback) ? this : new OrderedMap<>(tree, joiner, newFallback);
  }

  OrderedMap<K, V> combine(Operation operation, OrderedMap<K, ?> other, Choice<K, V> choice) {
    Tree<K, V> theirs = joinable(other);
    KeyOrder<K> order = tree.admitAll(theirs);
    Algebra<K, V> algebra = new Algebra<>(joiner, order, operation, choice);
    return withTree(tree.withRoot(algebra.combine(tree.root, theirs.root), order));
  }

  /** The keys as a map whose values mean nothing. */
  OrderedMap<K, ?> mapOfKeys(Iterable<? extends K> keys) {
    return OrderedSet.mapOf(tree.order, joiner, keys);
  }

  /** Their tree, in our order. Callers either ignore its values or know them to be of type V. */
  @SuppressWarnings("unchecked")
  private Tree<K, V> inOurOrder(OrderedMap<K, ?> other) {
    Tree<K, V> theirs = (Tree<K, V>) other.tree;
    return tree.order.agreesWith(theirs.order)
        ? theirs
        : clear().putAll(new MapView<>(theirs)).tree;
  }

  /** Their tree, in our order and balancing. */
  private Tree<K, V> joinable(OrderedMap<K, ?> other) {
    Tree<K, V> theirs = inOurOrder(other);
    return !isSame(theirs, other.tree) || joiner.equals(other.joiner)
        ? theirs
        : theirs.withRoot(Appender.copy(joiner, theirs));
  }

  private OrderedMap<K, V> decide(K key, UnaryOperator<@Nullable Object> decision) {
    return withTree(Edits.alter(joiner, tree, key, decision));
  }

  private OrderedMap<K, V> range(int from, int to) {
    return withRoot(Slices.drop(joiner, Slices.take(joiner, tree.root, to), from));
  }

  private static int requireCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("The count must not be negative: " + count);
    }
    return count;
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }

  /**
   * Makes many changes faster than one version at a time would. It is for one thread. It changes
   * neither its source nor what it has built, and may go on after {@link #build}.
   */
  public static final class Builder<K, V extends @Nullable Object> {
    private final Batch<K, V> batch;
    private OrderedMap<K, V> built;

    private Builder(OrderedMap<K, V> source) {
      batch = new Batch<>(source.joiner, source.tree);
      built = source;
    }

    /** Binds the key to the value. Amortized O(1) while keys ascend, else O(log n). */
    @CanIgnoreReturnValue
    public Builder<K, V> put(K key, V value) {
      batch.put(key, value);
      return this;
    }

    /** {@link #put}, as Kotlin's {@code builder[key] = value}. O(log n). */
    public void set(K key, V value) {
      put(key, value);
    }

    /** Puts each entry in turn. O(m) if the keys ascend, else O(m log m). */
    @CanIgnoreReturnValue
    public Builder<K, V> putAll(Map<? extends K, ? extends V> entries) {
      entries.forEach(batch::put);
      return this;
    }

    /** Puts each entry in turn. O(m) if the keys ascend, else O(m log m). */
    @CanIgnoreReturnValue
    public Builder<K, V> putAll(Iterable<? extends Entry<? extends K, ? extends V>> entries) {
      entries.forEach(entry -> batch.put(entry.getKey(), entry.getValue()));
      return this;
    }

    /** Removes the key. O(log n), after merging in the puts so far. */
    @CanIgnoreReturnValue
    public Builder<K, V> remove(K key) {
      batch.remove(key);
      return this;
    }

    /**
     * The map so far. O(m log(n/m + 1)) for the m puts since the last build, once they are sorted.
     */
    @CheckReturnValue
    public OrderedMap<K, V> build() {
      Tree<K, V> tree = batch.build();
      built = tree.size() == 0 ? built.clear() : built.withTree(tree);
      return built;
    }
  }
}
