/** The JSON forms, and their readers for Jackson 2 and 3. Only Jackson loads the readers. */
@NullMarked
package dev.bristlecone.internal.json;

import org.jspecify.annotations.NullMarked;
