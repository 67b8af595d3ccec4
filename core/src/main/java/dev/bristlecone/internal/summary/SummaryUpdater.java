package dev.bristlecone.internal.summary;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Builds the mirror of a new tree, reusing the old mirror of each subtree that the new tree shares
 * with an old tree. Only the unshared nodes of the new tree are summarized, however many of the old
 * tree's entries have been removed.
 *
 * <p>Keys only locate the candidates: a summary is reused only if its branch is the same object in
 * both trees.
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
   * Returns the mirror of a subtree of the new tree.
   *
   * @param after the ancestor whose key is the subtree's exclusive lower bound, or null if none
   * @param before the ancestor whose key is the subtree's exclusive upper bound, or null if none
   * @param old a subtree of the old tree that contains every node shared with {@code node}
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
        : summarizer.mirrorNode(
            follow(branch.left, after, branch, top, oldMirror),
            branch,
            follow(branch.right, branch, before, top, oldMirror));
  }

  /**
   * Returns the mirror of a branch that has the same key object as an old branch, as it does along
   * a path that an edit has copied. The summary of each unchanged half is reused.
   */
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

  /**
   * Searches the old subtree for this same branch object, and returns its mirror, or null if it is
   * not there. The branch may be deeper in the old tree, below keys that have since been removed.
   */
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
