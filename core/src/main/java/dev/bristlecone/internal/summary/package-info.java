/**
 * The implementation of {@code Aggregate}, which answers queries such as the sum or maximum over a
 * key range in O(log n). A user's function computes the <em>measure</em> of each entry, and a
 * second function combines measures into the <em>summary</em> of consecutive entries.
 *
 * <p>Summaries are cached in a second tree, the <em>mirror</em>, so that the map's own nodes need
 * no field for them. The mirror has a {@code SummaryNode} for each branch (a node with one entry
 * and two children), and null for each block (a leaf with up to 30 entries).
 *
 * <p>Start with {@code Summaries}, which pairs a tree with its mirror and answers the queries.
 * {@code Summarizer} holds the user's functions, {@code SummaryUpdater} reuses a mirror for another
 * version of the tree, and {@code PruningSpliterator} implements {@code Aggregate.select}, a filter
 * that skips subtrees by their summaries.
 */
@NullMarked
package dev.bristlecone.internal.summary;

import org.jspecify.annotations.NullMarked;
