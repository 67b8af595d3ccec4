/** A read-only look at the structure of a tree: traversals, measures, checks and pictures. */
@NullMarked
package dev.bristlecone.shape;

import org.jspecify.annotations.NullMarked;
