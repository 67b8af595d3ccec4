/**
 * AVL and red-black trees. Only {@code join} knows how to balance, and all else is written once on
 * top of it, after Blelloch, Ferizovic and Sun, "Just Join for Parallel Ordered Sets". These trees
 * are shallow, so the code recurses.
 */
@NullMarked
package dev.bristlecone.internal.balanced;

import org.jspecify.annotations.NullMarked;
