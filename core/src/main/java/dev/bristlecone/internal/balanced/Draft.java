package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.balanced.Algebra.Operation;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Edits that are not in the batch's tree yet, and that can be read and changed in place. A removed
 * key has the value {@link Tree#ABSENT}. A call that throws does not change what the draft shows.
 */
final class Draft<K, V extends @Nullable Object> {
  private final WorkingTree<K, V> base;
  private final K existingKey;
  private final DraftTree<K> edits = new DraftTree<>();

  /** They leave the base before the edits join it, so a key that is put back is the new object. */
  private final EntrySorter<K, V> removals = new EntrySorter<>();

  /** It has admitted the base's keys and the edits'. */
  private KeyOrder<K> order;

  private final int limit;
  private int size;

  // Of the last search, so that a write which follows it needs none.
  private KeyOrder<K> soughtOrder;
  private long soughtPrefix;

  /** The base must not be empty. */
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

  /** Returns whether it is at its limit, or keeps more removed entries alive than present ones. */
  boolean isFull() {
    return edits.size() + removals.size() >= limit || removals.size() > size;
  }

  /** As {@link Tree#find}. */
  @Nullable Object find(K key) {
    KeyOrder<K> admitting = order.admit(key, existingKey);
    long prefix = admitting.prefix(key);
    soughtOrder = admitting;
    soughtPrefix = prefix;
    return edits.seek(key, prefix, admitting) ? edits.value() : base.tree.find(key);
  }

  /**
   * Sets what {@link #find} is to give for a key, straight after it has been asked for that key.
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
   * Merges the edits into the tree. If the comparator throws, the draft still hides every entry
   * that it has changed, so it stays valid, and merging it again gives the same result.
   */
  void merge() {
    merge(Operation.DIFFERENCE, removals.toTree(base.joiner, order));
    merge(Operation.UNION, edits.<V>toTree(base.joiner, order));
  }

  private void merge(Operation operation, Node<K, V> entries) {
    base.inSlices(entries, slice -> base.combine(operation, slice, order));
  }
}
