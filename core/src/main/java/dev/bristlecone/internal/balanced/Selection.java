package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.BitSet;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a tree that pass a test. Marking them all before building anything shows which
 * subtrees survive whole, and those are shared.
 */
public final class Selection<K, V extends @Nullable Object> {
  private final Joiner joiner;
  private final Node<K, V> root;
  private final BitSet kept;

  private Selection(Joiner joiner, Node<K, V> root, BitSet kept) {
    this.joiner = joiner;
    this.root = root;
    this.kept = kept;
  }

  /** Tests each entry once, in key order. */
  public static <K, V extends @Nullable Object> Selection<K, V> of(
      Joiner joiner, Node<K, V> root, BiPredicate<? super K, ? super V> test) {
    long[] words = new long[root.size / Long.SIZE + 1];
    mark(root, 0, test, words);
    return new Selection<>(joiner, root, BitSet.valueOf(words));
  }

  private static <K, V extends @Nullable Object> void mark(
      Node<K, V> node, int start, BiPredicate<? super K, ? super V> test, long[] words) {
    if (node instanceof Branch<K, V> branch) {
      mark(branch.left, start, test, words);
      int index = start + branch.left.size;
      words[index >>> 6] |= (test.test(branch.key, branch.value) ? 1L : 0L) << index;
      mark(branch.right, index + 1, test, words);
    } else {
      Block<K, V> block = (Block<K, V>) node;
      for (int i = 0; i < block.size; i++) {
        int index = start + i;
        words[index >>> 6] |= (test.test(block.key(i), block.value(i)) ? 1L : 0L) << index;
      }
    }
  }

  public Selection<K, V> complement() {
    BitSet others = (BitSet) kept.clone();
    others.flip(0, root.size);
    return new Selection<>(joiner, root, others);
  }

  public Node<K, V> build() {
    Appender<K, V> result = new Appender<>(joiner);
    copy(root, 0, result);
    return result.build();
  }

  private void copy(Node<K, V> node, int start, Appender<K, V> result) {
    int end = start + node.size;
    if (node.isEmpty()) {
      return;
    } else if (kept.nextClearBit(start) >= end) {
      result.addAll(node);
    } else if (node instanceof Branch<K, V> branch) {
      copy(branch.left, start, result);
      int index = start + branch.left.size;
      if (kept.get(index)) {
        result.add(branch.key, branch.prefix, branch.value);
      }
      copy(branch.right, index + 1, result);
    } else {
      Block<K, V> block = (Block<K, V>) node;
      for (int i = 0; i < block.size; i++) {
        if (kept.get(start + i)) {
          result.add(block.key(i), block.prefix(i), block.value(i));
        }
      }
    }
  }
}
