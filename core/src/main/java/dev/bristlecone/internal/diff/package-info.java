/** To be described. */
@NullMarked
package dev.bristlecone.internal.diff;

import org.jspecify.annotations.NullMarked;
