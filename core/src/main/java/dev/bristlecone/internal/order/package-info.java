/** The order of keys, and the 64-bit prefixes that stand in for them in most comparisons. */
@NullMarked
package dev.bristlecone.internal.order;

import org.jspecify.annotations.NullMarked;
