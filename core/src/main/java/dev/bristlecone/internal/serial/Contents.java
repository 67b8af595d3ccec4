package dev.bristlecone.internal.serial;

import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.range.Extent;
import dev.bristlecone.internal.tree.Tree;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The contents and settings of a collection, as the serial format writes and reads them. Each
 * record that implements this interface is one of the format's layouts.
 */
public sealed interface Contents {
  /** A balanced map. */
  record Entries<K, V extends @Nullable Object>(Joiner joiner, Tree<K, V> tree, Default fallback)
      implements Contents {}

  /** A balanced set. Any values in the tree are not serialized. */
  record Keys<K>(Joiner joiner, Tree<K, @Nullable Object> tree) implements Contents {}

  /** An unbalanced map (plain or splay), whose tree shape is serialized along with its entries. */
  record Shaped<K, V extends @Nullable Object>(Tree<K, V> tree, Default fallback)
      implements Contents {}

  /**
   * A grid or an ordered multimap: an AVL map whose values are called columns. Each column holds a
   * non-empty AVL tree, and all of those trees are sorted by {@code yOrder}.
   *
   * @param hasValues true if the columns are maps, false if they are sets
   * @param treeOf returns the tree that a column holds
   */
  record Columns<X, Y, C>(
      Tree<X, C> tree, KeyOrder<Y> yOrder, boolean hasValues, Function<C, Tree<Y, ?>> treeOf)
      implements Contents {}

  /** A splay multimap, as an AVL map from each key to its non-empty list of values. */
  record Lists<K, V extends @Nullable Object>(Tree<K, List<V>> tree) implements Contents {}

  /** A range map, as an AVL map from the start of each range to its end and value. */
  record Ranges<K, V>(Tree<K, Extent<K, V>> tree) implements Contents {}

  /** A map's default for missing keys. The content is null if the map has no default. */
  record Default(Role role, @Nullable Object content) {}

  /**
   * Whether a map has no default, a default value, or a proc (a function that computes the
   * default).
   */
  enum Role {
    NONE,
    VALUE,
    PROC
  }
}
