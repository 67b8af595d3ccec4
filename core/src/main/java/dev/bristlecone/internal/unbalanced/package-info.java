/**
 * The trees that keep no balance invariant: the plain binary search tree of {@code PlainMap}, and
 * the splay tree of {@code SplayMap} and {@code SplayMultimap}. To <em>splay</em> is to rotate an
 * entry to the root, so that recently used keys are found quickly.
 *
 * <p>Start with {@code PlainTrees} and {@code SplayTrees}, whose static methods return new trees by
 * copying a {@code SearchPath}. Nodes are immutable, so a mutable splay map keeps its current tree
 * in a {@code SplayRoot}, and its lookups are answered by a {@code SplayReadHandle}, which decides
 * whether to splay.
 *
 * <p>Every entry of these trees is in a branch (a node with one entry and two children), and every
 * leaf is empty. A tree of n entries can be n levels deep, so code that follows its paths must use
 * loops. The only recursion is in {@code PlainTrees}, and is O(log n) deep.
 */
@NullMarked
package dev.bristlecone.internal.unbalanced;

import org.jspecify.annotations.NullMarked;
