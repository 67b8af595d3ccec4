package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.node.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.balanced.Algebra.Operation;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Edits that lie over a tree, and can be read and changed in place. A removed key has the value
 * {@link Tree#ABSENT}. A failure leaves the draft as it was.
 */
final class Draft<K, V extends @Nullable Object> {
  private final Tree<K, V> base;
  private final K resident;
  private final Pages<K> edits = new Pages<>();

  /** They leave the base before the edits join it, so a key that is put back is the new object. */
  private final EntrySorter<K, V> removals = new EntrySorter<>();

  /** It has admitted the base's keys and the edits'. */
  private KeyOrder<K> order;

  private int size;

  // Of the last search, so that a write which follows it needs none.
  private KeyOrder<K> soughtOrder;
  private long soughtPrefix;

  /** The base must not be empty. */
  Draft(Tree<K, V> base) {
    this.base = base;
    resident = requireNonNull(base.root.anyKey());
    order = base.order;
    soughtOrder = order;
    size = base.size();
  }

  int size() {
    return size;
  }

  /** Whether it keeps more removed entries alive than it has present ones. */
  boolean isSpent() {
    return removals.size() > size;
  }

  /** As {@link Tree#find}. */
  @Nullable Object find(K key) {
    KeyOrder<K> admitting = order.admit(key, resident);
    long prefix = admitting.prefix(key);
    soughtOrder = admitting;
    soughtPrefix = prefix;
    return edits.seek(key, prefix, admitting) ? edits.value() : base.find(key);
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

  Tree<K, V> toTree(Joiner joiner) {
    Tree<K, V> kept = combine(joiner, base, Operation.DIFFERENCE, removals.toTree(joiner, order));
    return combine(joiner, kept, Operation.UNION, edits.<V>toTree(joiner, order));
  }

  private Tree<K, V> combine(Joiner joiner, Tree<K, V> tree, Operation operation, Node<K, V> with) {
    Algebra<K, V> algebra = new Algebra<>(joiner, order, operation, Choice.<K, V>theirs());
    return tree.withRoot(algebra.combine(tree.root, with), order);
  }
}
