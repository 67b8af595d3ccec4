package dev.bristlecone.internal.concurrent;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.internal.concurrent.Atom.Swap;
import dev.bristlecone.internal.concurrent.OwnWrites.Write;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.scan.KeyRange;
import dev.bristlecone.internal.scan.KeyRange.Bound;
import dev.bristlecone.internal.tree.Tree;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The part of a shared map that one view shows: a range of keys and a direction. A window holds no
 * entries. Each read applies it to the version that is current at that moment.
 */
public final class Window<K, V> {
  final Atom<OrderedMap<K, V>> atom;

  /** Like the atom, this is shared by all the windows on one map. */
  final OwnWrites<K, V> ownWrites;

  /** Supplied by the public package, because a map's tree is not accessible from this one. */
  private final Function<OrderedMap<K, V>, Tree<K, V>> treeOf;

  /** A range over an empty tree, so that it keeps no version alive. */
  private final KeyRange<K, V> bounds;

  private Window(
      Atom<OrderedMap<K, V>> atom,
      OwnWrites<K, V> ownWrites,
      Function<OrderedMap<K, V>, Tree<K, V>> treeOf,
      KeyRange<K, V> range) {
    this.atom = atom;
    this.ownWrites = ownWrites;
    this.treeOf = treeOf;
    this.bounds = range.over(Tree.<K, V>empty(range.tree.order));
  }

  /** Returns the window that shows every key, in ascending order. */
  public static <K, V> Window<K, V> ofEntireMap(
      Atom<OrderedMap<K, V>> atom, Function<OrderedMap<K, V>, Tree<K, V>> treeOf) {
    return new Window<>(
        atom, new OwnWrites<>(), treeOf, KeyRange.all(treeOf.apply(atom.get()), false));
  }

  public Window<K, V> reversed() {
    return new Window<>(atom, ownWrites, treeOf, bounds.reversed());
  }

  /** Returns a narrower window. A null bound leaves that end as it is. */
  public Window<K, V> narrow(@Nullable Bound<K> start, @Nullable Bound<K> end) {
    return new Window<>(atom, ownWrites, treeOf, now().narrowAsSkipList(start, end));
  }

  /** Returns the entries in this window, in the current version. */
  public KeyRange<K, V> now() {
    return over(atom.get());
  }

  public KeyRange<K, V> over(OrderedMap<K, V> version) {
    return bounds.over(treeOf(version));
  }

  /**
   * Returns the entries in this window, like {@link #now}. If {@code other} is a window on the same
   * map, uses the version that the caller has already read through {@code other}.
   */
  @SuppressWarnings("unchecked") // Two windows on one map have the same type arguments.
  public KeyRange<K, V> nowBeside(Window<?, ?> other, Tree<?, ?> versionOfOther) {
    return isSame(atom, other.atom) ? bounds.over((Tree<K, V>) versionOfOther) : now();
  }

  /** Returns the version's entries in this window, in ascending order. Takes O(log n). */
  public OrderedMap<K, V> inside(OrderedMap<K, V> version) {
    IndexRange<K, V> indexes = over(version).indexes();
    return version.take(indexes.to()).drop(indexes.from());
  }

  /** Returns the version's entries that are not in this window. Takes O(log n). */
  public OrderedMap<K, V> outside(OrderedMap<K, V> version) {
    IndexRange<K, V> indexes = over(version).indexes();
    return indexes.size() == 0
        ? version
        : version.take(indexes.from()).concat(version.drop(indexes.to()));
  }

  public boolean isEntireMap() {
    return bounds.isEntireTree();
  }

  public boolean isDescending() {
    return bounds.descending();
  }

  /** Throws {@link IllegalArgumentException} if a key to be stored is outside this window. */
  public void requireWithin(K key) {
    if (!includes(key)) {
      throw new IllegalArgumentException("The key " + key + " is outside this view");
    }
  }

  /** Tells {@link OwnWrites} that the current thread has put these entries. */
  public void reportPuts(Swap<OrderedMap<K, V>> swap, OrderedMap<K, V> entries) {
    Tree<K, V> before = treeOf(swap.before());
    ownWrites.report(
        log ->
            entries.forEach(
                (key, value) ->
                    log.accept(new Write<>(key, before.valueOrNull(key), value, false))));
  }

  /** Tells {@link OwnWrites} that the current thread has made the changes of this swap. */
  public void reportChanges(Swap<OrderedMap<K, V>> swap, boolean needsEntry) {
    ownWrites.report(
        log ->
            Diff.reportValuesByIdentity(
                treeOf(swap.before()),
                treeOf(swap.after()),
                change -> log.accept(Write.of(change, needsEntry))));
  }

  boolean includes(K key) {
    return bounds.includes(key);
  }

  /** Compares two keys in this window's direction. */
  int compare(K one, K other) {
    return bounds.compare(one, other);
  }

  /** Returns the key's current value, or null if the key is absent or outside this window. */
  @Nullable V get(K key) {
    return Tree.<V>orNull(now().find(key));
  }

  Tree<K, V> treeOf(OrderedMap<K, V> version) {
    return treeOf.apply(version);
  }
}
