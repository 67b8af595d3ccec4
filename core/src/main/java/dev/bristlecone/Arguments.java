package dev.bristlecone;

import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Tree;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map.Entry;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Works out what a caller meant, and refuses what cannot be meant. */
final class Arguments {
  private Arguments() {}

  /** The order of the keys of a sorted map, the JDK's or Vavr's, and else natural order. */
  static <K> KeyOrder<K> orderOfKeys(Object source) {
    if (source instanceof io.vavr.collection.SortedMap<?, ?> vavr) {
      return orderOfVavr(vavr.comparator());
    }
    return orderOf(source instanceof SortedMap<?, ?> sorted ? sorted.comparator() : null);
  }

  /** The order of a sorted set, ours, the JDK's or Vavr's, and else natural order. */
  @SuppressWarnings("unchecked") // As in orderOf.
  static <E> KeyOrder<E> orderOfElements(Iterable<? extends E> source) {
    if (source instanceof OrderedSet<?> set) {
      return (KeyOrder<E>) set.map.tree.order;
    } else if (source instanceof io.vavr.collection.SortedSet<?> vavr) {
      return orderOfVavr(vavr.comparator());
    }
    return orderOf(source instanceof SortedSet<?> sorted ? sorted.comparator() : null);
  }

  static int requireCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("The count must not be negative: " + count);
    }
    return count;
  }

  /** Explains {@code of("a" to 1, "b" to 2)}, which compiles as one key and its value. */
  static <K> K requireKeyNotPair(K key, @Nullable Object value) {
    if (isPair(key) && isPair(value)) {
      throw new ClassCastException(
          "OrderedMap.of takes keys and values in turn, and was given the pair "
              + key
              + " as a key: write of(\"a\", 1, \"b\", 2)");
    }
    return key;
  }

  /**
   * The keys that {@code plus} or {@code minus} was given. Where the key type is as wide as {@code
   * Object}, the compiler takes a key that is a collection for several keys. That type is erased,
   * so the comparator must tell: it is that wide if it takes a collection and a plain key alike.
   */
  @SuppressWarnings("unchecked")
  static <K> Collection<? extends K> keysMeant(Tree<K, ?> tree, Collection<? extends K> given) {
    Comparator<? super K> comparator = tree.order.customComparator();
    if (comparator == null || given.isEmpty()) {
      return given;
    }
    K whole = (K) given;
    K first = given.iterator().next();
    boolean isOneKey =
        canCompare(comparator, whole, first)
            && (!(first instanceof Collection) || holds(tree, whole));
    return isOneKey ? Collections.singleton(whole) : given;
  }

  private static <K> boolean canCompare(Comparator<? super K> comparator, K one, K other) {
    try {
      int unused = comparator.compare(one, other);
      return true;
    } catch (RuntimeException refused) {
      return false;
    }
  }

  private static <K> boolean holds(Tree<K, ?> tree, K candidate) {
    try {
      Entry<K, ?> found = tree.entryOrNull(tree.indexOf(candidate));
      return found != null && found.getKey().equals(candidate);
    } catch (ClassCastException notOfTheKeyType) {
      return false;
    }
  }

  /** Recognises Vavr's own natural comparator, so that such keys get their prefixes. */
  private static <K> KeyOrder<K> orderOfVavr(Comparator<?> comparator) {
    boolean isNatural = comparator.equals(io.vavr.collection.TreeSet.<String>empty().comparator());
    return orderOf(isNatural ? null : comparator);
  }

  @SuppressWarnings("unchecked") // Later keys must suit the source's comparator, as in a TreeMap.
  private static <K> KeyOrder<K> orderOf(@Nullable Comparator<?> comparator) {
    return KeyOrder.ofNullable((Comparator<? super K>) comparator);
  }

  private static boolean isPair(@Nullable Object object) {
    return object != null
        && !(object instanceof Comparable)
        && (object instanceof Entry || object.getClass().getName().equals("kotlin.Pair"));
  }
}
