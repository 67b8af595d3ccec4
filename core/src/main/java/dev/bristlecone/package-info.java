/**
 * Sorted maps and sets that are <em>persistent</em>: they are immutable, and an update returns a
 * new version that shares most of its memory with the old one. Start with {@link
 * dev.bristlecone.OrderedMap} or {@link dev.bristlecone.OrderedSet}.
 *
 * <p>The package also has three mutable types. {@link dev.bristlecone.ConcurrentOrderedMap} is for
 * sharing between threads. {@link dev.bristlecone.SplayMap} and {@link
 * dev.bristlecone.SplayMultimap} keep recently used keys quick to find.
 *
 * <p>These rules hold for every type here, unless it says otherwise:
 *
 * <ul>
 *   <li>Keys and set elements are never null; values may be. A null key throws {@link
 *       java.lang.NullPointerException}, and a key that cannot be compared throws {@link
 *       java.lang.ClassCastException}. If an operation throws, the collection is unchanged.
 *   <li>Keys that compare equal are one key, and the key that was stored first stays. A {@code
 *       Long}, {@code Integer} or {@code Double} key may be returned as an equal but distinct
 *       object.
 *   <li>An update that changes nothing returns the same instance. Values are compared by identity,
 *       so storing an equal but distinct value is a change.
 *   <li>A map that an operation returns keeps the original's comparator, its balancing (AVL or
 *       red-black), and its default for missing keys. In {@code a.merge(b)} the result has the
 *       settings of {@code a}. If the comparator or balancing of {@code b} differs, {@code b} may
 *       be converted first, in up to O(m log m).
 * </ul>
 *
 * <p>In costs, n is the size of the collection whose method is called, and m is the size of the
 * argument. Where a cost is O(m log(n/m + 1)), m is the smaller of the two sizes and n the larger.
 */
@NullMarked
package dev.bristlecone;

import org.jspecify.annotations.NullMarked;
