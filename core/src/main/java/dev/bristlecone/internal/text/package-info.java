/** The entry file format, shared by {@code EntryFile} and the command line. Not exported. */
@NullMarked
package dev.bristlecone.internal.text;

import org.jspecify.annotations.NullMarked;
