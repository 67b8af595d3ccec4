package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.SerialForm.Kind;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ParsedMap;
import dev.bristlecone.internal.serial.Contents;
import dev.bristlecone.internal.tree.MapTree;
import dev.bristlecone.internal.tree.ReadHandle;
import dev.bristlecone.internal.tree.Tree;
import dev.bristlecone.internal.unbalanced.PlainTrees;
import dev.bristlecone.internal.unbalanced.SplayRoot;
import dev.bristlecone.internal.unbalanced.SplayTrees;
import dev.bristlecone.internal.unbalanced.Splaying;
import dev.bristlecone.internal.view.EntryStrings;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map.Entry;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A mutable, thread-safe sorted map that keeps recently used keys quick to find. It is a splay
 * tree: a lookup or a write <em>splays</em> its key, which means that it moves the key to the root.
 * The methods that read the map are in {@link ReadableMap}.
 *
 * <pre>{@code
 * SplayMap<String, Integer> prices = SplayMap.create();
 * prices.put("fig", 3);
 * prices.put("yam", 2);
 * System.out.println(prices.get("fig")); // 3
 * System.out.println(prices.shape().root().key()); // fig
 * }</pre>
 *
 * <p>A map may have a <em>default</em>, which {@link #get} returns for an absent key. The default
 * is either a fixed value or a <em>default proc</em>, a function that computes the value from the
 * map and the key.
 *
 * <h2>Choosing a map</h2>
 *
 * <p>The map is one mutable reference to a tree of immutable nodes, so {@link #snapshot} and {@link
 * #copy} take O(1). In exchange, splaying copies the path to the key, which costs many times as
 * much as a search. There are therefore two kinds of splay map:
 *
 * <ul>
 *   <li>A map from {@link #create()} splays on every lookup. Choose it to get the textbook's tree
 *       shapes, or if the same key is looked up many times in a row.
 *   <li>A map from {@link #sampling()} splays on only a few lookups. Choose it if a handful of keys
 *       get most of the lookups.
 * </ul>
 *
 * <p>If lookups are spread more evenly, {@link ConcurrentOrderedMap} is faster than either kind.
 * The measurements are in {@code bench/README.md}.
 *
 * <h2>Which operations splay</h2>
 *
 * <p>Lookups by key, writes of a key, and searches for the first, last or nearest key splay, and
 * take amortized O(log n). Splaying is bottom-up. A search for an absent key splays the last node
 * that it visited. A nearest-key search, such as {@link #floorEntry}, first splays as a lookup
 * does, and then splays the entry that it returns.
 *
 * <p>Iterators, views such as {@link #asMap}, {@link #rank}, {@link #entryAt}, {@link #size} and
 * {@link #shape} never splay. An iterator, view or shape shows the map as it was when that object
 * was created, so the map may be modified while the object is in use.
 *
 * <p>The tree can be n levels tall, for example after keys are put in sorted order. A search that
 * does not splay, such as {@code rank}, can then take O(n). No operation overflows the stack,
 * however tall the tree is.
 *
 * <h2>Threads</h2>
 *
 * <p>The map uses no locks, and is linearizable: each lookup or write takes effect atomically at
 * one moment during the call. A read never waits or retries. A write retries only if another write
 * completes first. The amortized costs hold for a single thread. A read that races with another
 * thread still returns the correct result, but its splaying may be discarded.
 *
 * <h2>Equality and serialization</h2>
 *
 * <p>A splay map is equal only to itself. To compare the entries of two maps, compare their
 * {@linkplain #snapshot snapshots}.
 *
 * <p>A map is serializable if its keys, values, comparator and default are. Java serialization
 * keeps the shape of the tree, and whether the map is a sampling map. JSON stores only the entries:
 * see {@code docs/stored-data.md}.
 *
 * @param <K> the type of keys
 * @param <V> the type of values
 */
public final class SplayMap<K, V extends @Nullable Object>
    implements ReadableMap<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  @SuppressWarnings({"serial", "unused"})
  private final Collection<Object> guard = FieldGuard.INSTANCE;

  final transient SplayRoot<K, V, Fallback<K, V>> root;

  private SplayMap() {
    throw FieldGuard.notSupported();
  }

  private SplayMap(MapTree<K, V, Fallback<K, V>> version, Splaying splaying) {
    root = new SplayRoot<>(version, splaying);
  }

  /**
   * Returns a new, empty map that sorts its keys in natural order and splays on every lookup. The
   * keys must be {@link Comparable}. Looking up the key that is already at the root allocates
   * nothing. Takes O(1).
   *
   * <pre>{@code
   * SplayMap<Integer, String> map = SplayMap.create();
   * List.of(1, 2, 3).forEach(key -> map.put(key, "value"));
   * System.out.println(map.shape().dump()); // (3 (2 1 -) -)
   * map.get(2);
   * System.out.println(map.shape().dump()); // (2 1 3)
   * }</pre>
   */
  public static <K, V extends @Nullable Object> SplayMap<K, V> create() {
    return copyOf(PlainMap.<K, V>empty());
  }

  /**
   * Returns a new, empty map that sorts its keys with the given comparator and splays on every
   * lookup. Takes O(1).
   *
   * <pre>{@code
   * SplayMap<String, Integer> prices = SplayMap.create(String.CASE_INSENSITIVE_ORDER);
   * prices.put("Fig", 3);
   * System.out.println(prices.get("FIG")); // 3
   * }</pre>
   */
  public static <K, V extends @Nullable Object> SplayMap<K, V> create(
      Comparator<? super K> comparator) {
    return copyOf(PlainMap.<K, V>empty(comparator));
  }

  /**
   * Returns a new, empty map that sorts its keys in natural order and splays on only a sample of
   * its lookups. The keys must be {@link Comparable}. Takes O(1).
   *
   * <p>A lookup splays with a probability of 1 in 128, and also whenever its path is more than
   * three times the minimum height of the tree. Frequently used keys therefore still move towards
   * the root, and a tall tree still gets shorter. The other lookups do not modify the map, so
   * reading threads seldom contend, and a {@code get} that does not splay allocates nothing. Writes
   * always splay.
   *
   * <pre>{@code
   * SplayMap<String, Integer> prices = SplayMap.sampling();
   * prices.put("fig", 3);
   * System.out.println(prices.get("fig")); // 3
   * }</pre>
   */
  public static <K, V extends @Nullable Object> SplayMap<K, V> sampling() {
    return new SplayMap<>(PlainMap.<K, V>empty().tree, Splaying.SAMPLED);
  }

  /**
   * Returns a new, empty map that sorts its keys with the given comparator and splays on only a
   * sample of its lookups, as {@link #sampling()} describes. Takes O(1).
   *
   * <pre>{@code
   * SplayMap<String, Integer> prices = SplayMap.sampling(String.CASE_INSENSITIVE_ORDER);
   * prices.put("Fig", 3);
   * System.out.println(prices.get("FIG")); // 3
   * }</pre>
   */
  public static <K, V extends @Nullable Object> SplayMap<K, V> sampling(
      Comparator<? super K> comparator) {
    return new SplayMap<>(PlainMap.<K, V>empty(comparator).tree, Splaying.SAMPLED);
  }

  /**
   * Returns a new splay map with the source's entries, comparator and default. The result is a
   * {@linkplain #sampling() sampling} map only if the source is a sampling map.
   *
   * <p>Copying an {@link OrderedMap} takes O(m), and builds a tree of minimum height. Copying a
   * {@link PlainMap} or a {@code SplayMap} takes O(1), and keeps the source's shape.
   *
   * <pre>{@code
   * var prices = SplayMap.copyOf(OrderedMap.of("fig", 3, "yam", 2));
   * prices.put("nut", 5);
   * System.out.println(prices); // {fig=3, nut=5, yam=2}
   * }</pre>
   */
  public static <K, V extends @Nullable Object> SplayMap<K, V> copyOf(ReadableMap<K, V> source) {
    if (source instanceof SplayMap<K, V> splay) {
      return splay.copy();
    }
    MapTree<K, V, Fallback<K, V>> version = ReadHandles.of(source).tree();
    // An ordered map's blocks cannot be splayed.
    return new SplayMap<>(
        source instanceof OrderedMap ? version.withTree(PlainTrees.copy(version)) : version,
        Splaying.ALWAYS);
  }

  /**
   * Stores the value under the key, and splays the key to the root. Takes amortized O(log n).
   *
   * @return the key's previous value, or null if the key was absent, even if this map has a default
   */
  @CanIgnoreReturnValue
  public @Nullable V put(K key, V value) {
    return write(tree -> SplayTrees.put(tree, key, value)).valueOrNull(key);
  }

  /**
   * Stores the value under the key, as {@link #put} does, but returns nothing. Kotlin calls this
   * method for {@code map[key] = value}. Takes amortized O(log n).
   *
   * <pre>{@code
   * SplayMap<String, Integer> prices = SplayMap.create();
   * prices.set("fig", 3);
   * System.out.println(prices); // {fig=3}
   * }</pre>
   */
  public void set(K key, V value) {
    write(tree -> SplayTrees.put(tree, key, value));
  }

  /**
   * Removes the key, if it is present. The removal splays the key and then the key just before it,
   * if there is one, which becomes the root. Takes amortized O(log n).
   *
   * @return the removed value, or null if the key was absent, even if this map has a default
   */
  @CanIgnoreReturnValue
  public @Nullable V remove(K key) {
    return write(tree -> SplayTrees.remove(tree, key)).valueOrNull(key);
  }

  /**
   * Atomically stores the value under the key, but only if the key is already present. Takes
   * amortized O(log n).
   *
   * <pre>{@code
   * var prices = SplayMap.copyOf(OrderedMap.of("fig", 3));
   * System.out.println(prices.replace("fig", 4)); // true
   * System.out.println(prices.replace("yam", 2)); // false
   * System.out.println(prices); // {fig=4}
   * }</pre>
   *
   * @return whether the key was present
   */
  @CanIgnoreReturnValue
  public boolean replace(K key, V value) {
    return Tree.isPresent(
        write(
                tree ->
                    Tree.isPresent(tree.find(key))
                        ? SplayTrees.put(tree, key, value)
                        : SplayTrees.splay(tree, key))
            .find(key));
  }

  /**
   * Atomically replaces the key's value with the result of a function, and returns the new value.
   * If the key is absent, the function receives this map's default, and the key is added. If there
   * is no default either, returns null without calling the function or adding the key. Takes
   * amortized O(log n).
   *
   * <p>If the key's value or this map's default changes while the function runs, the update retries
   * and calls the function again. The function may write other keys, but it must not write this
   * key, or the update may retry forever.
   *
   * <pre>{@code
   * SplayMap<String, Integer> counts = SplayMap.create();
   * System.out.println(counts.update("fig", n -> n + 1)); // null
   * counts.setDefaultValue(0);
   * System.out.println(counts.update("fig", n -> n + 1)); // 1
   * }</pre>
   *
   * @param change receives the current value or the default, and returns the new value. A null
   *     result is stored, and does not remove the key.
   */
  @CanIgnoreReturnValue
  public @Nullable V update(K key, UnaryOperator<V> change) {
    requireNonNull(change, "change");
    while (true) {
      ReadHandle<K, V, Fallback<K, V>> seen = root.readHandle();
      Object stored = seen.find(key);
      Fallback<K, V> fallback = seen.tree().attachment;
      Object start = fallback.orDefault(stored, this, key);
      if (!Tree.isPresent(start)) {
        return null;
      }
      // Only this key and the default count: the function or a proc may well write other keys.
      Predicate<MapTree<K, V, Fallback<K, V>>> stillHolds =
          now -> isSame(now.find(key), stored) && isSame(now.attachment, fallback);
      // A caching proc may have stored the key, and the function need not run twice for that.
      if (!stillHolds.test(root.tree())) {
        continue;
      }
      V value = change.apply(Tree.<V>asValue(start));
      if (stillHolds.test(
          root.write(
              now -> stillHolds.test(now) ? now.withTree(SplayTrees.put(now, key, value)) : now))) {
        return value;
      }
    }
  }

  /** Removes every entry. The map keeps its default value or default proc. Takes O(1). */
  public void clear() {
    write(tree -> Tree.<K, V>empty(tree.order));
  }

  /**
   * Sets the value that {@link #get} returns for an absent key. The value replaces any earlier
   * default value or default proc. Takes O(1).
   *
   * <pre>{@code
   * SplayMap<String, Integer> stock = SplayMap.create();
   * stock.setDefaultValue(0);
   * System.out.println(stock.get("fig")); // 0
   * System.out.println(stock.contains("fig")); // false
   * }</pre>
   */
  public void setDefaultValue(V value) {
    setFallback(Fallback.<K, V>none().withValue(value));
  }

  /**
   * Sets the function that {@link #get} calls for an absent key. This function, the <em>default
   * proc</em>, replaces any earlier default. The lookup does not store the result, but the proc may
   * put it into the map, as a cache does. Takes O(1).
   *
   * <pre>{@code
   * SplayMap<Integer, Long> fibonacci = SplayMap.create();
   * fibonacci.setDefaultProc((map, n) -> {
   *   long value = n < 2 ? n : map.getValue(n - 1) + map.getValue(n - 2);
   *   fibonacci.put(n, value);
   *   return value;
   * });
   * System.out.println(fibonacci.get(50)); // 12586269025
   * }</pre>
   *
   * @param proc receives the map on which the lookup was called and the absent key, and returns the
   *     value to use. A copy or snapshot of this map keeps the proc, and passes itself as the map.
   */
  public void setDefaultProc(BiFunction<? super ReadableMap<K, V>, ? super K, ? extends V> proc) {
    setFallback(Fallback.<K, V>none().withProc(proc));
  }

  /**
   * Removes the default value or default proc, so that {@link #get} returns null for an absent key.
   * Takes O(1).
   *
   * <pre>{@code
   * var stock = SplayMap.copyOf(OrderedMap.of("fig", 3).withDefaultValue(0));
   * stock.clearDefault();
   * System.out.println(stock.get("yam")); // null
   * }</pre>
   */
  public void clearDefault() {
    setFallback(Fallback.<K, V>none());
  }

  /**
   * Returns the entry with the first key, or null if this map is empty. This method splays the key
   * as any lookup does. Takes amortized O(log n).
   */
  @Override
  public @Nullable Entry<K, V> firstEntry() {
    return ReadableMap.super.firstEntry();
  }

  /**
   * Returns the entry with the last key, or null if this map is empty. This method splays the key
   * as any lookup does. Takes amortized O(log n).
   */
  @Override
  public @Nullable Entry<K, V> lastEntry() {
    return ReadableMap.super.lastEntry();
  }

  /**
   * Returns a new splay map with the same entries, comparator, default and shape. Later changes to
   * either map do not affect the other. The copy is a {@linkplain #sampling() sampling} map if this
   * map is. Takes O(1).
   *
   * <pre>{@code
   * var prices = SplayMap.copyOf(OrderedMap.of("fig", 3));
   * var copy = prices.copy();
   * copy.put("yam", 2);
   * System.out.println(prices + " " + copy); // {fig=3} {fig=3, yam=2}
   * }</pre>
   */
  @CheckReturnValue
  public SplayMap<K, V> copy() {
    return new SplayMap<>(root.tree(), root.splaying);
  }

  /**
   * Returns an immutable map with this map's current entries, comparator, default and shape. Takes
   * O(1).
   *
   * <p><b>A snapshot does not splay, so it keeps its height</b>, which is n after keys are put in
   * sorted order. If a snapshot will serve many lookups, first call {@link PlainMap#rebalance} or
   * {@link PlainMap#toOrderedMap} on it.
   *
   * <pre>{@code
   * var prices = SplayMap.copyOf(OrderedMap.of("fig", 3));
   * PlainMap<String, Integer> before = prices.snapshot();
   * prices.put("yam", 2);
   * System.out.println(before); // {fig=3}
   * }</pre>
   */
  @CheckReturnValue
  public PlainMap<K, V> snapshot() {
    return new PlainMap<>(root.tree());
  }

  /**
   * Returns an immutable {@link OrderedMap} with this map's current entries, comparator and
   * default. The result uses AVL balancing. Takes O(n).
   *
   * <pre>{@code
   * SplayMap<Integer, String> map = SplayMap.create();
   * List.of(1, 2, 3).forEach(key -> map.put(key, "v" + key));
   * System.out.println(map.toOrderedMap().headMap(3)); // {1=v1, 2=v2}
   * }</pre>
   */
  @CheckReturnValue
  public OrderedMap<K, V> toOrderedMap() {
    return snapshot().toOrderedMap();
  }

  /** Returns the entries in key order, as in <code>{a=1, b=2}</code>. Takes O(n). */
  @Override
  public String toString() {
    return EntryStrings.of(this, this);
  }

  /** Atomically applies the function to the tree, and returns the previous tree. */
  @CanIgnoreReturnValue
  private Tree<K, V> write(UnaryOperator<Tree<K, V>> change) {
    return root.write(version -> version.withTree(change.apply(version)));
  }

  private void setFallback(Fallback<K, V> fallback) {
    root.write(version -> MapTree.of(version, fallback));
  }

  @FromJson
  static <K, V extends @Nullable Object> SplayMap<K, V> fromJson(
      ParsedMap<K, V> entries, @Nullable SplayMap<K, V> template) {
    SplayMap<K, V> map = template == null ? SplayMap.<K, V>create() : template;
    map.root.write(version -> PlainMap.fromJson(entries, new PlainMap<>(version)).tree);
    return map;
  }

  static <K, V extends @Nullable Object> SplayMap<K, V> from(
      Contents.Shaped<K, V> parts, Splaying splaying) {
    return new SplayMap<>(PlainMap.from(parts).tree, splaying);
  }

  @Serial
  private Object writeReplace() {
    Kind kind = root.splaying == Splaying.SAMPLED ? Kind.SAMPLING_SPLAY_MAP : Kind.SPLAY_MAP;
    return new SerialForm(kind, () -> snapshot().parts());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
