/** To be described. */
@NullMarked
package dev.bristlecone.internal.scan;

import org.jspecify.annotations.NullMarked;
