/** What a range map keeps under the start of each range. */
@NullMarked
package dev.bristlecone.internal.range;

import org.jspecify.annotations.NullMarked;
