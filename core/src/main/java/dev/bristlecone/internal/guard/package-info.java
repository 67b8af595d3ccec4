/** What stops a serializer that goes by fields from storing an empty shell. */
@NullMarked
package dev.bristlecone.internal.guard;

import org.jspecify.annotations.NullMarked;
