/** To be described. */
@NullMarked
package dev.bristlecone.internal;

import org.jspecify.annotations.NullMarked;
