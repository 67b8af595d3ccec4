package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;

import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.arguments.Decisions;
import dev.bristlecone.internal.arguments.IntendedKeys;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ParsedMap;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.serial.Contents;
import dev.bristlecone.internal.tree.MapTree;
import dev.bristlecone.internal.tree.Tree;
import dev.bristlecone.internal.unbalanced.PlainTrees;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Map.Entry;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A persistent sorted map stored in a plain binary search tree, which never rebalances by itself.
 * The shape of the tree therefore depends on the order in which keys were put. Use this class for
 * teaching, and whenever the exact shape matters. For speed, use {@link OrderedMap}.
 *
 * <pre>{@code
 * var chain = PlainMap.<Integer, String>empty().put(1, "a").put(2, "b").put(3, "c");
 * System.out.println(chain); // {1=a, 2=b, 3=c}
 * System.out.println(chain.shape().height()); // 3
 * System.out.println(chain.rebalance().shape().height()); // 2
 * }</pre>
 *
 * <p>The map is immutable: an update returns a new map that shares its unchanged nodes with the old
 * one. Any thread may use it without a lock. The methods that read the map are in {@link
 * ReadableMap}.
 *
 * <p>A map may have a <em>default</em>, which {@link #get} returns for an absent key. The default
 * is either a fixed value or a <em>default proc</em>, a function that computes the value from the
 * map and the key.
 *
 * <h2>Costs</h2>
 *
 * <p>A lookup or an update of one key takes O(h), where h is the height of the tree. That includes
 * the lookups inherited from {@link ReadableMap}. The height is O(log n) if keys are put in random
 * order. If they are put in sorted order, the height is n, and the n puts take O(n<sup>2</sup>) in
 * total. No operation overflows the stack, however tall the tree is.
 *
 * <h2>Serialization</h2>
 *
 * <p>A map is serializable if its keys, values, comparator and default are, and Java serialization
 * keeps the shape of the tree. JSON stores only the entries, so Jackson reads them into a tree of
 * minimum height. See {@code docs/stored-data.md}.
 *
 * @param <K> the type of keys
 * @param <V> the type of values
 */
public final class PlainMap<K, V extends @Nullable Object>
    implements ReadableMap<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  @SuppressWarnings({"serial", "unused"})
  private final Collection<Object> guard = FieldGuard.INSTANCE;

  final transient MapTree<K, V, Fallback<K, V>> tree;

  private PlainMap() {
    throw FieldGuard.notSupported();
  }

  PlainMap(MapTree<K, V, Fallback<K, V>> tree) {
    this.tree = tree;
  }

  /**
   * Returns an empty map that sorts its keys in natural order. The keys must be {@link Comparable}.
   * Takes O(1).
   *
   * <pre>{@code
   * var prices = PlainMap.<String, Integer>empty();
   * System.out.println(prices.put("yam", 2).put("fig", 3)); // {fig=3, yam=2}
   * }</pre>
   */
  public static <K, V extends @Nullable Object> PlainMap<K, V> empty() {
    return empty(KeyOrder.<K>natural());
  }

  /**
   * Returns an empty map that sorts its keys with the given comparator. Takes O(1).
   *
   * <pre>{@code
   * var prices = PlainMap.<String, Integer>empty(Comparator.reverseOrder());
   * System.out.println(prices.put("fig", 3).put("yam", 2)); // {yam=2, fig=3}
   * }</pre>
   */
  public static <K, V extends @Nullable Object> PlainMap<K, V> empty(
      Comparator<? super K> comparator) {
    return empty(KeyOrder.<K>of(comparator));
  }

  private static <K, V extends @Nullable Object> PlainMap<K, V> empty(KeyOrder<K> order) {
    return new PlainMap<>(MapTree.of(Tree.<K, V>empty(order), Fallback.<K, V>none()));
  }

  /**
   * Returns a map with the same entries whose {@link #get} returns the given value for an absent
   * key. The value replaces any earlier default value or default proc. Takes O(1).
   *
   * <pre>{@code
   * var stock = PlainMap.<String, Integer>empty().withDefaultValue(0);
   * System.out.println(stock.get("fig")); // 0
   * System.out.println(stock.contains("fig")); // false
   * }</pre>
   */
  @CheckReturnValue
  public PlainMap<K, V> withDefaultValue(V value) {
    return withFallback(tree.attachment.withValue(value));
  }

  /**
   * Returns a map with the same entries whose {@link #get} calls the given function for an absent
   * key. This function, the <em>default proc</em>, replaces any earlier default. Takes O(1).
   *
   * <pre>{@code
   * var names = PlainMap.<Integer, String>empty().withDefaultProc((map, id) -> "guest " + id);
   * System.out.println(names.get(7)); // guest 7
   * System.out.println(names); // {}
   * }</pre>
   *
   * @param proc receives the map on which the lookup was called and the absent key, and returns the
   *     value to use. The lookup does not store that value.
   */
  @CheckReturnValue
  public PlainMap<K, V> withDefaultProc(
      BiFunction<? super ReadableMap<K, V>, ? super K, ? extends V> proc) {
    return withFallback(tree.attachment.withProc(proc));
  }

  /**
   * Returns a map with the same entries and no default value or default proc, so that {@link #get}
   * returns null for an absent key. Takes O(1).
   *
   * <pre>{@code
   * var stock = PlainMap.<String, Integer>empty().withDefaultValue(0);
   * System.out.println(stock.withoutDefault().get("fig")); // null
   * }</pre>
   */
  @CheckReturnValue
  public PlainMap<K, V> withoutDefault() {
    return withFallback(Fallback.<K, V>none());
  }

  /**
   * Returns a map in which the key has the given value. A new key becomes a leaf, and no other node
   * moves. Takes O(h), where h is the height of the tree.
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(3, "c");
   * System.out.println(map.put(4, "d").shape().dump()); // (2 1 (3 - 4))
   * }</pre>
   */
  @CheckReturnValue
  public PlainMap<K, V> put(K key, V value) {
    return alter(key, found -> value);
  }

  /**
   * Returns a map with the entry added, or this map if the key is already present. Unlike in {@link
   * Map#putIfAbsent}, a key whose value is null counts as present. Takes O(h), where h is the
   * height of the tree.
   *
   * <pre>{@code
   * var prices = PlainMap.<String, Integer>empty().put("fig", null);
   * System.out.println(prices.putIfAbsent("fig", 3).putIfAbsent("yam", 2)); // {fig=null, yam=2}
   * }</pre>
   */
  @CheckReturnValue
  public PlainMap<K, V> putIfAbsent(K key, V value) {
    return alter(key, Decisions.putIfAbsent(value));
  }

  /**
   * Returns a map with each of the given entries {@linkplain #put put} into it, in the iteration
   * order of {@code entries}. That order determines the shape, so a sorted source makes a tall
   * tree. Takes O(m h), where h is the height of the resulting tree.
   */
  @CheckReturnValue
  public PlainMap<K, V> putAll(Map<? extends K, ? extends V> entries) {
    return putAll(entries.entrySet());
  }

  /**
   * Returns a map with each of the given entries {@linkplain #put put} into it, in iteration order.
   * That order determines the shape, so a sorted source makes a tall tree. If a key is repeated,
   * its last value is kept. Takes O(m h), where h is the height of the resulting tree.
   *
   * <pre>{@code
   * var entries = List.of(Map.entry(2, "b"), Map.entry(1, "a"), Map.entry(3, "c"));
   * var map = PlainMap.<Integer, String>empty().putAll(entries);
   * System.out.println(map.shape().dump()); // (2 1 3)
   * }</pre>
   */
  @CheckReturnValue
  public PlainMap<K, V> putAll(Iterable<? extends Entry<? extends K, ? extends V>> entries) {
    PlainMap<K, V> result = this;
    for (Entry<? extends K, ? extends V> entry : entries) {
      result = result.put(entry.getKey(), entry.getValue());
    }
    return result;
  }

  /**
   * Returns a map in which the key's value is replaced by the result of a function. If the key is
   * absent, the function receives this map's default, and the key is added. If there is no default
   * either, returns this map without calling the function. Takes O(h), where h is the height of the
   * tree.
   *
   * <pre>{@code
   * var stock = PlainMap.<String, Integer>empty().put("fig", 3);
   * System.out.println(stock.update("fig", n -> n + 1).update("yam", n -> n + 1)); // {fig=4}
   * System.out.println(stock.withDefaultValue(0).update("yam", n -> n + 1)); // {fig=3, yam=1}
   * }</pre>
   *
   * @param change receives the current value or the default, and returns the new value. A null
   *     result is stored, and does not remove the key.
   */
  @CheckReturnValue
  public PlainMap<K, V> update(K key, UnaryOperator<V> change) {
    return alter(key, found -> tree.attachment.updated(found, this, key, change));
  }

  /**
   * Returns a map without the key, or this map if the key is absent. A removed node that has two
   * children is replaced by its successor, the node with the next key. Takes O(h), where h is the
   * height of the tree.
   *
   * <pre>{@code
   * var map = PlainMap.<Integer, String>empty().put(2, "b").put(1, "a").put(4, "d").put(3, "c");
   * System.out.println(map.shape().dump()); // (2 1 (4 3 -))
   * System.out.println(map.remove(2).shape().dump()); // (3 1 4)
   * }</pre>
   */
  @CheckReturnValue
  public PlainMap<K, V> remove(K key) {
    return alter(key, found -> Tree.ABSENT);
  }

  /**
   * Returns a map with the given entries put into it, exactly as {@link #putAll(Map)} does. Kotlin
   * calls this method for {@code map + mapOf(...)}. Takes O(m h), where h is the height of the
   * resulting tree.
   *
   * <pre>{@code
   * var prices = PlainMap.<String, Integer>empty().put("fig", 3);
   * System.out.println(prices.plus(Map.of("yam", 2))); // {fig=3, yam=2}
   * }</pre>
   */
  @CheckReturnValue
  public PlainMap<K, V> plus(Map<? extends K, ? extends V> entries) {
    return putAll(entries);
  }

  /**
   * Returns a map without the key, exactly as {@link #remove} does. Kotlin calls this method for
   * {@code map - key}. Takes O(h), where h is the height of the tree.
   *
   * <pre>{@code
   * var prices = PlainMap.<String, Integer>empty().put("fig", 3).put("yam", 2);
   * System.out.println(prices.minus("fig")); // {yam=2}
   * }</pre>
   */
  @CheckReturnValue
  public PlainMap<K, V> minus(K key) {
    return remove(key);
  }

  /**
   * Returns a map without the given keys, which are {@linkplain #remove removed} in iteration
   * order. Kotlin calls this method for {@code map - listOf(...)}. Takes O(m h), where h is the
   * height of the tree.
   *
   * <p>If this map's comparator accepts collections as keys, the argument may be treated as a
   * single key, under the rule of {@link OrderedMap#minus(Collection)}.
   *
   * <pre>{@code
   * var prices = PlainMap.<String, Integer>empty().put("fig", 3).put("nut", 5).put("yam", 2);
   * System.out.println(prices.minus(List.of("fig", "yam"))); // {nut=5}
   * }</pre>
   *
   * @param <T> the element type of the collection
   */
  @CheckReturnValue
  public <T extends K> PlainMap<K, V> minus(Collection<T> keys) {
    PlainMap<K, V> result = this;
    for (K key : IntendedKeys.<K>of(tree, keys)) {
      result = result.remove(key);
    }
    return result;
  }

  /**
   * Returns a map with the same entries in a tree of minimum height. The root of each subtree is
   * its middle key, or the first of its two middle keys. Returns this map if it already has that
   * shape. Takes O(n).
   *
   * <pre>{@code
   * var chain = PlainMap.<Integer, String>empty().put(1, "a").put(2, "b").put(3, "c").put(4, "d");
   * System.out.println(chain.shape().dump()); // (1 - (2 - (3 - 4)))
   * System.out.println(chain.rebalance().shape().dump()); // (2 1 (3 - 4))
   * }</pre>
   */
  @CheckReturnValue
  public PlainMap<K, V> rebalance() {
    return with(tree.withTree(PlainTrees.rebalance(tree)));
  }

  /**
   * Returns an {@link OrderedMap} with the same entries, comparator and default. The result uses
   * AVL balancing, so it stays balanced as it is updated. Takes O(n).
   *
   * <pre>{@code
   * var chain = PlainMap.<Integer, String>empty().put(1, "a").put(2, "b").put(3, "c");
   * System.out.println(chain.toOrderedMap().headMap(3)); // {1=a, 2=b}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> toOrderedMap() {
    return OrderedMap.balanced(tree).withFallback(tree.attachment);
  }

  /**
   * Returns whether {@code other} is a {@code PlainMap} or an {@link OrderedMap} with equal
   * entries. The two maps need not have the same shape, comparator or default. Takes O(n) if they
   * have the same comparator.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return ReadHandles.areEqual(tree, other);
  }

  /** Returns the hash code that a {@link Map} with the same entries has. Takes O(n). */
  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** Returns the entries in key order, as in <code>{a=1, b=2}</code>. Takes O(n). */
  @Override
  public String toString() {
    return asMap().toString();
  }

  private PlainMap<K, V> alter(K key, UnaryOperator<@Nullable Object> decision) {
    return with(tree.withTree(PlainTrees.alter(tree, key, decision)));
  }

  private PlainMap<K, V> withFallback(Fallback<K, V> fallback) {
    return with(MapTree.of(tree, fallback));
  }

  private PlainMap<K, V> with(MapTree<K, V, Fallback<K, V>> newTree) {
    return isSame(newTree, tree) ? this : new PlainMap<>(newTree);
  }

  @FromJson
  static <K, V extends @Nullable Object> PlainMap<K, V> fromJson(
      ParsedMap<K, V> entries, @Nullable PlainMap<K, V> template) {
    PlainMap<K, V> start = template == null ? PlainMap.<K, V>empty() : template;
    // Keys arrive in order, which would make an unbalanced tree as deep as it is large.
    return start.with(
        start.tree.withTree(PlainTrees.copy(start.toOrderedMap().putAll(entries).tree)));
  }

  static <K, V extends @Nullable Object> PlainMap<K, V> from(Contents.Shaped<K, V> parts) {
    return new PlainMap<>(MapTree.of(parts.tree(), Fallback.<K, V>from(parts.fallback())));
  }

  Contents.Shaped<K, V> parts() {
    return new Contents.Shaped<>(tree, tree.attachment.toPart());
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(SerialForm.Kind.PLAIN_MAP, parts());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
