package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.BlockWriter;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a tree in linear time from entries and subtrees that are added in key order. It compares
 * no keys, so the caller must ensure that they ascend.
 */
public final class Appender<K, V extends @Nullable Object> {
  private final Joiner joiner;

  /**
   * The finished subtrees. In key order, each is followed by the entry at the same index of {@code
   * pivots}.
   */
  private final List<Node<K, V>> pieces = new ArrayList<>();

  private final List<Branch<K, V>> pivots = new ArrayList<>();

  /**
   * Collects the entries after the last pivot. Those entries are either all here or all in {@code
   * tail}.
   */
  private final BlockWriter<K, V> writer;

  private @Nullable Node<K, V> tail;

  public Appender(Joiner joiner, KeyOrder<K> order) {
    this.joiner = joiner;
    this.writer = new BlockWriter<>(joiner.capacity(), order.abbreviation());
  }

  /** Returns a copy of a tree of any kind, balanced by the joiner. */
  public static <K, V extends @Nullable Object> Node<K, V> copy(Joiner joiner, Tree<K, V> tree) {
    Appender<K, V> appender = new Appender<>(joiner, tree.order);
    for (Cursor<K, V> at = IndexRange.all(tree).cursor(); at.advance(); ) {
      appender.add(at, at.value());
    }
    return appender.build();
  }

  public void add(K key, long prefix, V value) {
    if (hasRoom()) {
      writer.add(key, prefix, value);
    } else {
      close(finishTail(), Branch.ofEntry(key, prefix, value));
    }
  }

  /** Adds the cursor's key with this value. */
  void add(Cursor<K, V> source, V value) {
    if (hasRoom()) {
      source.copyKey(writer, value);
    } else {
      add(source.key(), source.prefix(), value);
    }
  }

  /** Adds one entry of a block. */
  void add(Block<K, V> source, int index) {
    if (hasRoom()) {
      writer.add(source, index, source.value(index));
    } else {
      close(finishTail(), source.pivotAt(index));
    }
  }

  /** Adds all the entries of a subtree, reusing its nodes instead of copying them. */
  public void addAll(Node<K, V> subtree) {
    Node<K, V> before = finishTail();
    if (!before.isEmpty()) {
      int last = before.size() - 1;
      close(Slices.take(joiner, before, last), before.pivotAt(last));
    }
    tail = subtree;
  }

  /** Returns a tree of the entries added so far. More entries may be added afterwards. */
  public Node<K, V> build() {
    return assemble(0, pieces.size());
  }

  private boolean hasRoom() {
    return tail == null && !writer.isFull();
  }

  private Node<K, V> finishTail() {
    if (tail == null) {
      tail = writer.drain();
    }
    return tail;
  }

  private void close(Node<K, V> piece, Branch<K, V> pivot) {
    pieces.add(piece);
    pivots.add(pivot);
    tail = null;
  }

  private Node<K, V> assemble(int first, int last) {
    if (first == last) {
      return first < pieces.size() ? pieces.get(first) : finishTail();
    }
    int middle = (first + last) >>> 1;
    return joiner.join(assemble(first, middle), pivots.get(middle), assemble(middle + 1, last));
  }
}
