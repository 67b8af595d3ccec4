package dev.bristlecone.internal.diff;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.Identity;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.InOrder;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.tree.Tree;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the differences between two trees, or tests whether their entries match. Most methods skip
 * the subtrees that the two trees share, so their cost depends only on the parts that are not
 * shared.
 */
public final class Diff {
  private Diff() {}

  /**
   * A change to one key: its values in the older tree and in the newer tree. A value is {@link
   * Tree#ABSENT} if that tree does not contain the key.
   */
  public record Delta<K>(K key, @Nullable Object before, @Nullable Object after) {}

  /**
   * Calls the listener with each difference, in key order. Values are compared with {@code equals}.
   * Both trees must be balanced and have the same comparator.
   */
  public static <K, V extends @Nullable Object> void report(
      Tree<K, V> older, Tree<K, V> newer, Consumer<Delta<K>> listener) {
    new Walk<K, V>(older.admitAll(newer), ByIdentity.NOTHING, listener)
        .compare(older.root, newer.root);
  }

  /**
   * Reports differences like {@link #report}, but compares keys and values by identity. If a key
   * has been replaced by another object that compares equal, the old entry is reported as removed,
   * and then the new entry as added. {@code Long}, {@code Integer} and {@code Double} keys are
   * compared with {@code equals}.
   */
  public static <K, V extends @Nullable Object> void reportByIdentity(
      Tree<K, V> older, Tree<K, V> newer, Consumer<Delta<K>> listener) {
    new Walk<K, V>(older.admitAll(newer), ByIdentity.KEYS_AND_VALUES, listener)
        .compare(older.root, newer.root);
  }

  /**
   * Reports differences like {@link #report}, but compares values by identity, and so never calls
   * their {@code equals} method.
   */
  public static <K, V extends @Nullable Object> void reportValuesByIdentity(
      Tree<K, V> older, Tree<K, V> newer, Consumer<Delta<K>> listener) {
    new Walk<K, V>(older.admitAll(newer), ByIdentity.VALUES, listener)
        .compare(older.root, newer.root);
  }

  /** The parts of an entry for which an equal but distinct object counts as a difference. */
  private enum ByIdentity {
    NOTHING,
    VALUES,
    KEYS_AND_VALUES
  }

  /** One comparison of two trees. It recurses on their depth, so both must be balanced. */
  private record Walk<K, V extends @Nullable Object>(
      KeyOrder<K> order, ByIdentity byIdentity, Consumer<Delta<K>> listener) {
    /**
     * Compares two subtrees. While both have the same key object at the root, as they do along a
     * path that an edit has copied, their children are compared in pairs. Otherwise their entries
     * are merged in key order.
     */
    void compare(Node<K, V> older, Node<K, V> newer) {
      if (isSame(older, newer)) {
        return;
      }
      if (older instanceof Branch<K, V> one
          && newer instanceof Branch<K, V> other
          && isSame(one.key, other.key)) {
        compare(one.left, other.left);
        if (differ(one.value, other.value)) {
          listener.accept(new Delta<>(one.key, one.value, other.value));
        }
        compare(one.right, other.right);
      } else {
        merge(new DiffCursor<>(older), new DiffCursor<>(newer));
      }
    }

    private void merge(DiffCursor<K, V> before, DiffCursor<K, V> after) {
      while (DiffCursor.align(before, after)) {
        int side = compareNext(before, after, order);
        if (side == 0
            && byIdentity == ByIdentity.KEYS_AND_VALUES
            && !isSameKey(before.key(), after.key())) {
          side = -1;
        }
        if (side < 0) {
          listener.accept(new Delta<>(before.key(), before.value(), Tree.ABSENT));
        } else if (side > 0) {
          listener.accept(new Delta<>(after.key(), Tree.ABSENT, after.value()));
        } else if (differ(before.value(), after.value())) {
          listener.accept(new Delta<>(before.key(), before.value(), after.value()));
        }
        if (side <= 0) {
          before.passEntry();
        }
        if (side >= 0) {
          after.passEntry();
        }
      }
    }

    private boolean differ(V before, V after) {
      return !isSame(before, after)
          && (byIdentity != ByIdentity.NOTHING || !Objects.equals(before, after));
    }
  }

  /**
   * Returns whether the trees have equal keys with matching values. The trees may have different
   * comparators. Keys are compared with {@code equals} and never with a comparator, so the result
   * is symmetric, and keys of another type are unequal and cause no exception.
   */
  public static <K, V extends @Nullable Object> boolean haveEqualEntries(
      Tree<K, V> one, Tree<K, V> other, BiPredicate<V, V> valuesMatch) {
    if (one.size() != other.size()) {
      return false;
    }
    if (!one.order.agreesWith(other.order)) {
      return isCoveredBy(one, other, valuesMatch) && isCoveredBy(other, one, valuesMatch);
    }
    return matchInStep(one, other, Objects::equals, valuesMatch);
  }

  /**
   * Returns whether two trees with the same comparator have keys that compare equal, with matching
   * values.
   */
  public static <K, V extends @Nullable Object> boolean haveEquivalentEntries(
      Tree<K, V> one, Tree<K, V> other, BiPredicate<V, V> valuesMatch) {
    BiPredicate<K, K> keysMatch =
        (key, otherKey) -> isSame(key, otherKey) || one.order.compare(key, otherKey) == 0;
    return one.size() == other.size() && matchInStep(one, other, keysMatch, valuesMatch);
  }

  /**
   * Returns whether two trees with the same comparator hold the same key and value objects. {@code
   * Long}, {@code Integer} and {@code Double} keys only need to be equal.
   */
  public static <K, V extends @Nullable Object> boolean holdSameObjects(
      Tree<K, V> one, Tree<K, V> other) {
    return one.size() == other.size() && matchInStep(one, other, Diff::isSameKey, Identity::isSame);
  }

  /**
   * Returns whether {@code container} has every key of {@code part}, with an equal value. Each key
   * is looked up with the container's comparator.
   */
  public static <K, V extends @Nullable Object> boolean isWithin(
      Tree<K, V> part, Tree<K, V> container) {
    for (Cursor<K, V> at = IndexRange.all(part).cursor(); at.advance(); ) {
      Object found = container.find(at.key());
      if (!Tree.isPresent(found) || !Objects.equals(at.value(), found)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Compares keys by identity, except for the numeric types that a block may store unboxed. Those
   * are boxed again on each read, so their identity means nothing.
   */
  private static boolean isSameKey(Object key, Object other) {
    boolean isBoxedAnew = key instanceof Long || key instanceof Integer || key instanceof Double;
    return isBoxedAnew ? key.equals(other) : isSame(key, other);
  }

  private static <K, V extends @Nullable Object> boolean matchInStep(
      Tree<K, V> one,
      Tree<K, V> other,
      BiPredicate<K, K> keysMatch,
      BiPredicate<V, V> valuesMatch) {
    DiffCursor<K, V> ours = new DiffCursor<>(one.root);
    DiffCursor<K, V> theirs = new DiffCursor<>(other.root);
    while (DiffCursor.align(ours, theirs)) {
      if (!keysMatch.test(ours.key(), theirs.key())
          || !valuesMatch.test(ours.value(), theirs.value())) {
        return false;
      }
      ours.passEntry();
      theirs.passEntry();
    }
    return true;
  }

  private static <K, V extends @Nullable Object> int compareNext(
      DiffCursor<K, V> one, DiffCursor<K, V> other, KeyOrder<K> order) {
    if (one.hasEnded() || other.hasEnded()) {
      return one.hasEnded() ? 1 : -1;
    }
    if (order.decides(one.prefix(), other.prefix())) {
      return Long.compare(one.prefix(), other.prefix());
    }
    K key = one.key();
    K otherKey = other.key();
    return isSame(key, otherKey) ? 0 : order.compare(key, otherKey);
  }

  private static <K, V extends @Nullable Object> boolean isCoveredBy(
      Tree<K, V> one, Tree<K, V> other, BiPredicate<V, V> valuesMatch) {
    Map<K, V> hashed = new HashMap<>();
    InOrder.forEach(other.root, hashed::put);
    for (Cursor<K, V> at = IndexRange.all(one).cursor(); at.advance(); ) {
      if (!hashed.containsKey(at.key())
          || !valuesMatch.test(at.value(), Tree.<V>asValue(hashed.get(at.key())))) {
        return false;
      }
    }
    return true;
  }
}
