/** Undo and redo over any immutable value, for one thread or shared between many. */
@NullMarked
package dev.bristlecone.history;

import org.jspecify.annotations.NullMarked;
