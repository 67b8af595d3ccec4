/**
 * Persistent ordered maps and sets, a map that threads share, and the mutable splay wrappers. Start
 * with {@link dev.bristlecone.OrderedMap}.
 *
 * <p>These rules hold for every type here, unless it says otherwise:
 *
 * <ul>
 *   <li>Keys and set elements are never null; values may be. A null key throws {@link
 *       java.lang.NullPointerException}, and one that cannot be compared {@link
 *       java.lang.ClassCastException}. Whatever throws, the collection is as it was.
 *   <li>Keys that compare equal are one key, and the one stored first stays. A {@code Long}, {@code
 *       Integer} or {@code Double} key may come back in another box.
 *   <li>An update that changes nothing returns the same instance. Values are judged by identity, so
 *       an equal but distinct value is a change.
 *   <li>Comparator, balancing and default pass to each derived map. With two maps the receiver's
 *       win, and an argument that differs in comparator or balancing is converted first, in up to
 *       O(m log m).
 * </ul>
 *
 * <p>In costs, n is the size of the receiver and m that of the argument. Where a cost is O(m
 * log(n/m + 1)), m is the smaller of the two and n the larger.
 */
@NullMarked
package dev.bristlecone;

import org.jspecify.annotations.NullMarked;
