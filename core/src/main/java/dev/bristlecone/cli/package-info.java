/** The command line. It is in its own jar, and is not exported. */
@NullMarked
package dev.bristlecone.cli;

import org.jspecify.annotations.NullMarked;
