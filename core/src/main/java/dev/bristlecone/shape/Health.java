package dev.bristlecone.shape;

/**
 * The size of one node's subtree, as a count and as a percentage of the tree. {@link
 * TreeShape#health} returns one for each node at a given depth, to show how evenly the tree is
 * divided.
 *
 * <pre>{@code
 * var map = PlainMap.<Integer, String>empty().put(1, "a").put(2, "b").put(3, "c");
 * System.out.println(map.shape().health(1)); // [Health[key=2, subtreeSize=2, percent=66]]
 * }</pre>
 *
 * @param <K> the type of the key
 * @param key the node's key
 * @param subtreeSize the number of nodes in the subtree, including the node itself
 * @param percent {@code subtreeSize} as a percentage of all the nodes in the tree, rounded down
 */
public record Health<K>(K key, int subtreeSize, int percent) {
  /** Returns {@link #key()}, for Kotlin's destructuring declarations. */
  public K component1() {
    return key;
  }

  /** Returns {@link #subtreeSize()}, for Kotlin's destructuring declarations. */
  public int component2() {
    return subtreeSize;
  }

  /** Returns {@link #percent()}, for Kotlin's destructuring declarations. */
  public int component3() {
    return percent;
  }
}
