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

/** A tree of any kind: its root and the order of its keys. */
public sealed class Tree<K, V extends @Nullable Object> permits MapTree {
  /** What {@link #find} gives for a key that has no entry. */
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

  /** Whether {@link #find} found a value, which may itself be null. */
  public static boolean isPresent(@Nullable Object found) {
    return !isSame(found, ABSENT);
  }

  /** What {@link #find} found, once it is known to be present. */
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public static <V extends @Nullable Object> V asValue(@Nullable Object found) {
    return (V) found;
  }

  /** What {@link #find} found, with null for an absent key. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public static <V extends @Nullable Object> @Nullable V orNull(@Nullable Object found) {
    return isPresent(found) ? Tree.<V>asValue(found) : null;
  }

  public Tree<K, V> withRoot(Node<K, V> newRoot) {
    return withRoot(newRoot, order);
  }

  /**
   * After a change in an order that has admitted other keys, which stays only if some of them do.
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

  /** Checks a user's key, and gives the order in which it can meet this tree's. */
  public KeyOrder<K> admit(K key) {
    return order.isUsual(key) && !root.isEmpty() ? order : order.admit(key, root.anyKey());
  }

  /** Checks that another tree's keys can meet this one's, and gives the order in which they do. */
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

  /** As {@link #admitAll}, but null for a tree in another order, or with keys of another type. */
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

  /** Fails now for a key that a later search would refuse. */
  public void requireComparable(K key) {
    KeyOrder<K> admitting = admit(key);
    K existingKey = admitting.abbreviates() ? null : root.anyKey();
    if (existingKey != null) {
      admitting.compare(key, existingKey);
    }
  }

  /** The key's value or a marker, told apart by {@link #isPresent}. Allocates nothing. */
  public @Nullable Object find(K key) {
    KeyOrder<K> order = admit(key);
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
    int index = block.search(key, prefix, order);
    return index >= 0 ? block.value(index) : ABSENT;
  }

  public @Nullable V valueOrNull(K key) {
    return Tree.<V>orNull(find(key));
  }

  /** The index of the key or, if it is absent, the complement of the index it would take. */
  public int indexOf(K key) {
    KeyOrder<K> order = admit(key);
    return root.indexOf(key, order.prefix(key), order);
  }

  /** The index at which this very subtree starts, or -1 if it is empty or not in this tree. */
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

  /** The index at which a range with this lower bound starts. */
  public int startOf(K from, boolean inclusive) {
    return (inclusive ? Neighbour.CEILING : Neighbour.HIGHER).index(indexOf(from));
  }

  /** The index before which a range with this upper bound ends. */
  public int endOf(K to, boolean inclusive) {
    return startOf(to, !inclusive);
  }

  /** Null if the index is out of range. */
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
