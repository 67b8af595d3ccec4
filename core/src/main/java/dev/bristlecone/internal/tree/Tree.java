package dev.bristlecone.internal.tree;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Map.Entry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable search tree of any kind: a root node and the order of its keys. This class has the
 * lookups, which do not depend on how the tree is balanced.
 */
public sealed class Tree<K, V extends @Nullable Object> permits MapTree {
  /**
   * The marker for "no entry", which {@link #find} returns for a missing key. Null cannot serve as
   * the marker, because values may be null.
   */
  public static final Object ABSENT = new Object();

  public final Node<K, V> root;
  public final KeyOrder<K> order;

  public Tree(Node<K, V> root, KeyOrder<K> order) {
    this.root = root;
    this.order = order;
  }

  public static <K, V extends @Nullable Object> Tree<K, V> empty(KeyOrder<K> order) {
    return new Tree<>(Block.<K, V>empty(), order);
  }

  /**
   * Returns whether a result of {@link #find} is a value, possibly null, and not {@link #ABSENT}.
   */
  public static boolean isPresent(@Nullable Object found) {
    return !isSame(found, ABSENT);
  }

  /** Casts a result of {@link #find} to the value type. The result must not be {@link #ABSENT}. */
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public static <V extends @Nullable Object> V asValue(@Nullable Object found) {
    return (V) found;
  }

  /** Casts a result of {@link #find} to the value type, or returns null for {@link #ABSENT}. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public static <V extends @Nullable Object> @Nullable V orNull(@Nullable Object found) {
    return isPresent(found) ? Tree.<V>asValue(found) : null;
  }

  public Tree<K, V> withRoot(Node<K, V> newRoot) {
    return withRoot(newRoot, order);
  }

  /**
   * Returns a tree with the new root, or this tree if the root is the same or both are empty.
   *
   * @param admitting the order returned by admitting the keys of the change. The result uses this
   *     order only if the tree has grown, because otherwise none of those keys was added.
   */
  public Tree<K, V> withRoot(Node<K, V> newRoot, KeyOrder<K> admitting) {
    boolean unchanged = isSame(newRoot, root) || (newRoot.isEmpty() && root.isEmpty());
    return unchanged ? this : derive(newRoot, newRoot.size() > root.size() ? admitting : order);
  }

  Tree<K, V> derive(Node<K, V> newRoot, KeyOrder<K> newOrder) {
    return new Tree<>(newRoot, newOrder);
  }

  public int size() {
    return root.size();
  }

  /**
   * Checks that a user's key can be compared with this tree's keys, and returns the order to use
   * for that key. See {@link KeyOrder#admit}.
   */
  public KeyOrder<K> admit(K key) {
    return order.isUsual(key) && !root.isEmpty() ? order : order.admit(key, root.anyKey());
  }

  /**
   * Checks that the other tree's keys can be compared with this tree's, and returns the order to
   * use for the keys of both. The trees must have equal comparators. The result ignores prefixes if
   * the two trees compute them differently.
   */
  public KeyOrder<K> admitAll(Tree<K, ?> other) {
    K ours = root.anyKey();
    K theirs = other.root.anyKey();
    if (ours == null || theirs == null) {
      return theirs == null ? order : order.abbreviatedAs(other.order);
    }
    KeyOrder<K> common = order.admit(theirs, ours);
    return common.abbreviatesLike(other.order.admit(ours, theirs))
        ? common
        : common.unabbreviated();
  }

  /**
   * Returns the same order as {@link #admitAll}, or null if the other tree has a different
   * comparator or its keys cannot be compared with this tree's.
   */
  public @Nullable KeyOrder<K> commonOrder(Tree<K, ?> other) {
    if (isSame(order, other.order)) {
      return order;
    } else if (!order.agreesWith(other.order)) {
      return null;
    }
    try {
      K theirs = other.root.anyKey();
      if (theirs != null) {
        requireComparable(theirs);
      }
      return admitAll(other);
    } catch (ClassCastException keysOfAnotherType) {
      return null;
    }
  }

  /**
   * Throws if the key is null or cannot be compared with this tree's keys, so that the caller fails
   * immediately and not during a later search.
   */
  public void requireComparable(K key) {
    KeyOrder<K> admitting = admit(key);
    K existingKey = admitting.abbreviates() ? null : root.anyKey();
    if (existingKey != null) {
      admitting.compare(key, existingKey);
    }
  }

  /**
   * Returns the key's value, or {@link #ABSENT} if the key has no entry. Test the result with
   * {@link #isPresent}. The marker saves allocating a wrapper for the result.
   */
  public @Nullable Object find(K key) {
    KeyOrder<K> order = admit(key);
    if (root instanceof Block<K, V> block) {
      return foundAt(block, block.searchAlone(key, order));
    }
    long prefix = order.prefix(key);
    Node<K, V> node = root;
    while (node instanceof Branch<K, V> branch) {
      if (order.prefixesDiffer(prefix, branch.prefix)) {
        node = branch.child(prefix < branch.prefix);
        continue;
      }
      int side = order.compare(key, prefix, branch.key, branch.prefix);
      if (side == 0) {
        return branch.value;
      }
      node = branch.child(side < 0);
    }
    Block<K, V> block = (Block<K, V>) node;
    return foundAt(block, block.search(key, prefix, order));
  }

  private static @Nullable Object foundAt(Block<?, ?> block, int index) {
    return index >= 0 ? block.value(index) : ABSENT;
  }

  public @Nullable V valueOrNull(K key) {
    return Tree.<V>orNull(find(key));
  }

  /** Returns the index of the key, or {@code ~insertionPoint} if the key is absent. */
  public int indexOf(K key) {
    KeyOrder<K> order = admit(key);
    return root.indexOf(key, order.prefix(key), order);
  }

  /**
   * Returns the index of the subtree's first entry in this tree, or -1 if the subtree is empty or
   * is not a node of this tree. Nodes are compared by reference.
   */
  public int offsetOf(Node<K, V> subtree) {
    K key = subtree.anyKey();
    if (key == null) {
      return -1;
    }
    int offset = 0;
    Node<K, V> node = root;
    while (node.size() > subtree.size() && node instanceof Branch<K, V> branch) {
      boolean onLeft = order.compare(key, branch.key) < 0;
      node = branch.child(onLeft);
      offset += onLeft ? 0 : branch.size - node.size();
    }
    return isSame(node, subtree) ? offset : -1;
  }

  /** Returns the start index, inclusive, of a range with this lower bound. */
  public int startOf(K from, boolean inclusive) {
    return (inclusive ? Neighbour.CEILING : Neighbour.HIGHER).index(indexOf(from));
  }

  /** Returns the end index, exclusive, of a range with this upper bound. */
  public int endOf(K to, boolean inclusive) {
    return startOf(to, !inclusive);
  }

  /** Returns the entry at the index, or null if the index is out of range. */
  public @Nullable Entry<K, V> entryOrNull(int index) {
    return index < 0 || index >= size() ? null : entryAt(index);
  }

  public Entry<K, V> entryAt(int index) {
    Branch<K, V> pivot = root.pivotAt(Objects.checkIndex(index, size()));
    return new SimpleImmutableEntry<>(pivot.key, pivot.value);
  }

  public @Nullable Entry<K, V> neighbour(Neighbour neighbour, K key) {
    KeyOrder<K> order = admit(key);
    long prefix = order.prefix(key);
    boolean below = neighbour.isBelow();
    // The last branches that the descent passed on either side of the key.
    Branch<K, V> lower = null;
    Branch<K, V> higher = null;
    Node<K, V> node = root;
    while (node instanceof Branch<K, V> branch) {
      boolean onLeft = prefix < branch.prefix;
      if (!order.prefixesDiffer(prefix, branch.prefix)) {
        int side = order.compare(key, prefix, branch.key, branch.prefix);
        if (side == 0 && neighbour.isInclusive()) {
          return new SimpleImmutableEntry<>(branch.key, branch.value);
        }
        onLeft = side == 0 ? below : side < 0;
      }
      lower = onLeft ? lower : branch;
      higher = onLeft ? branch : higher;
      node = branch.child(onLeft);
    }
    Branch<K, V> nearest = below ? lower : higher;
    Block<K, V> block = (Block<K, V>) node;
    int index = neighbour.index(block.search(key, prefix, order));
    if (index >= 0 && index < block.size) {
      return new SimpleImmutableEntry<>(block.key(index), block.value(index));
    }
    return nearest == null ? null : new SimpleImmutableEntry<>(nearest.key, nearest.value);
  }
}
