package dev.bristlecone;

import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.tree.ReadHandle;
import dev.bristlecone.internal.tree.Tree;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Provides access to the tree of any {@link ReadableMap}. A method on that interface would become a
 * permanent part of the public API. So would a common superclass, because compilers infer it as the
 * element type of a list that holds two kinds of map.
 */
final class ReadHandles {
  private ReadHandles() {}

  /** Returns the handle through which the map's current entries are read. */
  static <K, V extends @Nullable Object> ReadHandle<K, V, Fallback<K, V>> of(
      ReadableMap<K, V> map) {
    if (map instanceof OrderedMap<K, V> ordered) {
      return ordered.tree;
    }
    return map instanceof PlainMap<K, V> plain
        ? plain.tree
        : ((SplayMap<K, V>) map).root.readHandle();
  }

  /** Returns whether {@code other} is a persistent map whose entries equal those of the tree. */
  @SuppressWarnings("unchecked") // Keys and values are only used as Objects.
  static <K, V extends @Nullable Object> boolean areEqual(Tree<K, V> tree, @Nullable Object other) {
    return (other instanceof OrderedMap || other instanceof PlainMap)
        && Diff.haveEqualEntries(tree, of((ReadableMap<K, V>) other).tree(), Objects::equals);
  }
}
