/**
 * The immutable nodes that every kind of tree is made of. The {@code balanced} and {@code
 * unbalanced} packages build trees from them, and {@code tree}, {@code scan} and {@code diff} read
 * them. Nothing here balances a tree.
 *
 * <p>Start with {@code Node}, which has two subclasses. A {@code Branch} has one entry and two
 * children. A {@code Block} is a leaf that stores up to 30 entries in arrays, which takes less
 * memory and fewer cache misses than a branch for each entry. The empty tree is an empty block.
 *
 * <p>Nodes store each key's <em>prefix</em>: a 64-bit number that sorts as the key does, so that a
 * search seldom has to load a key (see the {@code order} package). The subclasses of {@code Block}
 * differ in how they store keys and prefixes, and {@code BlockWriter} chooses among them.
 */
@NullMarked
package dev.bristlecone.internal.node;

import org.jspecify.annotations.NullMarked;
