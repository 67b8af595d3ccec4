/** Runs the comparison with other sorted maps, and writes its tables and chart. */
@NullMarked
package dev.bristlecone.bench;

import org.jspecify.annotations.NullMarked;
