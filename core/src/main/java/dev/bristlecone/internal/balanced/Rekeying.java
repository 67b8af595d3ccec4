package dev.bristlecone.internal.balanced;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.InOrder;
import dev.bristlecone.internal.tree.Tree;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Builds a balanced tree from another tree's entries, with different keys or a different order. If
 * several entries end up with equal keys, the value of the last one is kept, unless a method says
 * otherwise.
 */
public final class Rekeying {
  private Rekeying() {}

  public static <K, J, V extends @Nullable Object> Tree<J, V> mapKeys(
      Joiner joiner,
      KeyOrder<J> order,
      Tree<K, V> source,
      Function<? super K, ? extends J> mapper) {
    Batch<J, V> batch = new Batch<>(joiner, Tree.<J, V>empty(order));
    InOrder.forEach(source.root, (key, value) -> batch.put(mapper.apply(key), value));
    return batch.build();
  }

  /**
   * Like the other {@code mapKeys}, but stores each value through the {@linkplain Edits#alter
   * decision} that {@code decisionFor} returns for it, which can merge it with an earlier value.
   */
  public static <K, J, V extends @Nullable Object> Tree<J, V> mapKeys(
      Joiner joiner,
      KeyOrder<J> order,
      Tree<K, V> source,
      Function<? super K, ? extends J> mapper,
      Function<V, UnaryOperator<@Nullable Object>> decisionFor) {
    Batch<J, V> batch = new Batch<>(joiner, Tree.<J, V>empty(order));
    InOrder.forEach(
        source.root, (key, value) -> batch.alter(mapper.apply(key), decisionFor.apply(value)));
    return batch.build();
  }

  public static <K, V extends @Nullable Object> Tree<@NonNull V, K> invert(
      Joiner joiner, KeyOrder<@NonNull V> order, Tree<K, V> source) {
    Batch<@NonNull V, K> batch = new Batch<>(joiner, Tree.<@NonNull V, K>empty(order));
    InOrder.forEach(
        source.root,
        (key, value) ->
            batch.put(
                requireNonNull(
                    value, () -> "A key must not be null, as the value of " + key + " is"),
                key));
    return batch.build();
  }

  /** Returns a copy of a tree of any kind, in the given order and balanced by the joiner. */
  public static <K, V extends @Nullable Object> Tree<K, V> copy(
      Joiner joiner, KeyOrder<K> order, Tree<K, V> source) {
    return order.agreesWith(source.order)
        ? new Tree<>(Appender.copy(joiner, source), order.abbreviatedAs(source.order))
        : Rekeying.<K, K, V>mapKeys(joiner, order, source, key -> key);
  }

  /** Returns the source itself if it has the order's comparator, and otherwise a {@link #copy}. */
  public static <K, V extends @Nullable Object> Tree<K, V> inOrder(
      Joiner joiner, KeyOrder<K> order, Tree<K, V> source) {
    return order.agreesWith(source.order) ? source : copy(joiner, order, source);
  }
}
