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

/** Walks a scan. It starts before the first: call {@link #advance}, then read. */
public class Cursor<K, V extends @Nullable Object> {
  private final boolean descending;
  private final int step;

  /** The ancestors whose own entries are still to come, nearest last. */
  @SuppressWarnings("NullAway.Init") // Positioning sets it, to suit the tree.
  private Branch<K, V>[] ancestors;

  private int depth;

  /** The branch whose entry is current, or null if that entry is in the block. */
  private @Nullable Branch<K, V> branch;

  private Block<K, V> block = Block.empty();
  private int index;
  private int lastIndex;

  /** How many entries come after the block's last index. */
  private int beyond;

  Cursor(Scan<K, V> scan) {
    descending = scan.descending();
    step = descending ? -1 : 1;
    scan.position(this);
  }

  public final boolean hasNext() {
    return index != lastIndex || beyond > 0;
  }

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
    // Written with key() and value(), the entry is often allocated where the JIT could elide it.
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

  /** Adds the current key to a row, with no box if the row needs none. */
  public final void copyKey(BlockWriter<K, V> row, V value) {
    if (branch == null) {
      row.add(block, index, value);
    } else {
      row.add(branch.key, branch.prefix, value);
    }
  }

  /** Goes past so many entries of a tree, to walk the {@code count} that follow. */
  final void skip(Node<K, V> root, int skipped, int count) {
    ancestors = ancestorsFor(root);
    beyond = count;
    enter(root, skipped);
  }

  /** Goes to a key, to walk from there until {@code limit} of the tree's entries lie behind. */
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

  /** {@link #advance}, for an iterator. */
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

  /** Stops just before the entry that comes after {@code skip} others in this subtree. */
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
