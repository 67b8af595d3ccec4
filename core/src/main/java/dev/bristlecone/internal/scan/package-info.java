/**
 * Iterates over the entries of a tree, or over a range of them, in either direction. The public
 * collections and their views use this package for iterators, streams and {@code forEach}. It works
 * on balanced and unbalanced trees alike, and never changes a tree.
 *
 * <p>Start with {@code Scan}, which describes a run of consecutive entries and a direction. An
 * {@code IndexRange} is a scan bounded by indexes (positions in key order), and a {@code KeyRange}
 * is a scan bounded by keys. A {@code Cursor} steps through a scan, and the iterators are
 * subclasses of it. {@code InOrder} is a faster way to visit every entry of a tree.
 *
 * <p>A tree consists of <em>branches</em>, which have one entry and two children, and
 * <em>blocks</em>, which are leaves with up to 30 entries in arrays.
 */
@NullMarked
package dev.bristlecone.internal.scan;

import org.jspecify.annotations.NullMarked;
