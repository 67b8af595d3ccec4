/**
 * Summaries of subtrees. They stand in a second tree, the <em>mirror</em>, so that the map's own
 * nodes need no room for them. It has a {@code SummaryNode} for each branch, and null for each
 * block.
 */
@NullMarked
package dev.bristlecone.internal.summary;

import org.jspecify.annotations.NullMarked;
