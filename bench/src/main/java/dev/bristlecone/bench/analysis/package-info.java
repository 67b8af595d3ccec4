/**
 * A whole application to measure: a static analyser that finds the range of values of each variable
 * in a program. Start with {@code Analyser}. {@code Program} generates its input.
 */
@NullMarked
package dev.bristlecone.bench.analysis;

import org.jspecify.annotations.NullMarked;
