/**
 * Writes and reads the collections' data for Java serialization. The format is described in
 * docs/formats.md. Serialized data never names a class of this package.
 *
 * <p>The main caller is {@code dev.bristlecone.SerialForm}, the collections' serialization proxy.
 * This package does not depend on the collection classes: each collection converts itself to and
 * from {@link dev.bristlecone.internal.serial.Contents}, which holds its tree and settings. Start
 * with {@code SerialWriter} and {@code SerialReader}.
 *
 * <p>Versions of a collection share tree nodes in memory, and they also share entries in a stream.
 * A tree can be stored as changes to its <em>base</em>, an earlier tree in the same stream. Each
 * <em>run</em> of consecutive entries taken from the base is stored as an index and a count. {@code
 * WrittenTrees} chooses the base, and {@code Overlap} finds the runs. {@code TreeReader} rebuilds
 * the tree, and finds its base in {@code RestoredTrees}.
 *
 * <p>In a cyclic object graph, a key may not be fully deserialized when its tree is built. The
 * reader therefore builds trees without comparing keys, and {@code StoredOrder} checks the order
 * once the entire graph has been read.
 */
@NullMarked
package dev.bristlecone.internal.serial;

import org.jspecify.annotations.NullMarked;
