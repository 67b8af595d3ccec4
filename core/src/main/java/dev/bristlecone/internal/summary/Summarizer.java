package dev.bristlecone.internal.summary;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Applies a user's identity value, measure function and combining function to tree nodes. */
public final class Summarizer<K, V extends @Nullable Object, S extends @Nullable Object> {
  final S identity;
  private final BiFunction<? super K, ? super V, ? extends S> measure;
  private final BinaryOperator<S> combine;

  public Summarizer(
      S identity,
      BiFunction<? super K, ? super V, ? extends S> measure,
      BinaryOperator<S> combine) {
    this.identity = identity;
    this.measure = requireNonNull(measure, "The measure must not be null");
    this.combine = requireNonNull(combine, "The function that combines must not be null");
  }

  S combine(S earlier, S later) {
    return combine.apply(earlier, later);
  }

  /** Returns the measure of the branch's own entry. */
  S measure(Branch<K, V> branch) {
    return measure.apply(branch.key, branch.value);
  }

  S measure(Block<K, V> block, int index) {
    return measure.apply(block.key(index), block.value(index));
  }

  /** Returns the summary of a block's entries from {@code from} to just before {@code to}. */
  S fold(Block<K, V> block, int from, int to) {
    preload(block, from, to);
    S summary = from < to ? measure(block, from) : identity;
    for (int i = from + 1; i < to; i++) {
      summary = combine(summary, measure(block, i));
    }
    return summary;
  }

  S total(Node<K, V> node, @Nullable SummaryNode<S> mirror) {
    return mirror == null
        ? fold((Block<K, V>) node, 0, node.size())
        : combine(mirror.throughPivot(), mirror.afterPivot());
  }

  /** Builds the mirror of a subtree from scratch. Returns null for a block. */
  @Nullable SummaryNode<S> mirror(Node<K, V> node) {
    return node instanceof Branch<K, V> branch
        ? mirrorNode(mirror(branch.left), branch, mirror(branch.right))
        : null;
  }

  /** Returns the mirror of a branch, given the mirrors of its children. */
  SummaryNode<S> mirrorNode(
      @Nullable SummaryNode<S> left, Branch<K, V> branch, @Nullable SummaryNode<S> right) {
    return new SummaryNode<S>(
        combine(total(branch.left, left), measure(branch)),
        total(branch.right, right),
        left,
        right);
  }

  /**
   * Loads the values into the CPU cache. They are scattered over the heap, and in a loop this tight
   * their cache misses overlap, which does not happen in the loop of {@link #fold}. No value is
   * ever a {@code SummaryNode}: the test only keeps the JIT from removing the load.
   */
  private static void preload(Block<?, ?> block, int from, int to) {
    for (int i = from; i < to; i++) {
      if (block.value(i) instanceof SummaryNode) {
        throw new AssertionError();
      }
    }
  }
}
