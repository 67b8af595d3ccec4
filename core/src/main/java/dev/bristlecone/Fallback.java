package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.serial.Parts;
import dev.bristlecone.internal.serial.Parts.Role;
import dev.bristlecone.internal.tree.Tree;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A map's default: a value, a proc, or neither. */
record Fallback<K, V extends @Nullable Object>(
    Option<V> value, Option<BiFunction<ReadableMap<K, V>, K, V>> proc) {
  private static final Fallback<?, ?> NONE = new Fallback<>(Option.none(), Option.none());

  @SuppressWarnings("unchecked")
  static <K, V extends @Nullable Object> Fallback<K, V> none() {
    return (Fallback<K, V>) NONE;
  }

  @SuppressWarnings("unchecked") // A stream holds no type arguments.
  static <K, V extends @Nullable Object> Fallback<K, V> from(Parts.Default stored) {
    Fallback<K, V> none = none();
    return switch (stored.role()) {
      case NONE -> none;
      case VALUE -> none.withValue(Tree.<V>asValue(stored.content()));
      case PROC -> none.withProc((BiFunction<Object, K, V>) requireNonNull(stored.content()));
    };
  }

  Parts.Default toPart() {
    return proc.isDefined()
        ? new Parts.Default(Role.PROC, proc.get())
        : new Parts.Default(value.isDefined() ? Role.VALUE : Role.NONE, value.getOrNull());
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

  /** What {@link Tree#find} found or, failing that, the default in the same form. */
  @Nullable Object orDefault(@Nullable Object found, ReadableMap<K, V> asked, K key) {
    if (Tree.isPresent(found)) {
      return found;
    } else if (proc.isDefined()) {
      return proc.get().apply(asked, key);
    }
    return value.isDefined() ? value.get() : found;
  }

  /** What {@code update} makes of what {@link Tree#find} found, in the same form. */
  @Nullable Object updated(
      @Nullable Object found, ReadableMap<K, V> asked, K key, UnaryOperator<V> change) {
    requireNonNull(change, "change");
    Object start = orDefault(found, asked, key);
    return Tree.isPresent(start) ? change.apply(Tree.<V>asValue(start)) : start;
  }
}
