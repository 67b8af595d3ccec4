/** The JMH benchmarks. Each checks its result against a model. */
@NullMarked
package dev.bristlecone.bench.work;

import org.jspecify.annotations.NullMarked;
