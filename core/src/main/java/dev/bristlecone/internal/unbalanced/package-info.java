/**
 * Plain and splay trees. They have one entry a branch and only empty blocks, and may be as deep as
 * they are large, so nothing here recurses on their depth.
 */
@NullMarked
package dev.bristlecone.internal.unbalanced;

import org.jspecify.annotations.NullMarked;
