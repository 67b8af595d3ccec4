/** What threads share: a reference that they take turns to change, and live views of it. */
@NullMarked
package dev.bristlecone.internal.shared;

import org.jspecify.annotations.NullMarked;
