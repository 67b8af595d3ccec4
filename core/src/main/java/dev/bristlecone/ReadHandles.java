package dev.bristlecone;

import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.tree.ReadHandle;
import dev.bristlecone.internal.tree.Tree;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gets at the tree of a map of any kind. A method of {@link ReadableMap} would be exported for
 * good, and so would a common superclass, which compilers infer for a list of maps of two kinds.
 */
final class ReadHandles {
  private ReadHandles() {}

  /** What the map hands over to be read. */
  static <K, V extends @Nullable Object> ReadHandle<K, V, Fallback<K, V>> of(
      ReadableMap<K, V> map) {
    if (map instanceof OrderedMap<K, V> ordered) {
      return ordered.tree;
    }
    return map instanceof PlainMap<K, V> plain
        ? plain.tree
        : ((SplayMap<K, V>) map).root.readHandle();
  }

  /** Whether the other is a persistent map with the tree's entries. */
  @SuppressWarnings("unchecked") // Entries are only asked whether they are equal.
  static <K, V extends @Nullable Object> boolean areEqual(Tree<K, V> tree, @Nullable Object other) {
    return (other instanceof OrderedMap || other instanceof PlainMap)
        && Diff.haveEqualEntries(tree, of((ReadableMap<K, V>) other).tree(), Objects::equals);
  }
}
