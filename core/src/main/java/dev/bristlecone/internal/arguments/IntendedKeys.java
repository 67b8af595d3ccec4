package dev.bristlecone.internal.arguments;

import dev.bristlecone.internal.tree.Tree;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/** Works out which keys a caller meant, where a call fits more than one reading. */
public final class IntendedKeys {
  private IntendedKeys() {}

  /** Explains {@code of("a" to 1, "b" to 2)}, which compiles as one key and its value. */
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
   * The keys that {@code plus} or {@code minus} was given. Where the key type is as wide as {@code
   * Object}, the compiler takes a key that is a collection for several keys. That type is erased,
   * so the comparator must tell: it is that wide if it takes a collection and a plain key alike.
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
