package dev.bristlecone.shape;

/**
 * How much of a tree lies under one node.
 *
 * @param key the node's key
 * @param subtreeSize the nodes in its subtree, itself included
 * @param percent their share of the tree, rounded down
 */
public record Health<K>(K key, int subtreeSize, int percent) {
  /** The same as {@link #key()}, for Kotlin's destructuring. */
  public K component1() {
    return key;
  }

  /** The same as {@link #subtreeSize()}, for Kotlin's destructuring. */
  public int component2() {
    return subtreeSize;
  }

  /** The same as {@link #percent()}, for Kotlin's destructuring. */
  public int component3() {
    return percent;
  }
}
