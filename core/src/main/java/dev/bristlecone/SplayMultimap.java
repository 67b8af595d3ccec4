package dev.bristlecone;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.BoundToProperty;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ListToWrite;
import dev.bristlecone.internal.json.ParsedList;
import dev.bristlecone.internal.json.ParsedMap;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.serial.Contents;
import dev.bristlecone.internal.tree.MapTree;
import dev.bristlecone.internal.tree.Neighbour;
import dev.bristlecone.internal.tree.Tree;
import dev.bristlecone.internal.unbalanced.PlainTrees;
import dev.bristlecone.internal.unbalanced.SplayRoot;
import dev.bristlecone.internal.unbalanced.SplayTrees;
import dev.bristlecone.internal.unbalanced.Splaying;
import dev.bristlecone.internal.view.EntryStrings;
import dev.bristlecone.internal.view.MapView;
import dev.bristlecone.internal.view.NodeView;
import dev.bristlecone.shape.TreeShape;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map.Entry;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A mutable, thread-safe sorted map that keeps every value put under a key, in insertion order.
 * Values may be null or repeated. For a persistent multimap, use {@link OrderedMultimap}.
 *
 * <pre>{@code
 * SplayMultimap<Integer, String> events = SplayMultimap.create();
 * events.put(20, "b");
 * events.put(20, "c");
 * events.put(10, "a");
 * System.out.println(events); // {10=a, 20=b, 20=c}
 * System.out.println(events.get(20)); // c
 * }</pre>
 *
 * <p>{@link #get}, {@link #replace}, {@link #remove} and the methods that return a single entry,
 * such as {@link #floorEntry}, use a key's newest value. {@link #duplicates} and iteration return
 * all of a key's values, oldest first.
 *
 * <p>The multimap is a splay tree: every lookup or write <em>splays</em> its key, which means that
 * it moves the key to the root, so recently used keys are quick to find. Iteration and {@link
 * #shape} do not splay. The multimap uses no locks, and has the thread-safety guarantees of a
 * {@link SplayMap}.
 *
 * <p>A multimap is equal only to itself. It is serializable if its keys, values and comparator are.
 * Serialization keeps the order of each key's values, but not the shape of the tree. Jackson also
 * writes and reads it: see {@code docs/stored-data.md}.
 *
 * <p>In costs, n is the number of distinct keys, and {@code size} is the number of values.
 *
 * @param <K> the type of keys
 * @param <V> the type of values
 */
@ReadAsForm
public final class SplayMultimap<K, V extends @Nullable Object>
    implements Iterable<Entry<K, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  @SuppressWarnings({"serial", "unused"})
  private final Collection<Object> guard = FieldGuard.INSTANCE;

  /** A key's values, newest first. */
  private static final class ValueStack<V extends @Nullable Object> {
    final V newest;
    final @Nullable ValueStack<V> older;

    ValueStack(V newest, @Nullable ValueStack<V> older) {
      this.newest = newest;
      this.older = older;
    }

    static <V extends @Nullable Object> ValueStack<V> of(List<V> oldestFirst) {
      ValueStack<V> pile = null;
      for (V value : oldestFirst) {
        pile = new ValueStack<>(value, pile);
      }
      return requireNonNull(pile);
    }

    List<V> oldestFirst() {
      List<V> values = new ArrayList<>();
      for (ValueStack<V> pile = this; pile != null; pile = pile.older) {
        values.add(pile.newest);
      }
      Collections.reverse(values);
      return Collections.unmodifiableList(values);
    }
  }

  /** The attachment is the number of values. */
  private final transient SplayRoot<K, ValueStack<V>, Integer> root;

  private SplayMultimap() {
    throw FieldGuard.notSupported();
  }

  private SplayMultimap(Tree<K, ValueStack<V>> tree, int size) {
    root = new SplayRoot<>(MapTree.of(tree, size), Splaying.ALWAYS);
  }

  /**
   * Returns a new, empty multimap that sorts its keys in natural order. The keys must be {@link
   * Comparable}. Takes O(1).
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> events = SplayMultimap.create();
   * events.put(20, "b");
   * events.put(10, "a");
   * System.out.println(events); // {10=a, 20=b}
   * }</pre>
   */
  public static <K, V extends @Nullable Object> SplayMultimap<K, V> create() {
    return new SplayMultimap<>(Tree.<K, ValueStack<V>>empty(KeyOrder.<K>natural()), 0);
  }

  /**
   * Returns a new, empty multimap that sorts its keys with the given comparator. Takes O(1).
   *
   * <pre>{@code
   * SplayMultimap<String, Integer> scores = SplayMultimap.create(String.CASE_INSENSITIVE_ORDER);
   * scores.put("Ann", 90);
   * scores.put("ANN", 70);
   * System.out.println(scores); // {Ann=90, Ann=70}
   * }</pre>
   */
  public static <K, V extends @Nullable Object> SplayMultimap<K, V> create(
      Comparator<? super K> comparator) {
    return new SplayMultimap<>(Tree.<K, ValueStack<V>>empty(KeyOrder.<K>of(comparator)), 0);
  }

  /**
   * Adds the value as the key's newest value, and keeps the key's earlier values. Takes amortized
   * O(log n).
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> events = SplayMultimap.create();
   * events.put(20, "ping");
   * events.put(20, "ping");
   * System.out.println(events); // {20=ping, 20=ping}
   * }</pre>
   */
  public void put(K key, V value) {
    root.write(
        tree -> {
          ValueStack<V> pile = new ValueStack<>(value, tree.valueOrNull(key));
          return MapTree.of(SplayTrees.put(tree, key, pile), Math.incrementExact(tree.attachment));
        });
  }

  /**
   * Returns the key's newest value, or null if the key is absent. For all of the key's values, use
   * {@link #duplicates}. Takes amortized O(log n).
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> events = SplayMultimap.create();
   * List.of("old", "new").forEach(name -> events.put(20, name));
   * System.out.println(events.get(20)); // new
   * }</pre>
   */
  public @Nullable V get(K key) {
    return newestOf(lookUp(key));
  }

  /**
   * Atomically replaces the key's newest value. If the key is absent, adds nothing. Takes amortized
   * O(log n).
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> events = SplayMultimap.create();
   * List.of("old", "new").forEach(name -> events.put(20, name));
   * System.out.println(events.replace(20, "fixed")); // true
   * System.out.println(events); // {20=old, 20=fixed}
   * }</pre>
   *
   * @return whether the key was present
   */
  @CanIgnoreReturnValue
  public boolean replace(K key, V value) {
    return changeNewest(key, 0, pile -> new ValueStack<>(value, pile.older)) != null;
  }

  /**
   * Removes the key's newest value, and keeps its older values. Removing a key's last value also
   * removes the key. Takes amortized O(log n).
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> events = SplayMultimap.create();
   * List.of("old", "new").forEach(name -> events.put(20, name));
   * System.out.println(events.remove(20)); // new
   * System.out.println(events); // {20=old}
   * }</pre>
   *
   * @return the removed value, or null if the key was absent
   */
  @CanIgnoreReturnValue
  public @Nullable V remove(K key) {
    return newestOf(changeNewest(key, -1, pile -> pile.older));
  }

  /** Returns whether the key has at least one value, even a null one. Takes amortized O(log n). */
  public boolean contains(K key) {
    return lookUp(key) != null;
  }

  /**
   * Returns all of the key's values, oldest first, or an empty list if the key is absent. The list
   * is an unmodifiable copy. Takes amortized O(log n + k) for k values.
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> events = SplayMultimap.create();
   * List.of("old", "new").forEach(name -> events.put(20, name));
   * System.out.println(events.duplicates(20)); // [old, new]
   * }</pre>
   */
  public List<V> duplicates(K key) {
    ValueStack<V> pile = lookUp(key);
    return pile == null ? Collections.<V>emptyList() : pile.oldestFirst();
  }

  /** Returns the number of values under all keys together. Takes O(1). */
  public int size() {
    return root.tree().attachment;
  }

  /** Returns whether this multimap has no values. */
  public boolean isEmpty() {
    return size() == 0;
  }

  /**
   * Returns the keys in order, with each key repeated once for each of its values. The list is an
   * unmodifiable copy. Takes O(size).
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> byLength = SplayMultimap.create();
   * List.of("pine", "oak", "fir").forEach(name -> byLength.put(name.length(), name));
   * System.out.println(byLength.keys()); // [3, 3, 4]
   * }</pre>
   */
  public List<K> keys() {
    return listOf(Entry::getKey);
  }

  /**
   * Returns all the values in the order of their keys, with each key's values oldest first. The
   * list is an unmodifiable copy. Takes O(size).
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> byLength = SplayMultimap.create();
   * List.of("pine", "oak", "fir").forEach(name -> byLength.put(name.length(), name));
   * System.out.println(byLength.values()); // [oak, fir, pine]
   * }</pre>
   */
  public List<V> values() {
    return this.<V>listOf(Entry::getValue);
  }

  /** Returns {@link #size}, which Kotlin reads as the property {@code multimap.size}. */
  public int getSize() {
    return size();
  }

  /**
   * Returns {@link #keys}, which Kotlin reads as the property {@code multimap.keys}. Takes O(size).
   */
  public List<K> getKeys() {
    return keys();
  }

  /**
   * Returns {@link #values}, which Kotlin reads as the property {@code multimap.values}. Takes
   * O(size).
   */
  public List<V> getValues() {
    return values();
  }

  /**
   * Returns the first key with its newest value, or null if this multimap is empty. Takes amortized
   * O(log n).
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> byLength = SplayMultimap.create();
   * List.of("oak", "fir", "pine").forEach(name -> byLength.put(name.length(), name));
   * System.out.println(byLength.firstEntry()); // 3=fir
   * }</pre>
   */
  public @Nullable Entry<K, V> firstEntry() {
    return newestEntry(root.readHandle().first());
  }

  /**
   * Returns the last key with its newest value, or null if this multimap is empty. Takes amortized
   * O(log n).
   */
  public @Nullable Entry<K, V> lastEntry() {
    return newestEntry(root.readHandle().last());
  }

  /**
   * Returns the last key at or before the given key, with its newest value, or null if there is no
   * such key. Takes amortized O(log n).
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> byLength = SplayMultimap.create();
   * List.of("oak", "fir", "cedar").forEach(name -> byLength.put(name.length(), name));
   * System.out.println(byLength.floorEntry(4)); // 3=fir
   * }</pre>
   */
  public @Nullable Entry<K, V> floorEntry(K key) {
    return newestEntry(root.readHandle().neighbour(Neighbour.FLOOR, key));
  }

  /**
   * Returns the first key at or after the given key, with its newest value, or null if there is no
   * such key. Takes amortized O(log n).
   */
  public @Nullable Entry<K, V> ceilingEntry(K key) {
    return newestEntry(root.readHandle().neighbour(Neighbour.CEILING, key));
  }

  /**
   * Returns the last key strictly before the given key, with its newest value, or null if there is
   * no such key. Takes amortized O(log n).
   */
  public @Nullable Entry<K, V> lowerEntry(K key) {
    return newestEntry(root.readHandle().neighbour(Neighbour.LOWER, key));
  }

  /**
   * Returns the first key strictly after the given key, with its newest value, or null if there is
   * no such key. Takes amortized O(log n).
   */
  public @Nullable Entry<K, V> higherEntry(K key) {
    return newestEntry(root.readHandle().neighbour(Neighbour.HIGHER, key));
  }

  /**
   * Returns an iterator with one entry for each value, in key order, with each key's values oldest
   * first. The iterator shows this multimap as it was at this call, so the multimap may be modified
   * during the iteration. A full iteration takes O(size).
   */
  @Override
  public Iterator<Entry<K, V>> iterator() {
    return stream().iterator();
  }

  /**
   * Returns a stream with one entry for each value, in key order, with each key's values oldest
   * first. The stream shows this multimap as it was at this call. A full traversal takes O(size).
   */
  public Stream<Entry<K, V>> stream() {
    return StreamSupport.stream(IndexRange.all(root.tree()).entrySpliterator(), false)
        .flatMap(
            entry ->
                entry.getValue().oldestFirst().stream().map(value -> entry(entry.getKey(), value)));
  }

  /**
   * Returns a read-only view of the tree as it is at this call, for inspecting or drawing. Each key
   * has one node, whose value is the list of the key's values, oldest first. This method does not
   * splay. Takes O(1).
   *
   * <pre>{@code
   * SplayMultimap<Integer, String> byLength = SplayMultimap.create();
   * List.of("oak", "pine", "fir").forEach(name -> byLength.put(name.length(), name));
   * System.out.println(byLength.shape().dump()); // (3 - 4)
   * System.out.println(byLength.shape().root().value()); // [oak, fir]
   * }</pre>
   */
  public TreeShape<K, List<V>> shape() {
    return NodeView.ofUnbalanced(root.tree(), (key, pile) -> pile.oldestFirst());
  }

  /** Returns one entry for each value, as in <code>{a=1, a=2, b=3}</code>. Takes O(size). */
  @Override
  public String toString() {
    return EntryStrings.of(this, this);
  }

  /** Returns a map from each key to its values, oldest first. */
  OrderedMap<K, List<V>> grouped() {
    Tree<K, ValueStack<V>> tree = root.tree();
    return OrderedMap.balanced(tree).mapValues((key, pile) -> pile.oldestFirst());
  }

  private <T extends @Nullable Object> List<T> listOf(Function<Entry<K, V>, T> part) {
    List<T> parts = new ArrayList<>();
    stream().forEach(entry -> parts.add(part.apply(entry)));
    return Collections.unmodifiableList(parts);
  }

  private @Nullable ValueStack<V> lookUp(K key) {
    return Tree.<ValueStack<V>>orNull(root.readHandle().find(key));
  }

  /**
   * Applies the function to the key's stack, and returns the previous stack, or null if the key is
   * absent. A null result removes the key. {@code growth} is the change in the number of values.
   */
  private @Nullable ValueStack<V> changeNewest(
      K key, int growth, Function<ValueStack<V>, @Nullable ValueStack<V>> change) {
    Tree<K, ValueStack<V>> replaced =
        root.write(
            version -> {
              Tree<K, ValueStack<V>> tree = SplayTrees.splay(version, key);
              ValueStack<V> pile = tree.valueOrNull(key);
              if (pile == null) {
                return version.withTree(tree);
              }
              ValueStack<V> changed = change.apply(pile);
              return MapTree.of(
                  changed == null
                      ? SplayTrees.remove(tree, key)
                      : SplayTrees.put(tree, key, changed),
                  version.attachment + growth);
            });
    return replaced.valueOrNull(key);
  }

  private @Nullable V newestOf(@Nullable ValueStack<V> pile) {
    return pile == null ? null : pile.newest;
  }

  private @Nullable Entry<K, V> newestEntry(@Nullable Entry<K, ValueStack<V>> found) {
    return found == null ? null : entry(found.getKey(), found.getValue().newest);
  }

  private Entry<K, V> entry(K key, V value) {
    return new SimpleImmutableEntry<>(key, value);
  }

  @JsonValue
  @BoundToProperty
  private MapView<K, ListToWrite<V>> toJson() {
    return new MapView<>(grouped().mapValues((key, values) -> ListToWrite.<V>from(values)).tree);
  }

  @FromJson
  private static <K, V extends @Nullable Object> SplayMultimap<K, V> fromJson(
      ParsedMap<K, ParsedList<V>> lists, @Nullable SplayMultimap<K, V> template) {
    SplayMultimap<K, V> multimap = template == null ? SplayMultimap.<K, V>create() : template;
    lists.keySet().forEach(key -> lists.require(key).forEach(value -> multimap.put(key, value)));
    // Keys arrive in order, which leaves the tree as deep as it is large.
    multimap.root.write(version -> version.withTree(PlainTrees.rebalance(version)));
    return multimap;
  }

  static <K, V extends @Nullable Object> SplayMultimap<K, V> from(Contents.Lists<K, V> parts) {
    OrderedMap<K, List<V>> lists = OrderedMap.over(parts.tree(), Joiner.AVL);
    return new SplayMultimap<>(
        PlainTrees.copy(
            lists.<ValueStack<V>>mapValues((key, values) -> ValueStack.<V>of(values)).tree),
        lists.fold(0, (size, key, values) -> size + values.size()));
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(
        SerialForm.Kind.SPLAY_MULTIMAP, () -> new Contents.Lists<K, V>(grouped().tree));
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
