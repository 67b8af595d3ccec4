package dev.bristlecone.internal.order;

/**
 * The abbreviation of a reversed order. It takes the bitwise complement of each prefix, which
 * reverses their order and, unlike negation, cannot overflow.
 */
record ReversedAbbreviation<K>(Abbreviation<K> forward) implements Abbreviation<K> {
  @Override
  public boolean covers(K key) {
    return forward.covers(key);
  }

  @Override
  public long prefix(K key) {
    return ~forward.prefix(key);
  }

  @Override
  public Tie tie() {
    return forward.tie().complemented();
  }

  @Override
  public Object choice() {
    return forward.choice();
  }

  @Override
  public boolean isNarrow() {
    return forward.isNarrow();
  }

  @Override
  public boolean restoresKeys() {
    return forward.restoresKeys();
  }

  @Override
  public K restore(long prefix) {
    return forward.restore(~prefix);
  }

  @Override
  public Abbreviation<K> reversed() {
    return forward;
  }
}
