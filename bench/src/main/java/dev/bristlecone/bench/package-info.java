/**
 * Runs the comparison with other sorted maps, and writes its tables and chart.
 *
 * <p>Start with {@link dev.bristlecone.bench.Compare}. {@code Plan} lists the rows, and {@code
 * Meter} measures one row by racing its libraries in the {@code turns} package. The benchmarks are
 * in {@code work}, and each library's adapter is in {@code contender}. {@code analysis} is an
 * application that one benchmark runs.
 */
@NullMarked
package dev.bristlecone.bench;

import org.jspecify.annotations.NullMarked;
