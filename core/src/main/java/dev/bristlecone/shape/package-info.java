/**
 * Inspects and draws the binary search tree behind a map or set, for teaching, debugging and
 * testing. Nothing in this package modifies a tree.
 *
 * <p>Start with {@link TreeShape}, which the {@code shape()} method of a map or set returns. It
 * traverses the nodes, measures height and balance, checks the tree's invariants, and draws the
 * tree as text, SVG or Graphviz DOT. For example, {@code map.shape().toText()} returns a drawing to
 * print.
 *
 * <p>Each node is a {@link TreeNode}. To inspect a tree of your own, implement that interface and
 * pass the root to {@link TreeShape#of}. Three records describe single nodes in the results: {@link
 * Links} has a node's parent and children, {@link Position} has its coordinates in a layout, and
 * {@link Health} has the size of its subtree, also as a percentage of the tree.
 */
@NullMarked
package dev.bristlecone.shape;

import org.jspecify.annotations.NullMarked;
