package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.serial.Contents;
import dev.bristlecone.internal.serial.Contents.Role;
import dev.bristlecone.internal.tree.Tree;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A map's default for absent keys: a fixed value, a <em>proc</em> (a function that computes the
 * value from the map and the key), or neither.
 */
record Fallback<K, V extends @Nullable Object>(
    Option<V> value, Option<BiFunction<ReadableMap<K, V>, K, V>> proc) {
  private static final Fallback<?, ?> NONE = new Fallback<>(Option.none(), Option.none());

  @SuppressWarnings("unchecked")
  static <K, V extends @Nullable Object> Fallback<K, V> none() {
    return (Fallback<K, V>) NONE;
  }

  @SuppressWarnings("unchecked") // Serialized data has no type arguments to check.
  static <K, V extends @Nullable Object> Fallback<K, V> from(Contents.Default stored) {
    Fallback<K, V> none = none();
    return switch (stored.role()) {
      case NONE -> none;
      case VALUE -> none.withValue(Tree.<V>asValue(stored.content()));
      case PROC -> none.withProc((BiFunction<Object, K, V>) requireNonNull(stored.content()));
    };
  }

  Contents.Default toPart() {
    return proc.isDefined()
        ? new Contents.Default(Role.PROC, proc.get())
        : new Contents.Default(value.isDefined() ? Role.VALUE : Role.NONE, value.getOrNull());
  }

  Fallback<K, V> withValue(V newValue) {
    return value.isDefined() && isSame(value.get(), newValue)
        ? this
        : new Fallback<>(Option.some(newValue), Option.none());
  }

  @SuppressWarnings(
      "unchecked") // A function is safe to use at narrower arguments and a wider result.
  Fallback<K, V> withProc(BiFunction<? super ReadableMap<K, V>, ? super K, ? extends V> newProc) {
    requireNonNull(newProc, "The default proc must not be null");
    return proc.isDefined() && isSame(proc.get(), newProc)
        ? this
        : new Fallback<>(Option.none(), Option.some((BiFunction<ReadableMap<K, V>, K, V>) newProc));
  }

  /**
   * Returns {@code found} if it is a value, or else the default for the key. Returns {@link
   * Tree#ABSENT} if there is neither.
   *
   * @param found the result of {@link Tree#find}
   * @param asked the map to pass to the proc
   */
  @Nullable Object orDefault(@Nullable Object found, ReadableMap<K, V> asked, K key) {
    if (Tree.isPresent(found)) {
      return found;
    } else if (proc.isDefined()) {
      return proc.get().apply(asked, key);
    }
    return value.isDefined() ? value.get() : found;
  }

  /**
   * Applies {@code change} to the result of {@link #orDefault}, and returns the new value. If there
   * is neither a value nor a default, returns {@link Tree#ABSENT} without calling {@code change}.
   */
  @Nullable Object updated(
      @Nullable Object found, ReadableMap<K, V> asked, K key, UnaryOperator<V> change) {
    requireNonNull(change, "change");
    Object start = orDefault(found, asked, key);
    return Tree.isPresent(start) ? change.apply(Tree.<V>asValue(start)) : start;
  }
}
