package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import dev.bristlecone.Change;
import org.jspecify.annotations.Nullable;

/**
 * The JSON fields of any kind of {@link Change}, as Jackson has read them. Stored JSON contains the
 * field names, so they must not change. A missing value is read as null, because a mapper may be
 * configured to omit nulls.
 */
public final class ChangeJson<K, V extends @Nullable Object> extends ParsedFields {
  public static final String ADDED = "added";
  public static final String REMOVED = "removed";
  public static final String UPDATED = "updated";

  @JsonSetter
  void kind(@Nullable String kind) {
    parts.put("kind", kind);
  }

  @JsonSetter
  void key(K key) {
    parts.put("key", key);
  }

  @ReadEvenIfNull
  void value(V value) {
    parts.put("value", value);
  }

  @ReadEvenIfNull
  void before(V before) {
    parts.put("before", before);
  }

  @ReadEvenIfNull
  void after(V after) {
    parts.put("after", after);
  }

  /**
   * Returns the change that the fields describe. Version 1 of the JSON format has no {@code kind}
   * field. Without that field, the kind is inferred from the {@code wanted} class, or from the
   * presence of {@code before} or {@code after}.
   *
   * @throws IllegalArgumentException if the kind is unknown, does not fit the other fields, or does
   *     not match {@code wanted}
   */
  public Change<K, V> toChange(Class<?> wanted) {
    require("key");
    K key = part("key");
    V value = part("value");
    V before = part("before");
    V after = part("after");
    boolean hasSides = before != null || after != null;
    String kind = parts.get("kind") == null ? kindOf(wanted, hasSides) : part("kind");
    if (kind.equals(UPDATED) ? value != null : hasSides) {
      throw new IllegalArgumentException("The change to " + key + " has parts of another kind");
    }
    Change<K, V> change =
        switch (kind) {
          case ADDED -> new Change.Added<K, V>(key, value);
          case REMOVED -> new Change.Removed<K, V>(key, value);
          case UPDATED -> new Change.Updated<K, V>(key, before, after);
          default -> throw new IllegalArgumentException("Unknown kind of change: " + kind);
        };
    if (!wanted.isInstance(change)) {
      throw new IllegalArgumentException(change + " is not a " + wanted.getName());
    }
    return change;
  }

  private String kindOf(Class<?> wanted, boolean hasSides) {
    if (wanted == Change.Added.class || wanted == Change.Removed.class) {
      return wanted == Change.Added.class ? ADDED : REMOVED;
    } else if (wanted == Change.Updated.class || hasSides) {
      return UPDATED;
    }
    throw new IllegalArgumentException(
        "The change to " + parts.get("key") + " does not say its kind: added, removed or updated");
  }
}
