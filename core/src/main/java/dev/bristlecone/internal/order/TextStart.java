package dev.bristlecone.internal.order;

import java.util.Comparator;
import java.util.function.ToIntFunction;

/**
 * The function that {@code Orders.startingWith} returns. By itself it locates strings in natural
 * order. A map recognizes this class, and asks it for a function that suits the map's comparator.
 */
public record TextStart(String prefix) implements ToIntFunction<String> {
  @Override
  public int applyAsInt(String text) {
    return text.startsWith(prefix) ? 0 : text.compareTo(prefix);
  }

  /** Returns a function that compares the start of a string with the prefix in the given order. */
  public ToIntFunction<String> in(Comparator<? super String> order) {
    return text ->
        order.compare(text.substring(0, Math.min(text.length(), prefix.length())), prefix);
  }

  /** Throws unless the key, which a search in the given order has selected, has the prefix. */
  public void requireIn(String key, Comparator<? super String> order) {
    if (in(order).applyAsInt(key) != 0 || !key.regionMatches(true, 0, prefix, 0, prefix.length())) {
      throw new IllegalArgumentException(
          "This comparator does not keep the keys that start with \""
              + prefix
              + "\" together: \""
              + key
              + "\" is among them. Use filter or filterKeys instead.");
    }
  }
}
