package dev.bristlecone;

import org.jspecify.annotations.Nullable;

/** One step of {@link ReadableMap#fold}. */
@FunctionalInterface
public interface Folder<R extends @Nullable Object, K, V extends @Nullable Object> {
  /** Returns the result so far, with this entry taken in. */
  R apply(R soFar, K key, V value);
}
