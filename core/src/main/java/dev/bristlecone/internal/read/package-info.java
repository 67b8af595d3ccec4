/**
 * Reads that serve every kind of tree. None recurses, since a tree may be as deep as it is large.
 */
@NullMarked
package dev.bristlecone.internal.read;

import org.jspecify.annotations.NullMarked;
