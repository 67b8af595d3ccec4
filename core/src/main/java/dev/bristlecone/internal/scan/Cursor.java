package dev.bristlecone.internal.scan;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.BlockWriter;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Neighbour;
import dev.bristlecone.internal.tree.Tree;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Arrays;
import java.util.Map.Entry;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the entries of a {@link Scan} without creating an object for each. A new cursor is
 * positioned before the first entry: call {@link #advance}, and then read the key or value.
 */
public class Cursor<K, V extends @Nullable Object> {
  private final boolean descending;
  private final int step;

  /**
   * A stack of the ancestors whose own entries have not been visited yet, with the nearest last.
   */
  @SuppressWarnings("NullAway.Init") // Set by skip or seek, which size it for the tree.
  private Branch<K, V>[] ancestors;

  private int depth;

  /** The branch whose entry is current, or null if that entry is in the block. */
  private @Nullable Branch<K, V> branch;

  private Block<K, V> block = Block.empty();
  private int index;

  /** The index of the last entry to visit in the current block. */
  private int lastIndex;

  /** The number of entries that remain to be visited after the one at {@code lastIndex}. */
  private int beyond;

  Cursor(Scan<K, V> scan) {
    descending = scan.descending();
    step = descending ? -1 : 1;
    scan.position(this);
  }

  public final boolean hasNext() {
    return index != lastIndex || beyond > 0;
  }

  /** Moves to the next entry, or returns false if there is none. */
  public final boolean advance() {
    if (index == lastIndex) {
      return leaveBlock();
    }
    index += step;
    return true;
  }

  public final K key() {
    return branch == null ? block.key(index) : branch.key;
  }

  public final long prefix() {
    return branch == null ? block.prefix(index) : branch.prefix;
  }

  public final V value() {
    return branch == null ? block.value(index) : branch.value;
  }

  public final Entry<K, V> entry() {
    // Calling key() and value() here would often keep the JIT from eliminating the allocation.
    K key;
    V value;
    if (branch == null) {
      key = block.key(index);
      value = block.value(index);
    } else {
      key = branch.key;
      value = branch.value;
    }
    return new SimpleImmutableEntry<>(key, value);
  }

  /**
   * Adds the current key and the given value to a block writer. A numeric key is not boxed unless
   * the writer stores key objects.
   */
  public final void copyKey(BlockWriter<K, V> writer, V value) {
    if (branch == null) {
      writer.add(block, index, value);
    } else {
      writer.add(branch.key, branch.prefix, value);
    }
  }

  /** Positions this cursor to skip {@code skipped} entries and visit the next {@code count}. */
  final void skip(Node<K, V> root, int skipped, int count) {
    ancestors = ancestorsFor(root);
    beyond = count;
    enter(root, skipped);
  }

  /**
   * Positions this cursor to start at a key, which need not be in the tree.
   *
   * @param limit where to stop, as a number of entries counted from the first entry of the tree in
   *     this cursor's direction
   */
  final void seek(Tree<K, V> tree, K key, boolean inclusive, int limit) {
    KeyOrder<K> order = tree.admit(key);
    long prefix = order.prefix(key);
    ancestors = ancestorsFor(tree.root);
    int skipped = 0;
    Node<K, V> node = tree.root;
    while (node instanceof Branch<K, V> parent) {
      int side = order.compare(key, prefix, parent.key, parent.prefix);
      boolean isAhead = side == 0 ? inclusive : (side < 0) != descending;
      node = parent.child(isAhead != descending);
      if (isAhead) {
        push(parent);
      } else {
        skipped += parent.size - node.size();
      }
    }
    Block<K, V> reached = (Block<K, V>) node;
    int first =
        Neighbour.following(descending, inclusive).index(reached.search(key, prefix, order));
    int skippedHere = descending ? reached.size - 1 - first : first;
    beyond = Math.max(0, limit - skipped - skippedHere);
    enterBlock(reached, skippedHere);
  }

  /** Moves to the next entry, or throws {@link NoSuchElementException} if there is none. */
  public final void requireNext() {
    if (!advance()) {
      throw new NoSuchElementException("The iteration is at its end");
    }
  }

  private boolean leaveBlock() {
    if (beyond == 0) {
      return false;
    }
    if (branch != null) {
      enter(branch.child(descending), 0);
    }
    if (index == lastIndex) {
      branch = ancestors[--depth];
      beyond--;
    } else {
      branch = null;
      index += step;
    }
    return true;
  }

  /** Descends into a subtree, and stops after its first {@code skip} entries in this direction. */
  private void enter(Node<K, V> node, int skip) {
    while (node instanceof Branch<K, V> parent) {
      node = parent.child(!descending);
      if (skip > node.size()) {
        skip -= node.size() + 1;
        node = parent.child(descending);
      } else {
        push(parent);
      }
    }
    enterBlock((Block<K, V>) node, skip);
  }

  private void enterBlock(Block<K, V> entered, int skip) {
    block = entered;
    int count = Math.min(beyond, block.size - skip);
    index = descending ? block.size - skip : skip - 1;
    lastIndex = index + step * count;
    beyond -= count;
  }

  private void push(Branch<K, V> parent) {
    if (depth == ancestors.length) {
      ancestors = Arrays.copyOf(ancestors, 2 * depth);
    }
    ancestors[depth++] = parent;
  }

  @SuppressWarnings("unchecked")
  private Branch<K, V>[] ancestorsFor(Node<K, V> root) {
    return (Branch<K, V>[]) new Branch<?, ?>[Block.bitLength(root.size()) + 1];
  }
}
