package dev.bristlecone.internal.node;

import static dev.bristlecone.internal.node.Identity.isSame;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A small subtree stored flat. It stands for the perfectly balanced tree over its entries, whose
 * root is entry {@code size / 2}.
 *
 * <p>The arrays are never written after construction, and may be shared between blocks. Where all
 * values are null, or all prefixes the same, that array may be left out: so sets pay nothing for
 * values, nor custom orders for prefixes.
 */
public final class Block<K, V extends @Nullable Object> extends Node<K, V> {
  private static final Block<?, ?> EMPTY = new Block<>(new Object[0], null, 0, null, null);

  final Object[] keys;
  final long @Nullable [] prefixes;
  final @Nullable Object @Nullable [] values;

  /** Every key's prefix, if there is no array of them. */
  final long commonPrefix;

  /** Only where there is no array of prefixes, and not always then. See {@link Infixes}. */
  private final int @Nullable [] infixes;

  Block(
      Object[] keys,
      long @Nullable [] prefixes,
      long commonPrefix,
      int @Nullable [] infixes,
      @Nullable Object @Nullable [] values) {
    super(keys.length);
    this.keys = keys;
    this.prefixes = prefixes;
    this.commonPrefix = commonPrefix;
    this.infixes = infixes;
    this.values = values;
  }

  @SuppressWarnings("unchecked")
  public static <K, V extends @Nullable Object> Block<K, V> empty() {
    return (Block<K, V>) EMPTY;
  }

  /** The height of the perfectly balanced tree of so many entries. */
  public static int bitLength(int size) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(size);
  }

  @SuppressWarnings("unchecked")
  public K key(int index) {
    return (K) keys[index];
  }

  public long prefix(int index) {
    return prefixes == null ? commonPrefix : prefixes[index];
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // A value is null only if V allows it.
  public V value(int index) {
    return values == null ? null : (V) values[index];
  }

  /** The index of the key or, if it is absent, the complement of the index it would take. */
  public int search(K key, long prefix, KeyOrder<K> order) {
    int low = 0;
    int high = size;
    long[] prefixes = this.prefixes;
    if (prefixes != null) {
      // A scan mispredicts once, where a bisection would at every other step.
      while (low < prefixes.length && prefixes[low] < prefix) {
        low++;
      }
      high = low;
      while (high < prefixes.length && prefixes[high] == prefix) {
        high++;
      }
    } else if (prefix != commonPrefix) {
      return prefix < commonPrefix ? ~0 : ~size;
    } else if (infixes != null) {
      return Infixes.search(infixes, keys, (String) key);
    }
    if (low < high && order.isWhole(key, prefix)) {
      return low;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      int side = order.compare(key, key(middle));
      if (side == 0) {
        return middle;
      } else if (side < 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return ~low;
  }

  public Block<K, V> withValue(int index, V value) {
    if (isSame(value, value(index))) {
      return this;
    }
    @Nullable Object[] newValues = values == null ? new Object[size] : values.clone();
    newValues[index] = value;
    return new Block<>(keys, prefixes, commonPrefix, infixes, newValues);
  }

  /** Shares the keys and prefixes, and is this very block if no value changes. */
  @SuppressWarnings("unchecked")
  public <W extends @Nullable Object> Block<K, W> mapValues(
      BiFunction<? super K, ? super V, ? extends W> mapper) {
    @Nullable Object[] newValues = new Object[size];
    boolean changed = false;
    for (int i = 0; i < newValues.length; i++) {
      V before = value(i);
      W after = mapper.apply(key(i), before);
      newValues[i] = after;
      changed |= !isSame(before, after);
    }
    return changed
        ? new Block<>(keys, prefixes, commonPrefix, infixes, newValues)
        : (Block<K, W>) this;
  }

  public Block<K, V> insert(int index, K key, long prefix, V value) {
    int tail = size - index;
    long[] newPrefixes = null;
    if (prefixes != null) {
      newPrefixes = Arrays.copyOf(prefixes, size + 1);
      System.arraycopy(prefixes, index, newPrefixes, index + 1, tail);
      newPrefixes[index] = prefix;
    } else if (prefix != commonPrefix && size > 0) {
      newPrefixes = new long[size + 1];
      Arrays.fill(newPrefixes, commonPrefix);
      newPrefixes[index] = prefix;
    }
    @Nullable Object[] newValues = null;
    if (values != null) {
      newValues = Arrays.copyOf(values, size + 1);
      System.arraycopy(values, index, newValues, index + 1, tail);
      newValues[index] = value;
    } else if (value != null) {
      newValues = new Object[size + 1];
      newValues[index] = value;
    }
    Object[] newKeys = Arrays.copyOf(keys, size + 1);
    System.arraycopy(keys, index, newKeys, index + 1, tail);
    newKeys[index] = key;
    int[] newInfixes = newPrefixes == null ? Infixes.insert(infixes, newKeys, index, prefix) : null;
    return new Block<>(newKeys, newPrefixes, prefix, newInfixes, newValues);
  }

  public Block<K, V> remove(int index) {
    int tail = size - index - 1;
    long[] newPrefixes = null;
    if (prefixes != null) {
      newPrefixes = Arrays.copyOf(prefixes, size - 1);
      System.arraycopy(prefixes, index + 1, newPrefixes, index, tail);
    }
    @Nullable Object[] newValues = null;
    if (values != null) {
      newValues = Arrays.copyOf(values, size - 1);
      System.arraycopy(values, index + 1, newValues, index, tail);
    }
    Object[] newKeys = Arrays.copyOf(keys, size - 1);
    System.arraycopy(keys, index + 1, newKeys, index, tail);
    return new Block<>(
        newKeys, newPrefixes, commonPrefix, Infixes.remove(infixes, index), newValues);
  }

  /** Puts a tree together from two subtrees and the entry between them. */
  @FunctionalInterface
  public interface Link<K, V extends @Nullable Object> {
    Branch<K, V> apply(Node<K, V> left, Branch<K, V> pivot, Node<K, V> right);
  }

  /** Links the middle entry with a block of those before it and a block of those after. */
  public Branch<K, V> halve(Link<K, V> link) {
    int middle = size / 2;
    return link.apply(slice(0, middle), pivotAt(middle), slice(middle + 1, size));
  }

  public Block<K, V> slice(int from, int to) {
    if (from == to) {
      return empty();
    }
    Object[] newKeys = Arrays.copyOfRange(keys, from, to);
    long[] newPrefixes =
        prefixes == null || prefixes[from] == prefixes[to - 1]
            ? null
            : Arrays.copyOfRange(prefixes, from, to);
    return new Block<>(
        newKeys,
        newPrefixes,
        prefix(from),
        newPrefixes == null ? Infixes.of(newKeys, prefix(from)) : null,
        values == null ? null : Arrays.copyOfRange(values, from, to));
  }
}
