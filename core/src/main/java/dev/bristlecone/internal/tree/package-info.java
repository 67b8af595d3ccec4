/** To be described. */
@NullMarked
package dev.bristlecone.internal.tree;

import org.jspecify.annotations.NullMarked;
