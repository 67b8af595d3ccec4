/** The JMH benchmarks. Each checks its result against a model before it is timed. */
@NullMarked
package dev.bristlecone.bench.work;

import org.jspecify.annotations.NullMarked;
