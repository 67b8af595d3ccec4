package dev.bristlecone.internal.diff;

import static dev.bristlecone.internal.Identity.isSame;
import static dev.bristlecone.internal.Identity.isSameKey;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks two trees together, skipping the subtrees that they share. It passes the visitor a {@link
 * Delta} for each key at which the trees do not hold the same key and value objects, in key order.
 * The visitor decides whether that counts as a difference.
 *
 * @param order an order that has admitted the keys of both trees
 * @param visitor returns whether the walk should go on
 */
public record DiffWalk<K, V extends @Nullable Object>(
    KeyOrder<K> order, Predicate<Delta<K>> visitor) {
  /**
   * Walks two subtrees, and returns false if the visitor stopped the walk. This method recurses on
   * their depth, so both must be balanced.
   *
   * <p>While both subtrees have the same key at the root, as they do along a path that an edit has
   * copied, their children are walked in pairs. Otherwise their entries are merged in key order.
   */
  @CanIgnoreReturnValue
  public boolean walk(Node<K, V> older, Node<K, V> newer) {
    if (isSame(older, newer)) {
      return true;
    } else if (older instanceof Branch<K, V> one
        && newer instanceof Branch<K, V> other
        && isSameKey(one.key, other.key)) {
      return walk(one.left, other.left)
          && visitCommonKey(one.key, one.value, other.key, other.value)
          && walk(one.right, other.right);
    }
    return merge(new DiffCursor<>(older), new DiffCursor<>(newer));
  }

  private boolean merge(DiffCursor<K, V> older, DiffCursor<K, V> newer) {
    boolean goesOn = true;
    while (goesOn && DiffCursor.align(older, newer)) {
      int side = compareNext(older, newer);
      if (side < 0) {
        goesOn = visitor.test(new Delta<>(older.key(), older.value(), Tree.ABSENT));
        older.passEntry();
      } else if (side > 0) {
        goesOn = visitor.test(new Delta<>(newer.key(), Tree.ABSENT, newer.value()));
        newer.passEntry();
      } else {
        goesOn = visitCommonKey(older.key(), older.value(), newer.key(), newer.value());
        older.passEntry();
        newer.passEntry();
      }
    }
    return goesOn;
  }

  private boolean visitCommonKey(K key, V before, K newKey, V after) {
    return (isSame(before, after) && isSameKey(key, newKey))
        || visitor.test(new Delta<>(key, before, newKey, after));
  }

  private int compareNext(DiffCursor<K, V> one, DiffCursor<K, V> other) {
    if (one.hasEnded() || other.hasEnded()) {
      return one.hasEnded() ? 1 : -1;
    }
    if (one.storesPrefix() && other.storesPrefix() && order.decides(one.prefix(), other.prefix())) {
      return Long.compare(one.prefix(), other.prefix());
    }
    K key = one.key();
    K otherKey = other.key();
    return isSame(key, otherKey) ? 0 : order.compare(key, otherKey);
  }
}
