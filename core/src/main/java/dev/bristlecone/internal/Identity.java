package dev.bristlecone.internal;

import org.jspecify.annotations.Nullable;

/** The test behind "nothing changed", which goes by identity and never by {@code equals}. */
public final class Identity {
  private Identity() {}

  @SuppressWarnings("ReferenceEquality")
  public static boolean isSame(@Nullable Object one, @Nullable Object other) {
    return one == other;
  }
}
