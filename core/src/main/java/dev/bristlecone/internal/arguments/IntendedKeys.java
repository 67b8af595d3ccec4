package dev.bristlecone.internal.arguments;

import dev.bristlecone.internal.tree.Tree;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/** Works out which keys a caller meant, when a call can be understood in more than one way. */
public final class IntendedKeys {
  private IntendedKeys() {}

  /**
   * Returns the key, or throws a helpful exception if both the key and the value are pairs. This
   * catches the Kotlin call {@code of("a" to 1, "b" to 2)}, which compiles as one key and one
   * value.
   */
  public static <K> K requireNotPair(K key, @Nullable Object value) {
    if (isPair(key) && isPair(value)) {
      throw new ClassCastException(
          "OrderedMap.of takes keys and values in turn, and was given the pair "
              + key
              + " as a key: write of(\"a\", 1, \"b\", 2)");
    }
    return key;
  }

  /**
   * Returns the keys that the caller of {@code plus} or {@code minus} meant: either the elements of
   * the collection, or the collection itself as a single key.
   *
   * <p>If the key type is as wide as {@code Object}, the compiler picks the overload for several
   * keys even when the collection is meant as one key. The key type is erased, so this method tests
   * the comparator instead: the collection is one key if the comparator can compare it with its own
   * first element. If that element is a collection too, the tree must also already contain the
   * outer collection as a key.
   */
  @SuppressWarnings("unchecked")
  public static <K> Collection<? extends K> of(Tree<K, ?> tree, Collection<? extends K> given) {
    Comparator<? super K> comparator = tree.order.customComparator();
    if (comparator == null || given.isEmpty()) {
      return given;
    }
    K asOneKey = (K) given;
    K first = given.iterator().next();
    boolean isOneKey =
        canCompare(comparator, asOneKey, first)
            && (!(first instanceof Collection) || holds(tree, asOneKey));
    return isOneKey ? Collections.singleton(asOneKey) : given;
  }

  private static <K> boolean canCompare(Comparator<? super K> comparator, K one, K other) {
    try {
      int unused = comparator.compare(one, other);
      return true;
    } catch (RuntimeException notComparable) {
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

  private static boolean isPair(@Nullable Object object) {
    return object != null
        && !(object instanceof Comparable)
        && (object instanceof Entry || object.getClass().getName().equals("kotlin.Pair"));
  }
}
