/** To be described. */
@NullMarked
package dev.bristlecone.internal.arguments;

import org.jspecify.annotations.NullMarked;
