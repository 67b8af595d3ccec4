package dev.bristlecone.internal.json;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.util.LinkedHashMap;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * The map that Jackson reads a JSON object into, before the map is converted to a Bristlecone type.
 */
@NoTypeId
public final class ParsedMap<K, V extends @Nullable Object> extends LinkedHashMap<K, V> {
  @Serial private static final long serialVersionUID = 1;

  /** Whether this map has been converted, after which an added entry would be lost. */
  boolean isConverted;

  @Override
  public @Nullable V put(K key, V value) {
    if (isConverted) {
      throw JsonForm.forwardReferenceError("The value of " + key);
    }
    return super.put(key, value);
  }

  /**
   * Returns the key's value, or throws {@link NullPointerException} if it is null. Used for values
   * that are part of the collection's structure, such as the columns of a grid.
   */
  public @NonNull V require(K key) {
    return requireNonNull(get(key), () -> "What is under the key " + key + " must not be null");
  }
}
