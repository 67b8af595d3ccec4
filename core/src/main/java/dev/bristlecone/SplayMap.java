package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.SerialForm.Kind;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ParsedMap;
import dev.bristlecone.internal.serial.Parts;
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
 * A mutable map whose lookups move their key to the root, so that keys in use stay near the top. It
 * is one reference to immutable nodes: thread-safe without locks, and linearizable.
 *
 * <p>Lookups, puts and neighbour queries splay; in a {@linkplain #sampling() sampling} map, only a
 * few of the reads do. Iteration, views, rank, size and shape never do, and show the map as it was
 * when they were taken, so it may be changed meanwhile.
 *
 * <p>A read never waits, and only another write makes a write start again. Amortized costs hold for
 * one thread: a read that loses a race has its answer, but may lose its splaying.
 *
 * <p>Equality is identity; compare {@linkplain #snapshot snapshots} instead. Serialization keeps
 * the shape, and whether the map samples.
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

  /** An empty map in natural order. O(1). */
  public static <K, V extends @Nullable Object> SplayMap<K, V> create() {
    return copyOf(PlainMap.<K, V>empty());
  }

  /** An empty map in the given order. O(1). */
  public static <K, V extends @Nullable Object> SplayMap<K, V> create(
      Comparator<? super K> comparator) {
    return copyOf(PlainMap.<K, V>empty(comparator));
  }

  /**
   * An empty map in natural order that splays on a small, random share of its lookups, and on any
   * that goes far deeper than log n. Keys in use still rise, and a deep tree still mends, while the
   * other lookups change nothing in the map, and {@code get} allocates nothing. Writes always
   * splay. O(1).
   */
  public static <K, V extends @Nullable Object> SplayMap<K, V> sampling() {
    return new SplayMap<>(PlainMap.<K, V>empty().tree, Splaying.SAMPLED);
  }

  /** As {@link #sampling()}, in the given order. O(1). */
  public static <K, V extends @Nullable Object> SplayMap<K, V> sampling(
      Comparator<? super K> comparator) {
    return new SplayMap<>(PlainMap.<K, V>empty(comparator).tree, Splaying.SAMPLED);
  }

  /**
   * A map with the source's entries, comparator and default, which samples if the source does. O(m)
   * from an {@link OrderedMap}, at the least height; O(1) from the others, in their shape.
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
   * Binds the key, and returns its previous value or null, never the default. Amortized O(log n).
   */
  @CanIgnoreReturnValue
  public @Nullable V put(K key, V value) {
    return write(tree -> SplayTrees.put(tree, key, value)).valueOrNull(key);
  }

  /** {@link #put}, as Kotlin's {@code map[key] = value}. Amortized O(log n). */
  public void set(K key, V value) {
    write(tree -> SplayTrees.put(tree, key, value));
  }

  /** Removes the key, and returns its value or null, never the default. Amortized O(log n). */
  @CanIgnoreReturnValue
  public @Nullable V remove(K key) {
    return write(tree -> SplayTrees.remove(tree, key)).valueOrNull(key);
  }

  /** Binds the key only if it is present, and tells whether it was. Atomic. Amortized O(log n). */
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
   * Atomically applies a function to the key's value, and returns the new one. An absent key starts
   * from the default; with no default, nothing changes and the result is null. The function runs
   * again if the key is written meanwhile, so it must not write that key itself. Amortized O(log
   * n).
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

  /** Removes every entry, and keeps the default. O(1). */
  public void clear() {
    write(tree -> Tree.<K, V>empty(tree.order));
  }

  /** Sets a default value, in place of any other default. O(1). */
  public void setDefaultValue(V value) {
    setFallback(Fallback.<K, V>none().withValue(value));
  }

  /**
   * Sets a default computed from this map and the key. The proc may put its result into the map, as
   * a cache does. O(1).
   */
  public void setDefaultProc(BiFunction<? super ReadableMap<K, V>, ? super K, ? extends V> proc) {
    setFallback(Fallback.<K, V>none().withProc(proc));
  }

  /** Removes the default. O(1). */
  public void clearDefault() {
    setFallback(Fallback.<K, V>none());
  }

  /** The entry with the least key, or null. It splays as any lookup does. Amortized O(log n). */
  @Override
  public @Nullable Entry<K, V> firstEntry() {
    return ReadableMap.super.firstEntry();
  }

  /** The entry with the greatest key, or null. It splays as any lookup does. Amortized O(log n). */
  @Override
  public @Nullable Entry<K, V> lastEntry() {
    return ReadableMap.super.lastEntry();
  }

  /**
   * An independent map with the same entries, shape and default, which samples if this one does.
   * O(1).
   */
  @CheckReturnValue
  public SplayMap<K, V> copy() {
    return new SplayMap<>(root.tree(), root.splaying);
  }

  /**
   * The present version, in its present shape. A snapshot does not splay, so it keeps its depth,
   * which may be n: {@link PlainMap#rebalance rebalance} one that will serve many lookups. O(1).
   */
  @CheckReturnValue
  public PlainMap<K, V> snapshot() {
    return new PlainMap<>(root.tree());
  }

  /** An AVL copy with the same comparator and default. O(n). */
  @CheckReturnValue
  public OrderedMap<K, V> toOrderedMap() {
    return snapshot().toOrderedMap();
  }

  /** The entries, as in <code>{a=1, b=2}</code>. O(n). */
  @Override
  public String toString() {
    return EntryStrings.of(this, this);
  }

  /** Returns the tree that the change replaced. */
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
      Parts.Shaped<K, V> parts, Splaying splaying) {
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
