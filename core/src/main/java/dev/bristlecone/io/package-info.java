/** Text files with one entry a line. */
@NullMarked
package dev.bristlecone.io;

import org.jspecify.annotations.NullMarked;
