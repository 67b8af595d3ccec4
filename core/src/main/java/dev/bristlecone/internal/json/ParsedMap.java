package dev.bristlecone.internal.json;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * The map that Jackson reads a JSON object into, before the map is converted to a Bristlecone type.
 */
@NoTypeId
public final class ParsedMap<K, V extends @Nullable Object> extends AbstractMap<K, V> {
  private final Map<K, V> entries;

  /** Whether this map has been converted, after which an added entry would be lost. */
  boolean isConverted;

  public ParsedMap() {
    entries = new LinkedHashMap<>();
  }

  /** Creates a copy of the template. The copy matches keys by the template's comparator. */
  ParsedMap(SortedMap<K, V> template) {
    entries = new TreeMap<>(template);
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return entries.entrySet();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return entries.containsKey(key);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return entries.get(key);
  }

  @Override
  public @Nullable V put(K key, V value) {
    if (isConverted) {
      throw JsonForm.forwardReferenceError("The value of " + key);
    }
    return entries.put(key, value);
  }

  /**
   * Returns the key's value, or throws {@link NullPointerException} if it is null. Used for values
   * that are part of the collection's structure, such as the columns of a grid.
   */
  public @NonNull V require(K key) {
    return requireNonNull(get(key), () -> "What is under the key " + key + " must not be null");
  }
}
