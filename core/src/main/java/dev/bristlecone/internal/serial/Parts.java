package dev.bristlecone.internal.serial;

import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.range.Extent;
import dev.bristlecone.internal.tree.Tree;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A collection taken apart. Each record is one layout that the format has. */
public sealed interface Parts {
  /** A balanced map. */
  record Entries<K, V extends @Nullable Object>(Joiner joiner, Tree<K, V> tree, Default fallback)
      implements Parts {}

  /** A balanced set. Any values stay behind. */
  record Keys<K>(Joiner joiner, Tree<K, @Nullable Object> tree) implements Parts {}

  /** An unbalanced map, whose shape is kept. */
  record Shaped<K, V extends @Nullable Object>(Tree<K, V> tree, Default fallback)
      implements Parts {}

  /**
   * An AVL map of columns, each of which holds an AVL tree in one order, and is not empty.
   *
   * @param hasValues whether the columns are maps, and not sets
   */
  record Columns<X, Y, C>(
      Tree<X, C> tree, KeyOrder<Y> yOrder, boolean hasValues, Function<C, Tree<Y, ?>> treeOf)
      implements Parts {}

  /** An AVL map of lists that are not empty. */
  record Lists<K, V extends @Nullable Object>(Tree<K, List<V>> tree) implements Parts {}

  /** An AVL map of ranges by their starts. */
  record Ranges<K, V>(Tree<K, Extent<K, V>> tree) implements Parts {}

  /** A map's default. The content is null if there is none. */
  record Default(Role role, @Nullable Object content) {}

  /** What the content of a default is. */
  enum Role {
    NONE,
    VALUE,
    PROC
  }
}
