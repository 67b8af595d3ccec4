package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Edits that a {@link Batch} has not yet merged into its tree, called the base. The edits can be
 * read and changed in place, and they hide the base's entries for the same keys. A removed key has
 * the value {@link Tree#ABSENT}. A call that throws does not change the entries seen through the
 * draft.
 */
final class Draft<K, V extends @Nullable Object> {
  private final WorkingTree<K, V> base;
  private final K existingKey;
  private final DraftTree<K> edits = new DraftTree<>();

  /**
   * The removed keys. The merge removes them from the base before it adds the edits, so a key that
   * was removed and put again is stored as the new key object.
   */
  private final EntrySorter<K, V> removals = new EntrySorter<>();

  /** An order that has admitted the keys of the base and of the edits. */
  private KeyOrder<K> order;

  private final int limit;
  private int size;

  // The order and prefix from the last call of find, which replace reuses.
  private KeyOrder<K> soughtOrder;
  private long soughtPrefix;

  /** Creates a draft with no edits. The base must not be empty. */
  Draft(WorkingTree<K, V> base) {
    this.base = base;
    existingKey = requireNonNull(base.tree.root.anyKey());
    order = base.tree.order;
    soughtOrder = order;
    size = base.tree.size();
    limit = base.pendingLimit();
  }

  int size() {
    return size;
  }

  /**
   * Returns whether the draft should be merged, because it has reached its size limit or keeps more
   * removed entries in memory than there are entries left.
   */
  boolean isFull() {
    return edits.size() + removals.size() >= limit || removals.size() > size;
  }

  /** Returns the key's value after the edits, or {@link Tree#ABSENT} if the key has no entry. */
  @Nullable Object find(K key) {
    KeyOrder<K> admitting = order.admit(key, existingKey);
    long prefix = admitting.prefix(key);
    soughtOrder = admitting;
    soughtPrefix = prefix;
    return edits.seek(key, prefix, admitting) ? edits.value() : base.tree.find(key);
  }

  /**
   * Sets the key's value to {@code outcome}, or removes the key if {@code outcome} is {@link
   * Tree#ABSENT}. Must directly follow a call of {@link #find} for the same key, which returned
   * {@code found}.
   */
  void replace(K key, @Nullable Object found, @Nullable Object outcome) {
    if (isSame(found, outcome)) {
      return;
    } else if (!Tree.isPresent(outcome)) {
      removals.add(key, soughtPrefix, Tree.<V>asValue(null));
      size--;
    } else if (!Tree.isPresent(found)) {
      size = Math.addExact(size, 1);
    }
    order = soughtOrder;
    edits.write(key, soughtPrefix, outcome);
  }

  /**
   * Merges the edits into the base. If the comparator throws partway, the draft still hides every
   * entry that the merge has changed. The draft therefore stays valid, and can be merged again.
   */
  void merge() {
    merge(Operation.DIFFERENCE, removals.toTree(base.joiner, order));
    merge(Operation.UNION, edits.<V>toTree(base.joiner, order));
  }

  private void merge(Operation operation, Node<K, V> entries) {
    base.inSlices(entries, slice -> base.combine(operation, slice, order));
  }
}
