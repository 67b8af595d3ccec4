package dev.bristlecone.internal.summary;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayDeque;
import java.util.Map.Entry;
import java.util.Spliterators.AbstractSpliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A spliterator over the entries whose measure passes a test, in key order. It skips every subtree
 * whose summary fails the test, and does not call the test until an entry is requested.
 */
final class PruningSpliterator<K, V extends @Nullable Object, S extends @Nullable Object>
    extends AbstractSpliterator<Entry<K, V>> {
  private final Summarizer<K, V, S> summarizer;
  private final Predicate<? super S> test;

  /** A stack of the parts that have not been tested yet, with the lowest keys on top. */
  private final ArrayDeque<Part<K, V, S>> agenda = new ArrayDeque<>();

  private Block<K, V> block = Block.empty();
  private int index;

  /** A subtree and its summary or, if {@code isPivot}, a branch's own entry and its measure. */
  private record Part<K, V extends @Nullable Object, S extends @Nullable Object>(
      Node<K, V> node, @Nullable SummaryNode<S> mirror, S summary, boolean isPivot) {}

  PruningSpliterator(
      Summarizer<K, V, S> summarizer,
      Predicate<? super S> test,
      Node<K, V> root,
      @Nullable SummaryNode<S> mirror,
      S total) {
    super(Long.MAX_VALUE, ORDERED | DISTINCT | NONNULL | IMMUTABLE);
    this.summarizer = summarizer;
    this.test = test;
    agenda.push(new Part<K, V, S>(root, mirror, total, false));
  }

  @Override
  public boolean tryAdvance(Consumer<? super Entry<K, V>> action) {
    Entry<K, V> next = next();
    if (next != null) {
      action.accept(next);
    }
    return next != null;
  }

  private @Nullable Entry<K, V> next() {
    while (true) {
      while (index < block.size) {
        int at = index++;
        if (test.test(summarizer.measure(block, at))) {
          return new SimpleImmutableEntry<>(block.key(at), block.value(at));
        }
      }
      Part<K, V, S> part = agenda.poll();
      if (part == null) {
        return null;
      } else if (!part.node.isEmpty() && test.test(part.summary)) {
        if (part.isPivot && part.node instanceof Branch<K, V> pivot) {
          return new SimpleImmutableEntry<>(pivot.key, pivot.value);
        }
        open(part.node, part.mirror);
      }
    }
  }

  /**
   * Descends the left edge of a subtree, and pushes the entries and right subtrees that it passes
   * onto the agenda. Stops early if the summary of a left subtree and its parent's entry fails the
   * test.
   */
  private void open(Node<K, V> node, @Nullable SummaryNode<S> mirror) {
    for (; mirror != null; mirror = mirror.left()) {
      Branch<K, V> branch = (Branch<K, V>) node;
      agenda.push(new Part<K, V, S>(branch.right, mirror.right(), mirror.afterPivot(), false));
      if (!test.test(mirror.throughPivot())) {
        return;
      }
      agenda.push(new Part<K, V, S>(branch, null, summarizer.measure(branch), true));
      node = branch.left;
    }
    block = (Block<K, V>) node;
    index = 0;
  }
}
