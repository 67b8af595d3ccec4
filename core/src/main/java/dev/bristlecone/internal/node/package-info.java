/** What every tree is made of: branches, and blocks with their ways of keeping keys. */
@NullMarked
package dev.bristlecone.internal.node;

import org.jspecify.annotations.NullMarked;
