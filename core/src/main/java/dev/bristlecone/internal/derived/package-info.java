/** To be described. */
@NullMarked
package dev.bristlecone.internal.derived;

import org.jspecify.annotations.NullMarked;
