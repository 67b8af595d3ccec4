package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;

import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.arguments.Decisions;
import dev.bristlecone.internal.arguments.IntendedKeys;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ParsedMap;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.serial.Parts;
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
 * A persistent search tree that never rebalances by itself, so its shape records the order of its
 * puts. It suits teaching and the study of shapes; for speed, take an {@link OrderedMap}.
 *
 * <p>In costs, h is the height: about log n for random keys, and n for sorted ones. No height
 * overflows the stack. Serialization keeps the shape.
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

  /** An empty map in natural order. O(1). */
  public static <K, V extends @Nullable Object> PlainMap<K, V> empty() {
    return empty(KeyOrder.<K>natural());
  }

  /** An empty map in the given order. O(1). */
  public static <K, V extends @Nullable Object> PlainMap<K, V> empty(
      Comparator<? super K> comparator) {
    return empty(KeyOrder.<K>of(comparator));
  }

  private static <K, V extends @Nullable Object> PlainMap<K, V> empty(KeyOrder<K> order) {
    return new PlainMap<>(MapTree.of(Tree.<K, V>empty(order), Fallback.<K, V>none()));
  }

  /** This map with a default value, in place of any other default. O(1). */
  @CheckReturnValue
  public PlainMap<K, V> withDefaultValue(V value) {
    return withFallback(tree.attachment.withValue(value));
  }

  /** This map with a default computed from the map that was asked and the key. O(1). */
  @CheckReturnValue
  public PlainMap<K, V> withDefaultProc(
      BiFunction<? super ReadableMap<K, V>, ? super K, ? extends V> proc) {
    return withFallback(tree.attachment.withProc(proc));
  }

  /** This map with no default. O(1). */
  @CheckReturnValue
  public PlainMap<K, V> withoutDefault() {
    return withFallback(Fallback.<K, V>none());
  }

  /** This map with the key bound to the value. A new key becomes a leaf. O(h). */
  @CheckReturnValue
  public PlainMap<K, V> put(K key, V value) {
    return alter(key, found -> value);
  }

  /** As {@link #put}, unless the key is present, even with a null value. O(h). */
  @CheckReturnValue
  public PlainMap<K, V> putIfAbsent(K key, V value) {
    return alter(key, Decisions.putIfAbsent(value));
  }

  /** Puts each entry in the source's order. O(m h). */
  @CheckReturnValue
  public PlainMap<K, V> putAll(Map<? extends K, ? extends V> entries) {
    return putAll(entries.entrySet());
  }

  /** Puts each entry in the source's order. O(m h). */
  @CheckReturnValue
  public PlainMap<K, V> putAll(Iterable<? extends Entry<? extends K, ? extends V>> entries) {
    PlainMap<K, V> result = this;
    for (Entry<? extends K, ? extends V> entry : entries) {
      result = result.put(entry.getKey(), entry.getValue());
    }
    return result;
  }

  /**
   * Applies a function to the key's value. An absent key starts from the default; with no default,
   * nothing changes. O(h).
   */
  @CheckReturnValue
  public PlainMap<K, V> update(K key, UnaryOperator<V> change) {
    return alter(key, found -> tree.attachment.updated(found, this, key, change));
  }

  /** This map without the key. A node with two children gives way to its successor. O(h). */
  @CheckReturnValue
  public PlainMap<K, V> remove(K key) {
    return alter(key, found -> Tree.ABSENT);
  }

  /** {@link #putAll(Map)}, as Kotlin's {@code map + mapOf(…)}. O(m h). */
  @CheckReturnValue
  public PlainMap<K, V> plus(Map<? extends K, ? extends V> entries) {
    return putAll(entries);
  }

  /** {@link #remove}, as Kotlin's {@code map - key}. O(h). */
  @CheckReturnValue
  public PlainMap<K, V> minus(K key) {
    return remove(key);
  }

  /**
   * Removes each key in turn, as Kotlin's {@code map - listOf(…)}. A collection means one key where
   * it would to {@link OrderedMap#minus(Collection)}. O(m h).
   */
  @CheckReturnValue
  public <T extends K> PlainMap<K, V> minus(Collection<T> keys) {
    PlainMap<K, V> result = this;
    for (K key : IntendedKeys.<K>of(tree, keys)) {
      result = result.remove(key);
    }
    return result;
  }

  /** The same entries at the least height. Of two middle keys the lower is the root. O(n). */
  @CheckReturnValue
  public PlainMap<K, V> rebalance() {
    return with(tree.withTree(PlainTrees.rebalance(tree)));
  }

  /** An AVL copy with the same comparator and default. O(n). */
  @CheckReturnValue
  public OrderedMap<K, V> toOrderedMap() {
    return OrderedMap.balanced(tree).withFallback(tree.attachment);
  }

  /** Whether {@code other} is a {@code PlainMap} or {@link OrderedMap} with equal entries. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return ReadHandles.areEqual(tree, other);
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

  static <K, V extends @Nullable Object> PlainMap<K, V> from(Parts.Shaped<K, V> parts) {
    return new PlainMap<>(MapTree.of(parts.tree(), Fallback.<K, V>from(parts.fallback())));
  }

  Parts.Shaped<K, V> parts() {
    return new Parts.Shaped<>(tree, tree.attachment.toPart());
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
