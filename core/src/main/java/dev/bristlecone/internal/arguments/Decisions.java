package dev.bristlecone.internal.arguments;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.tree.Tree;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Creates the decisions that implement {@code putIfAbsent}, {@code merge} and the {@code compute}
 * methods. A <em>decision</em> is a function that receives a key's current value or {@link
 * Tree#ABSENT}, and returns the new value or {@code ABSENT}.
 *
 * <p>As in the JDK, {@code merge} and the {@code compute} methods treat a null value or a null
 * result of the user's function as absent.
 */
public final class Decisions {
  private Decisions() {}

  public static UnaryOperator<@Nullable Object> putIfAbsent(@Nullable Object value) {
    return found -> Tree.isPresent(found) ? found : value;
  }

  public static <V extends @Nullable Object> UnaryOperator<@Nullable Object> merge(
      @NonNull V value,
      BiFunction<? super @NonNull V, ? super @NonNull V, ? extends @Nullable V> function) {
    requireNonNull(value, "The value to merge must not be null");
    requireFunction(function);
    return found -> {
      V old = Tree.<V>orNull(found);
      return old == null ? value : orAbsent(function.apply(old, value));
    };
  }

  /** Like {@link #merge}, but null is a value like any other, and never means absent. */
  public static <V extends @Nullable Object> UnaryOperator<@Nullable Object> accumulate(
      V value, BinaryOperator<V> merger) {
    return found -> Tree.isPresent(found) ? merger.apply(Tree.<V>asValue(found), value) : value;
  }

  public static <K, V extends @Nullable Object> UnaryOperator<@Nullable Object> compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    requireFunction(function);
    return found -> orAbsent(function.apply(key, Tree.<V>orNull(found)));
  }

  public static <K> UnaryOperator<@Nullable Object> computeIfAbsent(
      K key, Function<? super K, ? extends @Nullable Object> function) {
    requireFunction(function);
    return found -> {
      Object made = Tree.orNull(found) == null ? function.apply(key) : null;
      return made == null ? found : made;
    };
  }

  public static <K, V extends @Nullable Object> UnaryOperator<@Nullable Object> computeIfPresent(
      K key, BiFunction<? super K, ? super @NonNull V, ? extends @Nullable V> function) {
    requireFunction(function);
    return found -> {
      V old = Tree.<V>orNull(found);
      return old == null ? found : orAbsent(function.apply(key, old));
    };
  }

  /** Returns the result of a function for which null means absent, in the form of a decision. */
  public static Object orAbsent(@Nullable Object result) {
    return result == null ? Tree.ABSENT : result;
  }

  /**
   * Throws if the function is null. Callers check first, so that a null function is rejected even
   * when it would not have been called.
   */
  public static void requireFunction(Object function) {
    requireNonNull(function, "The function must not be null");
  }
}
