/**
 * The implementation of {@code ConcurrentOrderedMap}, called the <em>shared map</em> here. It is a
 * mutable reference to an immutable {@code OrderedMap}, and each map that it refers to is a
 * <em>version</em>. A read uses the current version, and a write replaces it.
 *
 * <p>Start with {@code Atom}, which holds the current version. Writers use compare-and-set, and
 * take the <em>writers' lock</em> only after several failed attempts; readers never lock. A {@code
 * Window} holds the key bounds and direction of the map or of one of its sub-maps.
 *
 * <p>A read applies its window to the current version and delegates to the read-only views, so
 * sub-maps have the same class as the map.
 *
 * <p>{@code KeyEdit} writes one key and {@code BulkEdit} writes many. Both call the user's
 * functions before they try to replace the version, so that those never run under the writers'
 * lock. Those functions may themselves write to the map, and {@code OwnWrites} reports when they
 * do. {@code LiveKeys}, {@code LiveValues} and {@code LiveEntries} are the map's key set, values
 * and entry set.
 */
@NullMarked
package dev.bristlecone.internal.concurrent;

import org.jspecify.annotations.NullMarked;
