/**
 * Builds and edits persistent AVL and red-black trees, mainly for {@code OrderedMap}. An edit
 * returns a new tree that shares its unchanged nodes with the old tree.
 *
 * <p>Only one operation rebalances. A <em>join</em> builds a balanced tree from a left tree, one
 * entry and a right tree. All other operations are written once on top of it, following Blelloch,
 * Ferizovic and Sun, "Just Join for Parallel Ordered Sets". {@code Avl} and {@code RedBlack}
 * implement the join. {@code Joiner} wraps them, and also keeps the <em>blocks</em> (leaves that
 * hold up to 30 entries in arrays) well filled. Balanced trees are shallow, so the code uses
 * recursion.
 *
 * <p>Start with {@code Joiner}, and then {@code Edits}, which changes one key and has {@code
 * PathCopier} copy the branches above it. {@code Slices} cuts and concatenates trees, {@code
 * Algebra} combines two trees as an {@code Operation} describes, {@code DifferenceMerge} combines
 * them only where they differ, {@code Replay} applies their differences to a third tree, {@code
 * Appender} builds a tree from sorted entries, and {@code Batch} applies the many edits of a
 * builder.
 */
@NullMarked
package dev.bristlecone.internal.balanced;

import org.jspecify.annotations.NullMarked;
