/**
 * Updates the result of a {@code Derived} when its source map changes, without computing the result
 * again from every entry. {@code Derived} finds the differences between the old and the new map,
 * and passes them to a <em>state</em>: an immutable object that holds the result and returns the
 * next state.
 *
 * <p>The differences are found by identity, because a user's function may distinguish equal
 * objects. A key that was replaced by one that compares equal counts as a removal and an addition.
 *
 * <p>Start with the interface {@code DerivedState}. {@code FoldState} implements it for folds and
 * sorted sets, {@code MapState} for filtered and mapped copies, and {@code UniqueIndexState} for
 * unique indexes. The implementation for other indexes, {@code IndexState}, is in {@code
 * dev.bristlecone} because it needs package-private access there. {@code MultimapBuilder} builds
 * the first result of such an index, and any other multimap that is made from many pairs.
 */
@NullMarked
package dev.bristlecone.internal.derived;

import org.jspecify.annotations.NullMarked;
