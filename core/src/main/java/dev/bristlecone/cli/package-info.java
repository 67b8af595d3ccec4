/**
 * The {@code bristlecone} command line, which sorts and compares CSV-like files, and draws or
 * measures the search tree of their keys. It is packaged in its own jar, and is not exported.
 *
 * <p>The first field of a row is its key. A file is read as a <em>table</em> if most rows have
 * three or more cells, or with {@code --table}; sorting a table keeps every row as it was written.
 * Any other file is an <em>entry file</em>: the rest of each row is one value, and a row is skipped
 * if its key is missing, repeats an earlier key, or is not a number in a file of numbers. A
 * <em>note</em> is a line at the top or bottom of a table that is not data, such as a title,
 * comment, total or footer.
 *
 * <p>Start with {@code Main}, which uses picocli to run {@code SortCommand}, {@code DiffCommand},
 * {@code DrawCommand} or {@code StatsCommand}. Each command loads its files through {@code
 * InputOptions}, and gets an {@code Input} for each file. To build an {@code Input}, {@code Layout}
 * finds the notes and headers, {@code KeyVote} counts whether the keys are numbers or text, and
 * {@code RowOrder} sorts the rows. {@code Numbers} parses numeric keys, and {@code TextOrder} warns
 * of keys that would sort differently as numbers. {@code SortedOutput}, {@code RowDiff} and {@code
 * TextbookTrees} produce the results. Decoding files and splitting them into rows is left to {@code
 * dev.bristlecone.internal.text}.
 */
@NullMarked
package dev.bristlecone.cli;

import org.jspecify.annotations.NullMarked;
