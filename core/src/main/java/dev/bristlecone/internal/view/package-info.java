/**
 * Read-only views of one immutable version of a tree. The public collections return these views
 * where a caller needs a JDK collection or the shape of the tree. A view copies no entries.
 *
 * <p>Start with {@code MapView}, a {@code NavigableMap} over a range of keys. {@code KeySetView},
 * {@code ValueList} and {@code EntrySetView} are its keys, values and entries. {@code
 * ConcurrentOrderedMap} also answers many reads through a {@code MapView} of its current version.
 * {@code ViewSource} leads from a view back to its collection, and {@code SerialView} is what Java
 * serialization stores for a view.
 *
 * <p>{@code NodeView} presents a tree as the binary nodes that {@code shape()} returns, and {@code
 * EntryStrings} implements {@code toString} for the mutable maps.
 */
@NullMarked
package dev.bristlecone.internal.view;

import org.jspecify.annotations.NullMarked;
