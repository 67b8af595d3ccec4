/**
 * Reads and writes map entries as text files.
 *
 * <p>An <em>entry file</em> has one entry in each row, which is one line unless a quoted field
 * contains a line break. A row has a key, then optionally a separator and a value, as in {@code
 * 71,The Long Harbour}. The separator is a comma, semicolon or tab, and is detected when the file
 * is read. The value is the rest of the row. Fields may be quoted as in CSV, so a two-column file
 * saved from a spreadsheet is an entry file.
 *
 * <p>Start with {@link EntryFile}. Its {@code read} methods take functions that parse keys and
 * values, and return a {@link Loaded}, which holds the entries in file order, ready to be put into
 * a map. A line whose key is missing or repeated, or that a function cannot parse, does not stop
 * the read: it is reported as a {@link Rejected}, with its line number and the reason. {@link
 * EntryFile#write} writes any {@code Iterable} of entries, and replaces the file atomically.
 */
@NullMarked
package dev.bristlecone.io;

import org.jspecify.annotations.NullMarked;
