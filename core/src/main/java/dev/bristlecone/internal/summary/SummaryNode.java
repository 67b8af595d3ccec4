package dev.bristlecone.internal.summary;

import org.jspecify.annotations.Nullable;

/**
 * The mirror of a branch. It holds the summaries of its two halves, and not their total, so that an
 * edit of one half loads nothing from the other. It refers to no node, and keeps no version alive.
 *
 * @param throughPivot the summary of the left subtree and the branch's own entry
 * @param afterPivot the summary of the right subtree
 */
record SummaryNode<S extends @Nullable Object>(
    S throughPivot, S afterPivot, @Nullable SummaryNode<S> left, @Nullable SummaryNode<S> right) {
  @Nullable SummaryNode<S> child(boolean onLeft) {
    return onLeft ? left : right;
  }
}
