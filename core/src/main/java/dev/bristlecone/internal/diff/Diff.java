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

/** Compares two trees in the same order, at a cost that follows what they do not share. */
public final class Diff {
  private Diff() {}

  /** One key's value in the older tree and in the newer, each as {@link Tree#find} gives it. */
  public record Delta<K>(K key, @Nullable Object before, @Nullable Object after) {}

  /** Tells of each difference, in key order. Equal values are none. */
  public static <K, V extends @Nullable Object> void report(
      Tree<K, V> older, Tree<K, V> newer, Consumer<Delta<K>> listener) {
    new Walk<K, V>(older.admitAll(newer), ByIdentity.NOTHING, listener)
        .compare(older.root, newer.root);
  }

  /**
   * As {@link #report}, but any other object is a difference. Where that is the key, the old entry
   * is told as removed, and then the new one as added.
   */
  public static <K, V extends @Nullable Object> void reportByIdentity(
      Tree<K, V> older, Tree<K, V> newer, Consumer<Delta<K>> listener) {
    new Walk<K, V>(older.admitAll(newer), ByIdentity.KEYS_AND_VALUES, listener)
        .compare(older.root, newer.root);
  }

  /** Like {@link #report}, but compares values by identity, and so never calls their equals. */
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

  /** Only for balanced trees, since it recurses. */
  private record Walk<K, V extends @Nullable Object>(
      KeyOrder<K> order, ByIdentity byIdentity, Consumer<Delta<K>> listener) {
    /** Follows a copied path for as long as both have one key on top. */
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
   * Whether the trees hold equal keys with matching values. No comparator is asked, so the answer
   * is symmetric, and keys of a foreign type are merely unequal.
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

  /** As {@link #haveEqualEntries} for trees in one order, where keys need only compare equal. */
  public static <K, V extends @Nullable Object> boolean haveEquivalentEntries(
      Tree<K, V> one, Tree<K, V> other, BiPredicate<V, V> valuesMatch) {
    BiPredicate<K, K> keysMatch =
        (key, otherKey) -> isSame(key, otherKey) || one.order.compare(key, otherKey) == 0;
    return one.size() == other.size() && matchInStep(one, other, keysMatch, valuesMatch);
  }

  /** Whether trees in one order hold the very same keys and values, boxes of number keys aside. */
  public static <K, V extends @Nullable Object> boolean holdSameObjects(
      Tree<K, V> one, Tree<K, V> other) {
    return one.size() == other.size() && matchInStep(one, other, Diff::isSameKey, Identity::isSame);
  }

  /** Whether a search of {@code container} finds each key of {@code part}, with an equal value. */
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
