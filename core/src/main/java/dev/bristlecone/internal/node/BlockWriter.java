package dev.bristlecone.internal.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Fills the arrays of one block, in key order. It must not be used after {@link #finish}. */
public final class BlockWriter<K, V extends @Nullable Object> {
  private final Object[] keys;
  private long @Nullable [] prefixes;
  private @Nullable Object @Nullable [] values;
  private long commonPrefix;
  private int size;

  public BlockWriter(int capacity) {
    keys = new Object[capacity];
  }

  public boolean isFull() {
    return size == keys.length;
  }

  public void add(K key, long prefix, V value) {
    keys[size] = key;
    if (prefixes != null) {
      prefixes[size] = prefix;
    } else {
      repeatPrefix(prefix, 1);
    }
    if (value != null) {
      values()[size] = value;
    }
    size++;
  }

  public void addAll(Node<K, V> node) {
    if (node instanceof Branch<K, V> branch) {
      addAll(branch.left);
      add(branch.key, branch.prefix, branch.value);
      addAll(branch.right);
    } else {
      addRange((Block<K, V>) node, 0, node.size);
    }
  }

  public void addRange(Block<K, V> block, int from, int to) {
    int count = to - from;
    System.arraycopy(block.keys, from, keys, size, count);
    if (block.prefixes != null) {
      System.arraycopy(block.prefixes, from, prefixes(), size, count);
    } else {
      repeatPrefix(block.commonPrefix, count);
    }
    if (block.values != null) {
      System.arraycopy(block.values, from, values(), size, count);
    }
    size += count;
  }

  public Block<K, V> finish() {
    Block<K, V> block = new Block<>(keys, prefixes, commonPrefix, values);
    return isFull() && size > 0 ? block : block.slice(0, size);
  }

  private void repeatPrefix(long prefix, int count) {
    if (prefixes == null && (size == 0 || prefix == commonPrefix)) {
      commonPrefix = prefix;
    } else if (count > 0) {
      Arrays.fill(prefixes(), size, size + count, prefix);
    }
  }

  private long[] prefixes() {
    if (prefixes == null) {
      prefixes = new long[keys.length];
      Arrays.fill(prefixes, 0, size, commonPrefix);
    }
    return prefixes;
  }

  private @Nullable Object[] values() {
    if (values == null) {
      values = new Object[keys.length];
    }
    return values;
  }
}
