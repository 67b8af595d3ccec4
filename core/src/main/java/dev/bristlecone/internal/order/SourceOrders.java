package dev.bristlecone.internal.order;

import java.util.Comparator;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the order for a copy of another collection: the source's order if it is a sorted map or
 * set of the JDK or Vavr, and otherwise natural order.
 */
public final class SourceOrders {
  private SourceOrders() {}

  public static <K> KeyOrder<K> ofKeys(Object map) {
    if (map instanceof io.vavr.collection.SortedMap<?, ?> vavr) {
      return ofVavr(vavr.comparator());
    }
    return of(map instanceof SortedMap<?, ?> sorted ? sorted.comparator() : null);
  }

  public static <E> KeyOrder<E> ofElements(Iterable<? extends E> source) {
    if (source instanceof io.vavr.collection.SortedSet<?> vavr) {
      return ofVavr(vavr.comparator());
    }
    return of(source instanceof SortedSet<?> sorted ? sorted.comparator() : null);
  }

  /**
   * Returns the order for a Vavr comparator. Replaces Vavr's own natural comparator with natural
   * order, so that the keys can have prefixes.
   */
  private static <K> KeyOrder<K> ofVavr(Comparator<?> comparator) {
    boolean isNatural = comparator.equals(io.vavr.collection.TreeSet.<String>empty().comparator());
    return of(isNatural ? null : comparator);
  }

  @SuppressWarnings("unchecked") // Later keys must suit the source's comparator, as in a TreeMap.
  private static <K> KeyOrder<K> of(@Nullable Comparator<?> comparator) {
    return KeyOrder.ofNullable((Comparator<? super K>) comparator);
  }
}
