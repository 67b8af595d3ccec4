package dev.bristlecone.internal.balanced;

import org.jspecify.annotations.Nullable;

/** Chooses the value that a key has in the result of combining two trees. */
@FunctionalInterface
public interface Choice<K, V extends @Nullable Object> {
  /**
   * Returns the value, or {@code Tree.ABSENT} to leave the key out. Some {@linkplain Operation
   * operations} also call this for a key that only one tree has, and pass null for the other tree.
   */
  V choose(K key, V ours, V theirs);

  /**
   * Returns whether this choice always returns the value from the same tree. If so, a subtree that
   * both trees share need not be visited.
   */
  default boolean picksASide() {
    return false;
  }

  static <K, V extends @Nullable Object> Choice<K, V> ours() {
    return new Side<>(true);
  }

  static <K, V extends @Nullable Object> Choice<K, V> theirs() {
    return new Side<>(false);
  }

  /** A choice that always returns our value, or always returns theirs. */
  record Side<K, V extends @Nullable Object>(boolean isOurs) implements Choice<K, V> {
    @Override
    public V choose(K key, V ours, V theirs) {
      return isOurs ? ours : theirs;
    }

    @Override
    public boolean picksASide() {
      return true;
    }
  }
}
