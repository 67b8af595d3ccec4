package dev.bristlecone.internal.json;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.util.LinkedHashMap;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** The entries of a map, as Jackson has read them. */
@NoTypeId
public final class ParsedMap<K, V extends @Nullable Object> extends LinkedHashMap<K, V> {
  @Serial private static final long serialVersionUID = 1;

  /** Whether a collection has been made of these, which would miss a later entry. */
  boolean isTaken;

  @Override
  public @Nullable V put(K key, V value) {
    if (isTaken) {
      throw JsonForm.tooLate("The value of " + key);
    }
    return super.put(key, value);
  }

  /** For a value that is itself a part of the collection, as a grid's column is. */
  public @NonNull V require(K key) {
    return requireNonNull(get(key), () -> "What is under the key " + key + " must not be null");
  }
}
