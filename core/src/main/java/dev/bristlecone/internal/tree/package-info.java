/**
 * A tree as one object, with the lookups that work on every kind of tree. The public maps call this
 * package to read entries, and pass its trees to the other internal packages to scan, compare or
 * edit them.
 *
 * <p>Start with {@code Tree}, which pairs a root node with the order of its keys. Its {@code find}
 * method returns a key's value, or the marker {@code Tree.ABSENT} if the key has no entry; null
 * cannot serve as that marker, because values may be null. {@code MapTree} is a tree that also
 * carries its map's default for missing keys.
 *
 * <p>{@code ReadHandle} is the interface through which code reads a map of any kind. A persistent
 * map's handle is its {@code MapTree}. A {@code SplayMap} has a handle whose lookups may move the
 * entry that they find to the root.
 */
@NullMarked
package dev.bristlecone.internal.tree;

import org.jspecify.annotations.NullMarked;
