package dev.bristlecone.internal.read;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Arrays;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/** Walks a span of entries. It starts before the first: call {@link #advance}, then read. */
public final class Cursor<K, V extends @Nullable Object> {
  private final boolean descending;
  private final int step;

  /** The ancestors whose own entries are still to come, nearest last. */
  private Branch<K, V>[] ancestors;

  private int depth;
  private Block<K, V> block = Block.empty();
  private int index;

  /** The branch whose entry is current, or null if that entry is in the block. */
  private @Nullable Branch<K, V> branch;

  private int remaining;

  @SuppressWarnings("unchecked")
  Cursor(Span<K, V> span) {
    descending = span.descending();
    step = descending ? -1 : 1;
    remaining = span.size();
    ancestors = (Branch<K, V>[]) new Branch<?, ?>[Block.bitLength(span.root().size) + 1];
    enter(span.root(), descending ? span.root().size - span.to() : span.from());
  }

  public boolean hasNext() {
    return remaining > 0;
  }

  public boolean advance() {
    if (remaining == 0) {
      return false;
    }
    remaining--;
    if (branch != null) {
      enter(descending ? branch.left : branch.right, 0);
      branch = null;
    }
    index += step;
    if (index < 0 || index >= block.size) {
      branch = ancestors[--depth];
    }
    return true;
  }

  public K key() {
    return branch == null ? block.key(index) : branch.key;
  }

  public long prefix() {
    return branch == null ? block.prefix(index) : branch.prefix;
  }

  public V value() {
    return branch == null ? block.value(index) : branch.value;
  }

  public Entry<K, V> entry() {
    return new SimpleImmutableEntry<>(key(), value());
  }

  /** Stops just before the entry that comes after {@code skip} others in this subtree. */
  private void enter(Node<K, V> node, int skip) {
    while (node instanceof Branch<K, V> parent) {
      Node<K, V> near = descending ? parent.right : parent.left;
      if (skip > near.size) {
        skip -= near.size + 1;
        node = descending ? parent.left : parent.right;
      } else {
        if (depth == ancestors.length) {
          ancestors = Arrays.copyOf(ancestors, 2 * depth);
        }
        ancestors[depth++] = parent;
        node = near;
      }
    }
    block = (Block<K, V>) node;
    index = descending ? block.size - skip : skip - 1;
  }
}
