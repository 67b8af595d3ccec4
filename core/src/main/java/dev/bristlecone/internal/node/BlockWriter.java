package dev.bristlecone.internal.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A row of entries in key order, from which blocks are copied. */
public final class BlockWriter<K, V extends @Nullable Object> {
  private final Object[] keys;
  private final long[] prefixes;
  private final @Nullable Object[] values;
  private int size;

  public BlockWriter(int capacity) {
    keys = new Object[capacity];
    prefixes = new long[capacity];
    values = new Object[capacity];
  }

  /** The entries of a shallow, non-empty tree as one block. */
  public static <K, V extends @Nullable Object> Block<K, V> flatten(Node<K, V> node) {
    BlockWriter<K, V> writer = new BlockWriter<>(node.size);
    writer.addAll(node);
    return writer.view();
  }

  public boolean isFull() {
    return size == keys.length;
  }

  public void add(K key, long prefix, V value) {
    int index = size++;
    prefixes[index] = prefix;
    keys[index] = key;
    values[index] = value;
  }

  /** Hands over what has been added, and starts again. */
  public Block<K, V> drain() {
    Block<K, V> block = size == 0 ? Block.empty() : view().slice(0, size);
    size = 0;
    return block;
  }

  /** Shares the arrays, leaving out those that say nothing. */
  private Block<K, V> view() {
    int firstValue = 0;
    while (firstValue < size && values[firstValue] == null) {
      firstValue++;
    }
    return new Block<>(
        keys,
        prefixes[0] == prefixes[size - 1] ? null : prefixes,
        prefixes[0],
        null,
        firstValue == size ? null : values);
  }

  private void addAll(Node<K, V> node) {
    while (node instanceof Branch<K, V> branch) {
      addAll(branch.left);
      add(branch.key, branch.prefix, branch.value);
      node = branch.right;
    }
    Block<K, V> block = (Block<K, V>) node;
    System.arraycopy(block.keys, 0, keys, size, block.size);
    if (block.prefixes != null) {
      System.arraycopy(block.prefixes, 0, prefixes, size, block.size);
    } else {
      Arrays.fill(prefixes, size, size + block.size, block.commonPrefix);
    }
    if (block.values != null) {
      System.arraycopy(block.values, 0, values, size, block.size);
    }
    size += block.size;
  }
}
