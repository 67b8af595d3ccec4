package dev.bristlecone.internal.summary;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Mirrors a tree, and takes over the old mirror of each subtree that an old tree shares with it. It
 * visits the new tree's own nodes only, however much of the old one is gone.
 */
final class SummaryUpdater<K, V extends @Nullable Object, S extends @Nullable Object> {
  private final Summarizer<K, V, S> summarizer;
  private final KeyOrder<K> order;

  private SummaryUpdater(Summarizer<K, V, S> summarizer, KeyOrder<K> order) {
    this.summarizer = summarizer;
    this.order = order;
  }

  static <K, V extends @Nullable Object, S extends @Nullable Object>
      @Nullable SummaryNode<S> mirror(
          Summarizer<K, V, S> summarizer,
          Tree<K, V> tree,
          Tree<K, V> old,
          @Nullable SummaryNode<S> oldMirror) {
    KeyOrder<K> common = tree.commonOrder(old);
    return common == null
        ? summarizer.mirror(tree.root)
        : new SummaryUpdater<K, V, S>(summarizer, common)
            .follow(tree.root, null, null, old.root, oldMirror);
  }

  /**
   * The node's keys lie between those of two ancestors, of which null sets no limit. All that it
   * shares with the old tree is in the subtree {@code old}.
   */
  private @Nullable SummaryNode<S> follow(
      Node<K, V> node,
      @Nullable Branch<K, V> after,
      @Nullable Branch<K, V> before,
      Node<K, V> old,
      @Nullable SummaryNode<S> oldMirror) {
    if (isSame(node, old)) {
      return oldMirror;
    }
    if (oldMirror == null || !(node instanceof Branch<K, V> branch)) {
      return summarizer.mirror(node);
    }
    Branch<K, V> top = (Branch<K, V>) old;
    if (isSame(branch.key, top.key)) {
      return followCopy(branch, after, before, top, oldMirror);
    }
    boolean onLeft = before != null && compare(top, before) >= 0;
    if (onLeft || (after != null && compare(top, after) <= 0)) {
      return follow(node, after, before, top.child(onLeft), oldMirror.child(onLeft));
    }
    SummaryNode<S> found = find(branch, top, oldMirror);
    return found != null
        ? found
        : summarizer.fork(
            follow(branch.left, after, branch, top, oldMirror),
            branch,
            follow(branch.right, branch, before, top, oldMirror));
  }

  /** Where two branches have one key, as on a copied path, their halves pair up. */
  private SummaryNode<S> followCopy(
      Branch<K, V> branch,
      @Nullable Branch<K, V> after,
      @Nullable Branch<K, V> before,
      Branch<K, V> old,
      SummaryNode<S> oldMirror) {
    SummaryNode<S> left = oldMirror.left();
    S throughPivot = oldMirror.throughPivot();
    if (!isSame(branch.left, old.left) || !isSame(branch.value, old.value)) {
      S pivot = summarizer.measure(branch);
      left = follow(branch.left, after, branch, old.left, left);
      throughPivot = summarizer.combine(summarizer.total(branch.left, left), pivot);
    }
    SummaryNode<S> right = oldMirror.right();
    S afterPivot = oldMirror.afterPivot();
    if (!isSame(branch.right, old.right)) {
      right = follow(branch.right, branch, before, old.right, right);
      afterPivot = summarizer.total(branch.right, right);
    }
    return new SummaryNode<S>(throughPivot, afterPivot, left, right);
  }

  /** The mirror of this very branch, which may lie below keys that have since been removed. */
  private @Nullable SummaryNode<S> find(
      Branch<K, V> sought, Node<K, V> old, @Nullable SummaryNode<S> oldMirror) {
    while (oldMirror != null && old instanceof Branch<K, V> top && top.size > sought.size) {
      boolean onLeft = compare(sought, top) < 0;
      old = top.child(onLeft);
      oldMirror = oldMirror.child(onLeft);
    }
    return isSame(sought, old) ? oldMirror : null;
  }

  private int compare(Branch<K, V> one, Branch<K, V> other) {
    return order.compare(one.key, one.prefix, other.key, other.prefix);
  }
}
