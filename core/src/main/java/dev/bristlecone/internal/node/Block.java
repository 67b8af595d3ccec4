package dev.bristlecone.internal.node;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.order.Abbreviation;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A leaf that stores a few entries in sorted arrays: at most 30 in a finished tree. The balancing
 * code treats a block as the perfectly balanced tree of its entries, whose root is entry {@code
 * size / 2}.
 *
 * <p>This class stores the values, and each subclass stores the keys in a different way; {@link
 * BlockWriter} chooses among the subclasses. Arrays are never written after construction, so blocks
 * may share them.
 */
public abstract sealed class Block<K, V extends @Nullable Object> extends Node<K, V>
    permits BareBlock, KeyedBlock {
  public final int size;

  /** The rule that computed this block's prefixes. */
  final Abbreviation<? super K> abbreviation;

  /** The values. The array may be null if every value is null, so that sets need no such array. */
  final @Nullable Object @Nullable [] values;

  Block(int size, Abbreviation<? super K> abbreviation, @Nullable Object @Nullable [] values) {
    this.size = size;
    this.abbreviation = abbreviation;
    this.values = values;
  }

  @SuppressWarnings("unchecked")
  public static <K, V extends @Nullable Object> Block<K, V> empty() {
    return (Block<K, V>) TiedBlock.EMPTY;
  }

  /**
   * Returns the number of bits in {@code size}, which is the height of a perfectly balanced tree
   * with {@code size} entries.
   */
  public static int bitLength(int size) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(size);
  }

  @SuppressWarnings("unchecked")
  public final K key(int index) {
    // With several kinds of block in use, a virtual call would not be inlined into loops.
    return (K)
        (this instanceof BareBlock<K, V> bare
            ? abbreviation.restore(bare.prefix(index))
            : ((KeyedBlock<K, V>) this).keys[index]);
  }

  public abstract long prefix(int index);

  @SuppressWarnings({"unchecked", "NullAway"}) // A value is null only if V allows it.
  public final V value(int index) {
    return values == null ? null : (V) values[index];
  }

  /** Returns the index of the key, or {@code ~insertionPoint} if the key is absent. */
  public abstract int search(K key, long prefix, KeyOrder<K> order);

  /**
   * Does the same as {@link #search}, for a block that is an entire tree. No branch has needed the
   * key's prefix, so a subclass may avoid computing it.
   */
  public int searchAlone(K key, KeyOrder<K> order) {
    return search(key, order.prefix(key), order);
  }

  /**
   * Returns how many consecutive entries are identical in this block, starting at {@code from}, and
   * in the other block, starting at {@code otherFrom}. Keys and values are compared by reference,
   * except that two blocks that store no keys are compared by prefix.
   */
  public final int sharedRun(int from, Block<K, V> other, int otherFrom) {
    int most = Math.min(size - from, other.size - otherFrom);
    int run = 0;
    while (run < most
        && isSame(value(from + run), other.value(otherFrom + run))
        && hasSameKey(from + run, other, otherFrom + run)) {
      run++;
    }
    return run;
  }

  /** Returns whether the other block has the same keys, compared as in {@link #sharedRun}. */
  public final boolean hasKeysOf(Block<K, V> other) {
    // Replacing a value leaves the array of keys shared.
    if (this instanceof KeyedBlock<K, V> keyed
        && other instanceof KeyedBlock<K, V> otherKeyed
        && isSame(keyed.keys, otherKeyed.keys)) {
      return true;
    }
    boolean allSame = size == other.size;
    for (int i = 0; allSame && i < size; i++) {
      allSame = hasSameKey(i, other, i);
    }
    return allSame;
  }

  private boolean hasSameKey(int index, Block<K, V> other, int otherIndex) {
    if (this instanceof BareBlock<K, V> bare && other instanceof BareBlock<K, V> otherBare) {
      return bare.prefix(index) == otherBare.prefix(otherIndex)
          && isSame(abbreviation, other.abbreviation);
    }
    return isSame(key(index), other.key(otherIndex));
  }

  public final Block<K, V> withValue(int index, V value) {
    if (isSame(value, value(index))) {
      return this;
    }
    @Nullable Object[] newValues = values == null ? new Object[size] : values.clone();
    newValues[index] = value;
    return withValues(newValues);
  }

  /**
   * Returns a block with the same keys and the mapper's values. Returns this block if the mapper
   * returns the existing value for every entry.
   */
  @SuppressWarnings("unchecked")
  public final <W extends @Nullable Object> Block<K, W> mapValues(
      BiFunction<? super K, ? super V, ? extends W> mapper) {
    @Nullable Object[] newValues = new Object[size];
    boolean changed = false;
    for (int i = 0; i < newValues.length; i++) {
      V before = value(i);
      W after = mapper.apply(key(i), before);
      newValues[i] = after;
      changed |= !isSame(before, after);
    }
    return (Block<K, W>) (changed ? withValues(newValues) : this);
  }

  /** Returns a block with the same keys, in which every value is null. */
  public final Block<K, V> withoutValues() {
    return values == null ? this : withValues(null);
  }

  public final Block<K, V> insert(int index, K key, long prefix, V value, KeyOrder<K> order) {
    if (!canInsert(index, key, prefix, order)) {
      BlockWriter<K, V> writer = new BlockWriter<>(size + 1, order.abbreviation());
      writer.addAll(this, 0, index);
      writer.add(key, storesPrefixes() ? prefix : order.prefix(key), value);
      writer.addAll(this, index, size);
      return writer.drain();
    }
    @Nullable Object[] newValues = null;
    if (values != null) {
      newValues = Splices.<@Nullable Object>with(values, index, value);
    } else if (value != null) {
      newValues = new Object[size + 1];
      newValues[index] = value;
    }
    return withKey(index, key, prefix, newValues);
  }

  public final Block<K, V> remove(int index) {
    if (index == 0 || index == size - 1) {
      return index == 0 ? slice(1, size) : slice(0, index);
    }
    return withoutKey(
        index, values == null ? null : Splices.<@Nullable Object>without(values, index));
  }

  public final Block<K, V> slice(int from, int to) {
    return from == to
        ? empty()
        : withKeysBetween(from, to, values == null ? null : Arrays.copyOfRange(values, from, to));
  }

  /** A function that builds a tree from two subtrees and the entry between them. */
  @FunctionalInterface
  public interface Link<K, V extends @Nullable Object> {
    Branch<K, V> apply(Node<K, V> left, Branch<K, V> pivot, Node<K, V> right);
  }

  /**
   * Splits this block at its middle entry, and returns the tree that {@code link} builds from the
   * two halves and that entry. The block must not be empty.
   */
  public final Branch<K, V> halve(Link<K, V> link) {
    int middle = size / 2;
    return link.apply(slice(0, middle), pivotAt(middle), slice(middle + 1, size));
  }

  /**
   * Returns whether this subclass is still the right one after the key is inserted at the index. If
   * not, {@link #insert} lets a {@link BlockWriter} choose again.
   */
  abstract boolean canInsert(int index, K key, long prefix, KeyOrder<K> order);

  abstract Block<K, V> withValues(@Nullable Object @Nullable [] newValues);

  abstract Block<K, V> withKey(
      int index, K key, long prefix, @Nullable Object @Nullable [] newValues);

  abstract Block<K, V> withoutKey(int index, @Nullable Object @Nullable [] newValues);

  abstract Block<K, V> withKeysBetween(int from, int to, @Nullable Object @Nullable [] newValues);

  abstract void copyPrefixes(int from, int to, long[] target, int start);
}
