/** Each library behind one interface, by the fastest public route that it has for each job. */
@NullMarked
package dev.bristlecone.bench.contender;

import org.jspecify.annotations.NullMarked;
