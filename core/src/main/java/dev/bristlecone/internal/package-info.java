/**
 * The implementation of the collections. Neither this package nor any below it is exported, so any
 * of it may change. Each of these layers uses only the layers listed before it:
 *
 * <ol>
 *   <li>{@code order} compares keys.
 *   <li>{@code node} defines the immutable nodes of every kind of tree.
 *   <li>{@code tree} pairs a root node with its key order, and looks up keys.
 *   <li>{@code scan} iterates over a tree, and {@code diff} uses it to compare two trees.
 *   <li>{@code balanced} edits AVL and red-black trees; {@code unbalanced} edits plain and splay
 *       trees.
 * </ol>
 *
 * <p>{@code LayersTest} checks that rule. The other packages each support one feature of the public
 * classes:
 *
 * <ul>
 *   <li>{@code arguments} converts the arguments and results of public methods.
 *   <li>{@code view} presents a tree as a read-only JDK collection, or as nodes to inspect.
 *   <li>{@code concurrent} implements {@code ConcurrentOrderedMap}.
 *   <li>{@code summary} caches a summary, such as a sum, for each subtree.
 *   <li>{@code derived} updates a result computed from a map when the map changes.
 *   <li>{@code range} defines what a range map stores for each range.
 *   <li>{@code serial} and {@code json} implement Java serialization and JSON, and {@code guard}
 *       stops serializers that would copy a collection's fields by reflection.
 *   <li>{@code text} reads and writes text files of entries.
 * </ul>
 */
@NullMarked
package dev.bristlecone.internal;

import org.jspecify.annotations.NullMarked;
