/** What every tree is made of: branches, blocks, and the order of their keys. */
@NullMarked
package dev.bristlecone.internal.node;

import org.jspecify.annotations.NullMarked;
