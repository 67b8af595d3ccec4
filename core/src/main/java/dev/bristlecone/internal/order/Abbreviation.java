package dev.bristlecone.internal.order;

/**
 * How an order gives its keys prefixes. Of two keys that it covers, the earlier never has the
 * greater prefix, and keys that compare equal have the same.
 */
public interface Abbreviation<K> {
  /** A comparator that knows how to abbreviate. */
  interface Source<K> {
    /** An abbreviation that covers this key, or else {@link Abbreviation#none}. */
    Abbreviation<? super K> abbreviationFor(K key);
  }

  /** Covers nothing, and gives every key zero. */
  static Abbreviation<Object> none() {
    return KeyType.OTHER;
  }

  boolean covers(K key);

  long prefix(K key);

  Tie tie();

  /**
   * What was chosen to suit the first key. For one comparator, equal choices give equal prefixes.
   */
  default Object choice() {
    return this;
  }

  /** Whether every prefix fits in an int, which leaves room for more. */
  default boolean isNarrow() {
    return false;
  }

  /** Whether {@link #restore} works, so that keys need not be kept. */
  default boolean restoresKeys() {
    return false;
  }

  /** A key equal to the one that had this prefix. */
  default K restore(long prefix) {
    throw new UnsupportedOperationException();
  }

  /** The abbreviation of the opposite order. */
  default Abbreviation<K> reversed() {
    return new ReversedAbbreviation<>(this);
  }
}
