package dev.bristlecone.internal.arguments;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.tree.Tree;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of one key. Each decision takes what {@link Tree#find} found, and gives what it is
 * to find from now. To the functions of the JDK's {@code compute} family, null means absent.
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

  private static Object orAbsent(@Nullable Object result) {
    return result == null ? Tree.ABSENT : result;
  }

  /** Fails also where the function would not have been called. */
  public static void requireFunction(Object function) {
    requireNonNull(function, "The function must not be null");
  }
}
