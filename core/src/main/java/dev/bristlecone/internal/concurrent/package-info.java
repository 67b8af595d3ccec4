/**
 * The implementation of {@code ConcurrentOrderedMap}. An {@link
 * dev.bristlecone.internal.concurrent.Atom} holds the current version of the map, and a {@link
 * dev.bristlecone.internal.concurrent.Window} holds the bounds of one view of it. The edit classes
 * write to the map without calling user code under the writers' lock. The {@code Live} classes are
 * the map's key set, values and entry set.
 */
@NullMarked
package dev.bristlecone.internal.concurrent;

import org.jspecify.annotations.NullMarked;
