package dev.bristlecone.internal.json;

import dev.bristlecone.Change;
import org.jspecify.annotations.Nullable;

/** What the JSON of any kind of change may hold. Stored data names its components. */
@Nameless
public record ChangeJson<K, V extends @Nullable Object>(
    @Nullable String kind, K key, V value, V before, V after) {
  public static final String ADDED = "added";
  public static final String REMOVED = "removed";
  public static final String UPDATED = "updated";

  /** Form 1 has no kind, which the wanted class may then give. */
  public Change<K, V> toChange(Class<?> wanted) {
    String known = kind == null ? kindOf(wanted) : kind;
    boolean isUpdate = known.equals(UPDATED);
    if (isUpdate ? value != null : before != null || after != null) {
      throw new IllegalArgumentException("The change to " + key + " has parts of another kind");
    }
    Change<K, V> change =
        switch (known) {
          case ADDED -> new Change.Added<K, V>(key, value);
          case REMOVED -> new Change.Removed<K, V>(key, value);
          case UPDATED -> new Change.Updated<K, V>(key, before, after);
          default -> throw new IllegalArgumentException("Unknown kind of change: " + known);
        };
    if (!wanted.isInstance(change)) {
      throw new IllegalArgumentException(change + " is not a " + wanted.getName());
    }
    return change;
  }

  private String kindOf(Class<?> wanted) {
    if (wanted == Change.Added.class || wanted == Change.Removed.class) {
      return wanted == Change.Added.class ? ADDED : REMOVED;
    } else if (wanted == Change.Updated.class || before != null || after != null) {
      return UPDATED;
    }
    throw new IllegalArgumentException(
        "The change to " + key + " does not say its kind: added, removed or updated");
  }
}
