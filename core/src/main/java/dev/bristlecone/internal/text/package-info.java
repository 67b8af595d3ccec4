/**
 * Reads and writes text files with separated fields, such as CSV. This package is not exported. Its
 * callers are {@code dev.bristlecone.io.EntryFile} and the command line in {@code
 * dev.bristlecone.cli}.
 *
 * <p>A <em>row</em> is one line, or several if a quoted field contains a line break. In an
 * <em>entry file</em>, a row's first field is a key and the rest of the row is its value. In a
 * <em>table</em>, each field is a separate cell. The caller decides which of the two a file is.
 *
 * <p>For reading, start with {@code Sheet}, which holds one file in memory. It uses {@code Decoder}
 * to decode the bytes into a {@code PagedText}, {@code SeparatorGuess} to choose the separator, and
 * {@code Tokenizer} to split the text into {@code Rows}. {@code Warnings} collects signs that the
 * file was misread.
 *
 * <p>Only {@code Tokenizer} splits text, so the library and the command line read a file alike.
 *
 * <p>For writing, {@code RowWriter} quotes and writes rows, and {@code AtomicFile} replaces a file
 * so that a failure leaves the old contents unchanged. {@code Syntax} holds the special characters
 * and limits that reading and writing share.
 */
@NullMarked
package dev.bristlecone.internal.text;

import org.jspecify.annotations.NullMarked;
