package dev.bristlecone.internal.view;

import static dev.bristlecone.internal.Identity.isSame;

import java.util.Map.Entry;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The {@code toString} of the mutable maps, which unlike the others can contain themselves. */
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
