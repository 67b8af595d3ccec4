package dev.bristlecone.internal.node;

import org.jspecify.annotations.Nullable;

/** Fills the arrays of one block, in key order. It must not be used after {@link #finish}. */
public final class BlockWriter<K, V extends @Nullable Object> {
  private final Object[] keys;
  private long @Nullable [] prefixes;
  private @Nullable Object @Nullable [] values;
  private int size;

  public BlockWriter(int capacity) {
    keys = new Object[capacity];
  }

  /** The entries of a shallow tree as one block. */
  public static <K, V extends @Nullable Object> Block<K, V> flatten(Node<K, V> node) {
    if (node instanceof Block<K, V> block) {
      return block;
    }
    BlockWriter<K, V> writer = new BlockWriter<>(node.size);
    writer.addAll(node);
    return writer.finish();
  }

  public boolean isFull() {
    return size == keys.length;
  }

  public void add(K key, long prefix, V value) {
    keys[size] = key;
    if (prefix != 0) {
      prefixes()[size] = prefix;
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
    }
    if (block.values != null) {
      System.arraycopy(block.values, from, values(), size, count);
    }
    size += count;
  }

  public Block<K, V> finish() {
    Block<K, V> block = new Block<>(keys, prefixes, values);
    return isFull() && size > 0 ? block : block.slice(0, size);
  }

  private long[] prefixes() {
    if (prefixes == null) {
      prefixes = new long[keys.length];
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
