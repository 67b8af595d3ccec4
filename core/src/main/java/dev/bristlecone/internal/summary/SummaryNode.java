package dev.bristlecone.internal.summary;

import org.jspecify.annotations.Nullable;

/**
 * The cached summaries of one branch. It stores the summaries of the branch's two halves instead of
 * their total, so that an edit in one half does not have to load anything from the other. It has no
 * reference to the map's nodes, so it does not keep an old version in memory.
 *
 * @param throughPivot the summary of the left subtree and the branch's own entry
 * @param afterPivot the summary of the right subtree
 * @param left the mirror of the left child, or null if that child is a block
 * @param right the mirror of the right child, or null if that child is a block
 */
record SummaryNode<S extends @Nullable Object>(
    S throughPivot, S afterPivot, @Nullable SummaryNode<S> left, @Nullable SummaryNode<S> right) {
  @Nullable SummaryNode<S> child(boolean onLeft) {
    return onLeft ? left : right;
  }
}
