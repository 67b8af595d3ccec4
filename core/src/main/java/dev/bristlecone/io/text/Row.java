package dev.bristlecone.io.text;

import org.jspecify.annotations.Nullable;

/**
 * The text of one entry, which is one line unless quotes hold a line break.
 *
 * @param line the number of its first line
 * @param key null if there is nothing before the separator
 * @param value null if there is nothing after the key
 */
public record Row(int line, String text, @Nullable String key, @Nullable String value) {}
