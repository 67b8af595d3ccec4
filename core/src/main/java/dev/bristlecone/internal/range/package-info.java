/**
 * The internal representation of the ranges of an {@code OrderedRangeMap}. A range map is stored as
 * an ordinary ordered map. Each key is the inclusive start of a range, and each value is an {@code
 * Extent}, which holds the exclusive end of that range and the user's value.
 *
 * <p>{@code Extent} is the only class here. It has its own package because the code for Java
 * serialization and for JSON also uses it, and checks with it that stored ranges are valid.
 */
@NullMarked
package dev.bristlecone.internal.range;

import org.jspecify.annotations.NullMarked;
