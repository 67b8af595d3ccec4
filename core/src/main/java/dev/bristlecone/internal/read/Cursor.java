package dev.bristlecone.internal.read;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Arrays;
import java.util.Map.Entry;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a span of entries. It starts before the first: call {@link #advance}, then read. */
public class Cursor<K, V extends @Nullable Object> {
  private final boolean descending;
  private final int step;

  /** The ancestors whose own entries are still to come, nearest last. */
  private Branch<K, V>[] ancestors;

  private int depth;

  /** The branch whose entry is current, or null if that entry is in the block. */
  private @Nullable Branch<K, V> branch;

  private Block<K, V> block = Block.empty();
  private int index;
  private int lastIndex;

  /** How many entries come after the block's last index. */
  private int beyond;

  @SuppressWarnings("unchecked")
  Cursor(Span<K, V> span) {
    descending = span.descending();
    step = descending ? -1 : 1;
    beyond = span.size();
    ancestors = (Branch<K, V>[]) new Branch<?, ?>[Block.bitLength(span.root().size) + 1];
    enter(span.root(), descending ? span.root().size - span.to() : span.from());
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

  /** {@link #advance}, for an iterator. */
  final void requireNext() {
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
      if (skip > node.size) {
        skip -= node.size + 1;
        node = parent.child(descending);
      } else {
        if (depth == ancestors.length) {
          ancestors = Arrays.copyOf(ancestors, 2 * depth);
        }
        ancestors[depth++] = parent;
      }
    }
    block = (Block<K, V>) node;
    int count = Math.min(beyond, block.size - skip);
    index = descending ? block.size - skip : skip - 1;
    lastIndex = index + step * count;
    beyond -= count;
  }
}
