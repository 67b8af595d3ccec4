package dev.bristlecone.internal.node;

import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.order.KeyType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A block of up to eight strings in natural order, such as the field names of a record. Among so
 * few keys, computing a prefix takes longer than the search that it saves. So this block stores no
 * prefixes, and ignores those that it is passed. It stores the <em>initial</em> of each key
 * instead: the key's first character, in one byte of a {@code long}.
 */
final class InitialedBlock<K, V extends @Nullable Object> extends KeyedBlock<K, V> {
  static final int CAPACITY = Long.BYTES;

  /** The initial of every key whose first character is this one or a greater one. */
  private static final int LAST_INITIAL = '~';

  private static final long ONE_IN_EACH_BYTE = 0x01_01_01_01_01_01_01_01L;
  private static final long TOP_BIT_OF_EACH_BYTE = 0x80_80_80_80_80_80_80_80L;

  /** The initials of a block with no keys. An unused byte is greater than every initial. */
  private static final long UNUSED = (LAST_INITIAL + 1) * ONE_IN_EACH_BYTE;

  /** The initials in key order, starting at the lowest byte. */
  private final long initials;

  private InitialedBlock(Object[] keys, long initials, @Nullable Object @Nullable [] values) {
    super(KeyType.STRING, keys, values);
    this.initials = initials;
  }

  static <K, V extends @Nullable Object> Block<K, V> of(
      Object[] keys, @Nullable Object @Nullable [] values) {
    long initials = UNUSED;
    for (int i = keys.length - 1; i >= 0; i--) {
      initials = initials << Byte.SIZE | initial(keys[i]);
    }
    return new InitialedBlock<>(keys, initials, values);
  }

  @Override
  public long prefix(int index) {
    return KeyType.STRING.prefix(keys[index]);
  }

  @Override
  public int search(K key, long prefix, KeyOrder<K> order) {
    return searchAlone(key, order);
  }

  @Override
  public int searchAlone(K key, KeyOrder<K> order) {
    int initial = initial(key);
    int low = countBelow(initial);
    int high = countBelow(initial + 1);
    // The first candidate is usually the only one, and equals is faster than compareTo.
    return low < high && ((String) key).equals(keys[low])
        ? low
        : Searches.bisect(keys, low, high, key, order);
  }

  @Override
  boolean canInsert(int index, K key, long prefix, KeyOrder<K> order) {
    return size < CAPACITY;
  }

  @Override
  Block<K, V> withValues(@Nullable Object @Nullable [] newValues) {
    return new InitialedBlock<>(keys, initials, newValues);
  }

  @Override
  Block<K, V> withKey(int index, K key, long prefix, @Nullable Object @Nullable [] newValues) {
    long spliced = Splices.withByte(initials, index, initial(key));
    return new InitialedBlock<>(Splices.with(keys, index, key), spliced, newValues);
  }

  @Override
  Block<K, V> withoutKey(int index, @Nullable Object @Nullable [] newValues) {
    return of(Splices.without(keys, index), newValues);
  }

  @Override
  Block<K, V> withKeysBetween(int from, int to, @Nullable Object @Nullable [] newValues) {
    return of(Arrays.copyOfRange(keys, from, to), newValues);
  }

  @Override
  void copyPrefixes(int from, int to, long[] target, int start) {
    for (int i = from; i < to; i++) {
      target[start + i - from] = prefix(i);
    }
  }

  /**
   * Returns the number of keys whose initial is less than the given one. One subtraction compares
   * all eight bytes: a byte keeps its top bit only if it does not have to borrow from that bit.
   */
  private int countBelow(int initial) {
    long differences = (initials | TOP_BIT_OF_EACH_BYTE) - initial * ONE_IN_EACH_BYTE;
    return Long.bitCount(~differences & TOP_BIT_OF_EACH_BYTE);
  }

  private static int initial(Object key) {
    String text = (String) key;
    return text.isEmpty() ? 0 : Math.min(LAST_INITIAL, text.charAt(0));
  }
}
