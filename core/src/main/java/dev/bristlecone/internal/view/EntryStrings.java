package dev.bristlecone.internal.view;

import static dev.bristlecone.internal.Identity.isSame;

import java.util.Map.Entry;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Implements {@code toString} for the mutable maps. Unlike a persistent map, a mutable map can
 * contain itself.
 */
public final class EntryStrings {
  private EntryStrings() {}

  /** Formats the entries as the JDK's maps do, with {@code (this Map)} in place of the owner. */
  public static String of(Iterable<? extends Entry<?, ?>> entries, Object owner) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Entry<?, ?> entry : entries) {
      text.add(describe(entry.getKey(), owner) + "=" + describe(entry.getValue(), owner));
    }
    return text.toString();
  }

  private static String describe(@Nullable Object part, Object owner) {
    return isSame(part, owner) ? "(this Map)" : String.valueOf(part);
  }
}
