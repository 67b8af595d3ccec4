/**
 * Finds the differences between two trees, and tests trees for equality. Two versions of a
 * persistent map share most of their nodes, and this package skips every subtree that is the same
 * object in both. So the cost depends on what has changed, and not on the size of the map.
 *
 * <p>Start with {@code Diff}, whose static methods are the entry points. It reports each difference
 * as a {@code Delta}: a key with its old and new value. {@code DiffWalk} is the walk over two trees
 * that finds the deltas, and {@code DiffCursor} does the skipping where the trees differ in shape.
 *
 * <p>The callers include the diff, the merges and the replay of {@code OrderedMap}, the
 * collections' {@code equals} methods, {@code Derived}, and the bulk edits of {@code
 * ConcurrentOrderedMap}.
 */
@NullMarked
package dev.bristlecone.internal.diff;

import org.jspecify.annotations.NullMarked;
