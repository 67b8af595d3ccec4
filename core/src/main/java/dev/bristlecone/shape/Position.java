package dev.bristlecone.shape;

/**
 * Where to draw one node. The root is its own parent.
 *
 * @param key the node's key
 * @param x its place across
 * @param y its place down
 * @param parentX its parent's place across
 * @param parentY its parent's place down
 */
public record Position<K>(K key, int x, int y, int parentX, int parentY) {
  /** The same as {@link #key()}, for Kotlin's destructuring. */
  public K component1() {
    return key;
  }

  /** The same as {@link #x()}, for Kotlin's destructuring. */
  public int component2() {
    return x;
  }

  /** The same as {@link #y()}, for Kotlin's destructuring. */
  public int component3() {
    return y;
  }

  /** The same as {@link #parentX()}, for Kotlin's destructuring. */
  public int component4() {
    return parentX;
  }

  /** The same as {@link #parentY()}, for Kotlin's destructuring. */
  public int component5() {
    return parentY;
  }
}
