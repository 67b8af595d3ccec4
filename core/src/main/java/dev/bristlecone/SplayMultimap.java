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
import dev.bristlecone.internal.serial.Parts;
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
 * A splay tree that keeps every value put under a key. {@link #get}, {@link #replace}, {@link
 * #remove} and the neighbour queries act on a key's newest value; iteration gives the oldest first.
 * It splays, and is thread-safe, as a {@link SplayMap} is. In costs, n counts distinct keys.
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

  /** An empty multimap in natural order. O(1). */
  public static <K, V extends @Nullable Object> SplayMultimap<K, V> create() {
    return new SplayMultimap<>(Tree.<K, ValueStack<V>>empty(KeyOrder.<K>natural()), 0);
  }

  /** An empty multimap in the given order. O(1). */
  public static <K, V extends @Nullable Object> SplayMultimap<K, V> create(
      Comparator<? super K> comparator) {
    return new SplayMultimap<>(Tree.<K, ValueStack<V>>empty(KeyOrder.<K>of(comparator)), 0);
  }

  /** Adds a value under the key, after any others. Amortized O(log n). */
  public void put(K key, V value) {
    root.write(
        tree -> {
          ValueStack<V> pile = new ValueStack<>(value, tree.valueOrNull(key));
          return MapTree.of(SplayTrees.put(tree, key, pile), Math.incrementExact(tree.attachment));
        });
  }

  /** The key's newest value, or null. Amortized O(log n). */
  public @Nullable V get(K key) {
    return newestOf(lookUp(key));
  }

  /** Replaces the key's newest value, and tells whether it had one. Amortized O(log n). */
  @CanIgnoreReturnValue
  public boolean replace(K key, V value) {
    return changeNewest(key, 0, pile -> new ValueStack<>(value, pile.older)) != null;
  }

  /** Removes the key's newest value, and returns it or null. Amortized O(log n). */
  @CanIgnoreReturnValue
  public @Nullable V remove(K key) {
    return newestOf(changeNewest(key, -1, pile -> pile.older));
  }

  /** Whether the key has a value. Amortized O(log n). */
  public boolean contains(K key) {
    return lookUp(key) != null;
  }

  /** The key's k values, oldest first, as a read-only list. Amortized O(log n + k). */
  public List<V> duplicates(K key) {
    ValueStack<V> pile = lookUp(key);
    return pile == null ? Collections.<V>emptyList() : pile.oldestFirst();
  }

  /** The number of values. O(1). */
  public int size() {
    return root.tree().attachment;
  }

  /** Whether there are no values. O(1). */
  public boolean isEmpty() {
    return size() == 0;
  }

  /** The keys in order, each once for every value, as a read-only list. O(size). */
  public List<K> keys() {
    return listOf(Entry::getKey);
  }

  /** The values in order of key, then of age, as a read-only list. O(size). */
  public List<V> values() {
    return this.<V>listOf(Entry::getValue);
  }

  /** {@link #size}, as Kotlin's {@code multimap.size}. O(1). */
  public int getSize() {
    return size();
  }

  /** {@link #keys}, as Kotlin's {@code multimap.keys}. O(size). */
  public List<K> getKeys() {
    return keys();
  }

  /** {@link #values}, as Kotlin's {@code multimap.values}. O(size). */
  public List<V> getValues() {
    return values();
  }

  /** The least key with its newest value, or null. Amortized O(log n). */
  public @Nullable Entry<K, V> firstEntry() {
    return newestEntry(root.readHandle().first());
  }

  /** The greatest key with its newest value, or null. Amortized O(log n). */
  public @Nullable Entry<K, V> lastEntry() {
    return newestEntry(root.readHandle().last());
  }

  /**
   * The last key at or before the given one, with its newest value, or null. Amortized O(log n).
   */
  public @Nullable Entry<K, V> floorEntry(K key) {
    return newestEntry(root.readHandle().neighbour(Neighbour.FLOOR, key));
  }

  /**
   * The first key at or after the given one, with its newest value, or null. Amortized O(log n).
   */
  public @Nullable Entry<K, V> ceilingEntry(K key) {
    return newestEntry(root.readHandle().neighbour(Neighbour.CEILING, key));
  }

  /** The last key before the given one, with its newest value, or null. Amortized O(log n). */
  public @Nullable Entry<K, V> lowerEntry(K key) {
    return newestEntry(root.readHandle().neighbour(Neighbour.LOWER, key));
  }

  /** The first key after the given one, with its newest value, or null. Amortized O(log n). */
  public @Nullable Entry<K, V> higherEntry(K key) {
    return newestEntry(root.readHandle().neighbour(Neighbour.HIGHER, key));
  }

  /** An entry for every value, as the multimap is now. O(size) in all. */
  @Override
  public Iterator<Entry<K, V>> iterator() {
    return stream().iterator();
  }

  /** An entry for every value, as the multimap is now. O(size) in all. */
  public Stream<Entry<K, V>> stream() {
    return StreamSupport.stream(IndexRange.all(root.tree()).entrySpliterator(), false)
        .flatMap(
            entry ->
                entry.getValue().oldestFirst().stream().map(value -> entry(entry.getKey(), value)));
  }

  /** A look at the tree, where each key has one node with its values, oldest first. O(1). */
  public TreeShape<K, List<V>> shape() {
    return NodeView.ofUnbalanced(root.tree(), (key, pile) -> pile.oldestFirst());
  }

  /** The entries, as in <code>{a=1, a=2}</code>. O(size). */
  @Override
  public String toString() {
    return EntryStrings.of(this, this);
  }

  /** Each key with its values, oldest first. */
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

  /** Changes the key's pile if it has one, and returns the pile that it had. */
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

  static <K, V extends @Nullable Object> SplayMultimap<K, V> from(Parts.Lists<K, V> parts) {
    OrderedMap<K, List<V>> lists = OrderedMap.over(parts.tree(), Joiner.AVL);
    return new SplayMultimap<>(
        PlainTrees.copy(
            lists.<ValueStack<V>>mapValues((key, values) -> ValueStack.<V>of(values)).tree),
        lists.fold(0, (size, key, values) -> size + values.size()));
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(
        SerialForm.Kind.SPLAY_MULTIMAP, () -> new Parts.Lists<K, V>(grouped().tree));
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
