package dev.bristlecone.internal.summary;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.tree.Tree;
import java.util.Map.Entry;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One version of a balanced tree together with its mirror, the parallel tree of {@link
 * SummaryNode}s. It answers the queries of an {@code Aggregate}.
 */
public final class Summaries<K, V extends @Nullable Object, S extends @Nullable Object> {
  private final Summarizer<K, V, S> summarizer;
  private final Tree<K, V> tree;
  private final @Nullable SummaryNode<S> rootMirror;
  private final S total;

  public Summaries(Summarizer<K, V, S> summarizer, Tree<K, V> tree) {
    this(summarizer, tree, summarizer.mirror(tree.root));
  }

  private Summaries(
      Summarizer<K, V, S> summarizer, Tree<K, V> tree, @Nullable SummaryNode<S> rootMirror) {
    this.summarizer = summarizer;
    this.tree = tree;
    this.rootMirror = rootMirror;
    this.total = summarizer.total(tree.root, rootMirror);
  }

  /**
   * Returns the summaries of any other tree. Only the nodes that the other tree does not share with
   * this tree are summarized.
   */
  public Summaries<K, V, S> follow(Tree<K, V> other) {
    return isSame(other.root, tree.root) && isSame(other.order, tree.order)
        ? this
        : new Summaries<K, V, S>(
            summarizer, other, SummaryUpdater.<K, V, S>mirror(summarizer, other, tree, rootMirror));
  }

  public S total() {
    return total;
  }

  /** Returns the summary of the entries from index {@code from} to just before index {@code to}. */
  public S between(int from, int to) {
    return from < to ? between(tree.root, rootMirror, from, to) : summarizer.identity;
  }

  /**
   * Returns the summary of the subtree's entries in a range of indexes, which are relative to the
   * subtree. The range may extend beyond the subtree, but must overlap it.
   */
  private S between(Node<K, V> node, @Nullable SummaryNode<S> mirror, int from, int to) {
    if (mirror == null) {
      return summarizer.fold((Block<K, V>) node, Math.max(0, from), Math.min(node.size(), to));
    }
    Branch<K, V> branch = (Branch<K, V>) node;
    int half = branch.left.size() + 1;
    if (to < half) {
      return between(branch.left, mirror.left(), from, to);
    } else if (from >= half) {
      return afterPivot(branch, mirror, from - half, to - half);
    }
    S lower = throughPivot(branch, mirror, from);
    return to == half ? lower : summarizer.combine(lower, afterPivot(branch, mirror, 0, to - half));
  }

  private S throughPivot(Branch<K, V> branch, SummaryNode<S> mirror, int from) {
    int pivot = branch.left.size();
    if (from <= 0) {
      return mirror.throughPivot();
    }
    return from == pivot
        ? summarizer.measure(branch)
        : summarizer.combine(
            between(branch.left, mirror.left(), from, pivot), summarizer.measure(branch));
  }

  private S afterPivot(Branch<K, V> branch, SummaryNode<S> mirror, int from, int to) {
    return from == 0 && to >= branch.size - branch.left.size() - 1
        ? mirror.afterPivot()
        : between(branch.right, mirror.right(), from, to);
  }

  /**
   * Returns the index of the first entry for which the summary of all entries up to and including
   * it passes the test, or -1 if the total fails the test.
   */
  public int firstReaching(Predicate<? super S> test) {
    if (!test.test(total)) {
      return -1;
    }
    Node<K, V> node = tree.root;
    S running = summarizer.identity;
    int skipped = 0;
    for (SummaryNode<S> mirror = rootMirror; mirror != null; ) {
      Branch<K, V> branch = (Branch<K, V>) node;
      S reached = summarizer.combine(running, mirror.throughPivot());
      boolean onLeft = test.test(reached);
      node = branch.child(onLeft);
      mirror = mirror.child(onLeft);
      if (!onLeft) {
        running = reached;
        skipped += branch.size - node.size();
      }
    }
    for (int i = 0; i < node.size(); i++) {
      running = summarizer.combine(running, summarizer.measure((Block<K, V>) node, i));
      if (test.test(running)) {
        return skipped + i;
      }
    }
    // No entry of the block passed, so the answer is the branch entry that follows the block. If
    // none follows, rounding made this sum differ from the total, and the last entry is used.
    return Math.min(skipped + node.size(), tree.size() - 1);
  }

  public Spliterator<Entry<K, V>> select(Predicate<? super S> test) {
    return new PruningSpliterator<K, V, S>(summarizer, test, tree.root, rootMirror, total);
  }
}
