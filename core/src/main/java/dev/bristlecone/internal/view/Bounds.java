package dev.bristlecone.internal.view;

import dev.bristlecone.internal.node.KeyOrder;
import dev.bristlecone.internal.read.Span;
import dev.bristlecone.internal.read.Tree;
import org.jspecify.annotations.Nullable;

/** The limits of a sub-map, in the tree's own order. A missing one sets no limit. */
record Bounds<K>(@Nullable Bound<K> low, @Nullable Bound<K> high) {
  record Bound<K>(K key, boolean inclusive) {}

  <V extends @Nullable Object> Span<K, V> spanOf(Tree<K, V> tree, boolean descending) {
    int from = low == null ? 0 : tree.startOf(low.key, low.inclusive);
    int to = high == null ? tree.size() : tree.endOf(high.key, high.inclusive);
    return new Span<>(tree.root, from, Math.max(from, to), descending);
  }

  /** These bounds with the given ones in place, which may not reach outside them. */
  Bounds<K> narrow(@Nullable Bound<K> newLow, @Nullable Bound<K> newHigh, KeyOrder<K> order) {
    requireWithin(newLow, order);
    requireWithin(newHigh, order);
    if (newLow != null && newHigh != null) {
      order.requireAscending(newLow.key, newHigh.key);
    }
    return new Bounds<>(newLow == null ? low : newLow, newHigh == null ? high : newHigh);
  }

  private void requireWithin(@Nullable Bound<K> inner, KeyOrder<K> order) {
    if (inner == null) {
      return;
    }
    KeyOrder.requireKey(inner.key);
    if ((low != null && oversteps(inner, low, order.compare(low.key, inner.key)))
        || (high != null && oversteps(inner, high, order.compare(inner.key, high.key)))) {
      throw new IllegalArgumentException("The bound " + inner.key + " is outside this view");
    }
  }

  private static boolean oversteps(Bound<?> inner, Bound<?> outer, int beyond) {
    return beyond > 0 || (beyond == 0 && inner.inclusive && !outer.inclusive);
  }
}
