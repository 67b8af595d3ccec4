package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.Abbreviation;
import dev.bristlecone.internal.order.KeyType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A buffer that collects entries in key order and makes blocks of them. It chooses the class of
 * each block from the block's keys:
 *
 * <ul>
 *   <li>{@link BareBlock} if the keys can be restored from their prefixes;
 *   <li>{@link InitialedBlock} for up to eight strings in natural order;
 *   <li>{@link PrefixedBlock} if the keys do not all have the same prefix;
 *   <li>{@link InfixedBlock} for strings in natural order that all have the same prefix;
 *   <li>{@link TiedBlock} for any other keys that all have the same prefix.
 * </ul>
 */
public final class BlockWriter<K, V extends @Nullable Object> {
  private final Abbreviation<? super K> abbreviation;

  /** The keys, or null if they can be restored from their prefixes. */
  private final Object @Nullable [] keys;

  private final long[] prefixes;
  private final @Nullable Object[] values;
  private int size;

  /**
   * Whether an entry has come from a block that stores no prefixes. The missing prefixes are
   * computed only if a new block needs them.
   */
  private boolean lacksPrefixes;

  public BlockWriter(int capacity, Abbreviation<? super K> abbreviation) {
    this.abbreviation = abbreviation;
    keys = abbreviation.restoresKeys() ? null : new Object[capacity];
    prefixes = new long[capacity];
    values = new Object[capacity];
  }

  /**
   * Returns a full writer that holds the entries of {@code left}, the pivot's entry and the entries
   * of {@code right}. The trees must be shallow, because this method recurses.
   */
  public static <K, V extends @Nullable Object> BlockWriter<K, V> flatten(
      Node<K, V> left, Branch<K, V> pivot, Node<K, V> right) {
    // Only blocks record their abbreviation, so look for a block. An empty one may have no
    // abbreviation; the writer then stores the keys, which is always correct.
    Node<K, V> sample = left.size() < right.size() ? right : left;
    while (sample instanceof Branch<K, V> branch) {
      sample = branch.child(branch.left.size() > branch.right.size());
    }
    BlockWriter<K, V> writer =
        new BlockWriter<>(left.size() + 1 + right.size(), ((Block<K, V>) sample).abbreviation);
    writer.addAll(left);
    writer.add(pivot.key, pivot.prefix, pivot.value);
    writer.addAll(right);
    return writer;
  }

  public boolean isFull() {
    return size == prefixes.length;
  }

  public void add(K key, long prefix, V value) {
    if (keys != null) {
      keys[size] = key;
    }
    addKeyless(prefix, value);
  }

  /**
   * Adds the key at an index of a block, with the given value. Avoids boxing the key if this writer
   * stores only prefixes.
   */
  public void add(Block<K, ?> source, int index, V value) {
    if (keys != null) {
      keys[size] = source.key(index);
    }
    lacksPrefixes |= !source.storesPrefixes();
    addKeyless(source.storesPrefixes() ? source.prefix(index) : 0, value);
  }

  /** Returns a block of the entries added so far, and empties this writer. */
  public Block<K, V> drain() {
    Block<K, V> block = cut(0, size);
    size = 0;
    lacksPrefixes = false;
    return block;
  }

  /**
   * Returns the tree that {@code link} builds from the entry at the index, a block of the entries
   * before that entry, and a block of the entries after it.
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // A value is null only if V allows it.
  public Branch<K, V> divide(int index, Block.Link<K, V> link) {
    completePrefixes();
    K key = (K) (keys == null ? abbreviation.restore(prefixes[index]) : keys[index]);
    Branch<K, V> pivot = Branch.ofEntry(key, prefixes[index], (V) values[index]);
    return link.apply(cut(0, index), pivot, cut(index + 1, size));
  }

  void addAll(Block<K, V> block, int from, int to) {
    if (keys != null && block instanceof KeyedBlock<K, V> keyed) {
      System.arraycopy(keyed.keys, from, keys, size, to - from);
    } else if (keys != null) {
      for (int i = from; i < to; i++) {
        keys[size + i - from] = block.key(i);
      }
    }
    block.copyPrefixes(from, to, prefixes, size);
    if (block.values != null) {
      System.arraycopy(block.values, from, values, size, to - from);
    }
    size += to - from;
  }

  /** Returns a block of the keys, whose prefixes start at {@code prefixes[from]}. */
  static <K, V extends @Nullable Object> Block<K, V> keyed(
      Abbreviation<? super K> abbreviation,
      Object[] keys,
      long[] prefixes,
      int from,
      @Nullable Object @Nullable [] values) {
    int to = from + keys.length;
    return prefixes[from] == prefixes[to - 1]
        ? tied(abbreviation, keys, prefixes[from], values)
        : new PrefixedBlock<>(abbreviation, keys, Arrays.copyOfRange(prefixes, from, to), values);
  }

  static <K, V extends @Nullable Object> Block<K, V> tied(
      Abbreviation<? super K> abbreviation,
      Object[] keys,
      long prefix,
      @Nullable Object @Nullable [] values) {
    return abbreviation.equals(KeyType.STRING) && keys.length > 1
        ? InfixedBlock.of(keys, prefix, values)
        : new TiedBlock<>(abbreviation, keys, prefix, values);
  }

  private void addKeyless(long prefix, V value) {
    int index = size++;
    prefixes[index] = prefix;
    values[index] = value;
  }

  private void addAll(Node<K, V> node) {
    while (node instanceof Branch<K, V> branch) {
      addAll(branch.left);
      add(branch.key, branch.prefix, branch.value);
      node = branch.right;
    }
    addAll((Block<K, V>) node, 0, node.size());
  }

  private Block<K, V> cut(int from, int to) {
    if (from == to) {
      return Block.empty();
    }
    int firstValue = from;
    while (firstValue < to && values[firstValue] == null) {
      firstValue++;
    }
    @Nullable Object[] newValues = firstValue == to ? null : Arrays.copyOfRange(values, from, to);
    if (keys == null) {
      return new BareBlock<>(abbreviation, Arrays.copyOfRange(prefixes, from, to), newValues);
    }
    Object[] newKeys = Arrays.copyOfRange(keys, from, to);
    if (abbreviation.equals(KeyType.STRING) && newKeys.length <= InitialedBlock.CAPACITY) {
      return InitialedBlock.of(newKeys, newValues);
    }
    completePrefixes();
    return keyed(abbreviation, newKeys, prefixes, from, newValues);
  }

  @SuppressWarnings("unchecked")
  private void completePrefixes() {
    if (lacksPrefixes && keys != null) {
      for (int i = 0; i < size; i++) {
        prefixes[i] = abbreviation.prefix((K) keys[i]);
      }
      lacksPrefixes = false;
    }
  }
}
