package dev.bristlecone.internal.diff;

import dev.bristlecone.internal.tree.Tree;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entries that an older and a newer tree have for one key. A value is {@link Tree#ABSENT} if
 * that tree does not contain the key.
 *
 * @param key the older tree's key object, or the newer tree's if only that tree has the key
 * @param newKey the newer tree's key object, or the older tree's if only that tree has the key. It
 *     compares equal to {@code key}.
 */
public record Delta<K>(K key, @Nullable Object before, K newKey, @Nullable Object after) {
  /** Creates a delta in which both trees have the same key object. */
  public Delta(K key, @Nullable Object before, @Nullable Object after) {
    this(key, before, key, after);
  }

  /**
   * Returns whether two values are equal, or both absent. Never passes {@code ABSENT} to a user's
   * {@code equals}.
   */
  public static boolean match(@Nullable Object one, @Nullable Object other) {
    return Tree.isPresent(one) == Tree.isPresent(other) && Objects.equals(one, other);
  }

  /** Returns whether the key was added or removed, or has a value that is no longer equal. */
  public boolean changesValue() {
    return !match(before, after);
  }

  /** Returns whether the key was replaced by one that compares equal but is not {@code equals}. */
  public boolean changesKey() {
    return !Objects.equals(key, newKey);
  }
}
