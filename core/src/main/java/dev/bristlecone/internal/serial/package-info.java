/**
 * The serial format. It reads and writes a collection's {@link
 * dev.bristlecone.internal.serial.Parts}, and knows no collection. No stream names a class of this
 * package.
 */
@NullMarked
package dev.bristlecone.internal.serial;

import org.jspecify.annotations.NullMarked;
