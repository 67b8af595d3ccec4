package dev.bristlecone;

import dev.bristlecone.internal.order.KeyOrder;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a {@link GridMap}.
 *
 * @param x its column
 * @param y its place in the column
 * @param value its value
 */
public record Cell<X, Y, V extends @Nullable Object>(X x, Y y, V value) implements Serializable {
  /** Rejects a null coordinate. */
  public Cell {
    KeyOrder.requireKey(x);
    KeyOrder.requireKey(y);
  }

  /** The same as {@link #x()}, for Kotlin's destructuring. */
  public X component1() {
    return x;
  }

  /** The same as {@link #y()}, for Kotlin's destructuring. */
  public Y component2() {
    return y;
  }

  /** The same as {@link #value()}, for Kotlin's destructuring. */
  public V component3() {
    return value;
  }
}
