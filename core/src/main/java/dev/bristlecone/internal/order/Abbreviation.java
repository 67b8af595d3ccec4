package dev.bristlecone.internal.order;

/**
 * A rule that computes a <em>prefix</em> for each key: a 64-bit number that sorts as the key does.
 *
 * <p>The rule applies only to the keys that it {@linkplain #covers covers}. Of two such keys, the
 * smaller never has the greater prefix, and keys that compare equal have the same prefix. Different
 * keys may also have the same prefix.
 */
public interface Abbreviation<K> {
  /** A comparator that supplies its own abbreviation. */
  interface Source<K> {
    /**
     * Returns an abbreviation that covers the key, or {@link Abbreviation#none} if there is none.
     */
    Abbreviation<? super K> abbreviationFor(K key);
  }

  /**
   * Returns the abbreviation for orders without prefixes. It covers no key, and its prefix is
   * always zero.
   */
  static Abbreviation<Object> none() {
    return KeyType.OTHER;
  }

  /** Returns whether this rule can compute a valid prefix for the key. */
  boolean covers(K key);

  long prefix(K key);

  /** Returns which prefixes are exact, meaning that equal prefixes prove the keys equal. */
  Tie tie();

  /**
   * Returns an object that identifies which rule was chosen for a tree's first key. Two
   * abbreviations of the same comparator compute the same prefixes if their choices are equal.
   */
  default Object choice() {
    return this;
  }

  /**
   * Returns whether every prefix fits in an int. If so, the other 32 bits can hold the prefix of a
   * second sort field.
   */
  default boolean isNarrow() {
    return false;
  }

  /** Returns whether {@link #restore} is supported, so that blocks need not store the keys. */
  default boolean restoresKeys() {
    return false;
  }

  /** Returns a key equal to the key from which the prefix was computed. */
  default K restore(long prefix) {
    throw new UnsupportedOperationException();
  }

  /** Returns the abbreviation for the reverse order. */
  default Abbreviation<K> reversed() {
    return new ReversedAbbreviation<>(this);
  }
}
