package dev.bristlecone.internal.balanced;

import org.jspecify.annotations.Nullable;

/** Chooses the value for a key that is in both of two trees being combined. */
@FunctionalInterface
public interface Choice<K, V extends @Nullable Object> {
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
