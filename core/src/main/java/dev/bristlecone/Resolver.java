package dev.bristlecone;

import org.jspecify.annotations.Nullable;

/** Decides the value of a key that two maps both hold. */
@FunctionalInterface
public interface Resolver<K, V extends @Nullable Object> {
  /** Returns the value to keep, given the receiver's and the argument's. */
  V resolve(K key, V ours, V theirs);
}
