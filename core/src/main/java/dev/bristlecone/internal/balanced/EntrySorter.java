package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects entries in any order, and builds a tree of them. It sorts by prefix, and compares keys
 * only if their prefixes are equal and not exact.
 */
final class EntrySorter<K, V extends @Nullable Object> {

  private Object[] keys = {};
  private long[] prefixes = {};
  private @Nullable Object[] values = {};
  private int size;

  int size() {
    return size;
  }

  void add(K key, long prefix, V value) {
    if (size == keys.length) {
      int capacity = Math.max(8, 2 * size);
      keys = Arrays.copyOf(keys, capacity);
      prefixes = Arrays.copyOf(prefixes, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    keys[size] = key;
    prefixes[size] = prefix;
    values[size] = value;
    size++;
  }

  /**
   * Returns a tree of the entries. If several keys compare equal, the tree has the first of those
   * keys and the last of their values.
   */
  Node<K, V> toTree(Joiner joiner, KeyOrder<K> order) {
    if (!order.abbreviates()) {
      Arrays.fill(prefixes, 0); // Earlier entries may have prefixes from an earlier order.
    }
    int[] sorted = RadixSort.indexes(prefixes, size);
    Appender<K, V> result = new Appender<>(joiner, order);
    int start = 0;
    while (start < size) {
      int first = sorted[start];
      int end = start + 1;
      while (end < size && prefixes[sorted[end]] == prefixes[first]) {
        end++;
      }
      if (end - start == 1 || order.isExact(prefixes[first])) {
        append(first, sorted[end - 1], result);
      } else {
        appendTied(
            Arrays.stream(sorted, start, end).boxed().toArray(Integer[]::new), order, result);
      }
      start = end;
    }
    return result.build();
  }

  /** Passes the entries to the action in the order in which they were added. */
  void forEach(BiConsumer<K, V> action) {
    for (int i = 0; i < size; i++) {
      action.accept(key(i), Tree.<V>asValue(values[i]));
    }
  }

  private void appendTied(Integer[] tied, KeyOrder<K> order, Appender<K, V> result) {
    Comparator<Integer> byKey = (one, other) -> order.compare(key(one), key(other));
    Arrays.sort(tied, byKey);
    int first = 0;
    for (int i = 0; i < tied.length; i++) {
      if (i + 1 == tied.length || byKey.compare(tied[i], tied[i + 1]) != 0) {
        append(tied[first], tied[i], result);
        first = i + 1;
      }
    }
  }

  private void append(int keyIndex, int valueIndex, Appender<K, V> result) {
    result.add(key(keyIndex), prefixes[keyIndex], Tree.<V>asValue(values[valueIndex]));
  }

  @SuppressWarnings("unchecked")
  private K key(int index) {
    return (K) keys[index];
  }
}
