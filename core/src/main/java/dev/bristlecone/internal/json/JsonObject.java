package dev.bristlecone.internal.json;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.util.LinkedHashMap;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** The entries of a map, as Jackson has read them. */
@Nameless
public final class JsonObject<K, V extends @Nullable Object> extends LinkedHashMap<K, V> {
  @Serial private static final long serialVersionUID = 1;

  /** For a value that is itself a part of the collection, as a grid's column is. */
  public @NonNull V require(K key) {
    return requireNonNull(get(key), () -> "What is under the key " + key + " must not be null");
  }
}
