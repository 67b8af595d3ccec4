package dev.bristlecone.internal.balanced;

import org.jspecify.annotations.Nullable;

/** Gives the value for a key that two trees have in common. */
@FunctionalInterface
public interface Choice<K, V extends @Nullable Object> {
  V choose(K key, V ours, V theirs);

  /** If so, a subtree that both trees share needs no visit. */
  default boolean picksASide() {
    return false;
  }

  static <K, V extends @Nullable Object> Choice<K, V> ours() {
    return new Side<>(true);
  }

  static <K, V extends @Nullable Object> Choice<K, V> theirs() {
    return new Side<>(false);
  }

  /** Always the same side's value. */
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
