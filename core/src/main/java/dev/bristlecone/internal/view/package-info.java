/** One version of a tree, seen through the JDK's collection interfaces or as a shape. */
@NullMarked
package dev.bristlecone.internal.view;

import org.jspecify.annotations.NullMarked;
