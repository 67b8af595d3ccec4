/**
 * Compares keys, using numbers in place of the keys where possible. Every tree has a {@code
 * KeyOrder}, which all searches and edits call; start there.
 *
 * <p>A <em>prefix</em> is a 64-bit number that sorts as its key does, such as the first nine
 * characters of an ASCII string. Nodes store prefixes, so most comparisons need not load a key.
 * Keys with equal prefixes must still be compared, unless the prefix is <em>exact</em>, which means
 * that equal prefixes prove the keys equal. {@code Tie} says which prefixes are exact.
 *
 * <p>An {@code Abbreviation} is the rule that computes prefixes. {@code KeyType} has one for each
 * supported class in natural order, and {@code ReversedAbbreviation} and {@code
 * FunctionAbbreviation} serve other comparators. Before a key is used with a tree, the tree's order
 * must <em>admit</em> it: check that it can be compared with the tree's keys, and return the {@code
 * KeyOrder} to use. That is normally the same order. If the abbreviation has no prefix for the key,
 * it is an order that ignores prefixes.
 */
@NullMarked
package dev.bristlecone.internal.order;

import org.jspecify.annotations.NullMarked;
