package dev.bristlecone.shape;

/**
 * The coordinates at which to draw one node, with those of its parent for drawing the edge between
 * them. {@link TreeShape#layout} returns one for each node. For the root, the parent's coordinates
 * are the root's own.
 *
 * <pre>{@code
 * var map = PlainMap.<Integer, String>empty().put(1, "a").put(2, "b");
 * var positions = map.shape().layout(0, 0, 10, 20);
 * System.out.println(positions.get(0)); // Position[key=1, x=0, y=0, parentX=0, parentY=0]
 * System.out.println(positions.get(1)); // Position[key=2, x=10, y=20, parentX=0, parentY=0]
 * }</pre>
 *
 * @param <K> the type of the key
 * @param key the node's key
 * @param x the node's horizontal coordinate
 * @param y the node's vertical coordinate
 * @param parentX the parent's horizontal coordinate
 * @param parentY the parent's vertical coordinate
 */
public record Position<K>(K key, int x, int y, int parentX, int parentY) {
  /** Returns {@link #key()}, for Kotlin's destructuring declarations. */
  public K component1() {
    return key;
  }

  /** Returns {@link #x()}, for Kotlin's destructuring declarations. */
  public int component2() {
    return x;
  }

  /** Returns {@link #y()}, for Kotlin's destructuring declarations. */
  public int component3() {
    return y;
  }

  /** Returns {@link #parentX()}, for Kotlin's destructuring declarations. */
  public int component4() {
    return parentX;
  }

  /** Returns {@link #parentY()}, for Kotlin's destructuring declarations. */
  public int component5() {
    return parentY;
  }
}
