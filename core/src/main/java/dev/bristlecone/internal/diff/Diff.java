package dev.bristlecone.internal.diff;

import static dev.bristlecone.internal.Identity.isSame;
import static dev.bristlecone.internal.Identity.isSameKey;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.internal.Identity;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.InOrder;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the differences between two trees, or tests whether their entries match. Most methods skip
 * the subtrees that the two trees share, so their cost depends only on the parts that are not
 * shared.
 */
public final class Diff {
  private Diff() {}

  /**
   * Returns a delta for each key at which the trees do not hold the same key and value objects, in
   * key order. Both trees must be balanced and have the same comparator.
   */
  public static <K, V extends @Nullable Object> List<Delta<K>> mismatches(
      Tree<K, V> older, Tree<K, V> newer) {
    List<Delta<K>> deltas = new ArrayList<>();
    forEachMismatch(older, newer, deltas::add);
    return deltas;
  }

  /**
   * Calls the listener with each difference, in key order. Values are compared with {@code equals}.
   * Both trees must be balanced and have the same comparator.
   */
  public static <K, V extends @Nullable Object> void report(
      Tree<K, V> older, Tree<K, V> newer, Consumer<Delta<K>> listener) {
    forEachMismatch(
        older,
        newer,
        delta -> {
          if (delta.changesValue()) {
            listener.accept(delta);
          }
        });
  }

  /**
   * Reports differences like {@link #report}, but compares keys and values by identity. If a key
   * has been replaced by another object that compares equal, the old entry is reported as removed,
   * and then the new entry as added. {@code Long}, {@code Integer} and {@code Double} keys are
   * compared with {@code equals}.
   */
  public static <K, V extends @Nullable Object> void reportByIdentity(
      Tree<K, V> older, Tree<K, V> newer, Consumer<Delta<K>> listener) {
    forEachMismatch(
        older,
        newer,
        delta -> {
          if (isSameKey(delta.key(), delta.newKey())) {
            listener.accept(delta);
          } else {
            listener.accept(new Delta<>(delta.key(), delta.before(), Tree.ABSENT));
            listener.accept(new Delta<>(delta.newKey(), Tree.ABSENT, delta.after()));
          }
        });
  }

  /**
   * Reports differences like {@link #report}, but compares values by identity, and so never calls
   * their {@code equals} method.
   */
  public static <K, V extends @Nullable Object> void reportValuesByIdentity(
      Tree<K, V> older, Tree<K, V> newer, Consumer<Delta<K>> listener) {
    forEachMismatch(
        older,
        newer,
        delta -> {
          if (!isSame(delta.before(), delta.after())) {
            listener.accept(delta);
          }
        });
  }

  private static <K, V extends @Nullable Object> void forEachMismatch(
      Tree<K, V> older, Tree<K, V> newer, Consumer<Delta<K>> listener) {
    allMismatches(
        older,
        newer,
        delta -> {
          listener.accept(delta);
          return true;
        });
  }

  /**
   * Returns whether each of the {@link #mismatches} passes the test. Stops at the first failure.
   */
  @CanIgnoreReturnValue
  public static <K, V extends @Nullable Object> boolean allMismatches(
      Tree<K, V> older, Tree<K, V> newer, Predicate<Delta<K>> test) {
    return new DiffWalk<K, V>(older.admitAll(newer), test).walk(older.root, newer.root);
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
    return one.size() == other.size()
        && matchInStep(one, other, Identity::isSameKey, Identity::isSame);
  }

  /**
   * Returns whether {@code container} has every key of {@code part}, with a matching value. The
   * trees must have the same comparator, and the container must be balanced.
   */
  public static <K, V extends @Nullable Object> boolean isWithin(
      Tree<K, V> part, Tree<K, V> container, BiPredicate<V, V> valuesMatch) {
    BiPredicate<@Nullable Object, @Nullable Object> isMatched =
        (value, found) ->
            Tree.isPresent(found)
                && valuesMatch.test(Tree.<V>asValue(value), Tree.<V>asValue(found));
    if (isWorthAWalk(part, container)) {
      return allMismatches(
          part,
          container,
          delta ->
              !Tree.isPresent(delta.before()) || isMatched.test(delta.before(), delta.after()));
    }
    for (Cursor<K, V> at = IndexRange.all(part).cursor(); at.advance(); ) {
      if (!isMatched.test(at.value(), container.find(at.key()))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether a walk over both trees is a good way to find the entries of {@code part} that
   * {@code other} lacks. If {@code other} is more than twice as large, the trees differ in more
   * keys than {@code part} has, so it is cheaper to look up each of those keys.
   */
  public static boolean isWorthAWalk(Tree<?, ?> part, Tree<?, ?> other) {
    return other.size() / 2 < part.size();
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
