package dev.bristlecone;

import static dev.bristlecone.internal.node.Identity.isSame;

import dev.bristlecone.internal.balanced.Algebra;
import dev.bristlecone.internal.balanced.Algebra.Operation;
import dev.bristlecone.internal.balanced.Appender;
import dev.bristlecone.internal.balanced.Choice;
import dev.bristlecone.internal.balanced.Slices;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Tree;
import dev.bristlecone.internal.view.MapView;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/** Makes one map of two, whose orders and balancings may differ. Ours win. */
final class Combinations {
  private Combinations() {}

  static <K, V extends @Nullable Object> OrderedMap<K, V> combine(
      OrderedMap<K, V> ours, Operation operation, OrderedMap<K, ?> other, Choice<K, V> choice) {
    Tree<K, V> theirs = joinable(ours, other);
    KeyOrder<K> order = ours.tree.admitAll(theirs);
    Algebra<K, V> algebra = new Algebra<>(ours.joiner, order, operation, choice);
    return ours.withTree(ours.tree.withRoot(algebra.combine(ours.tree.root, theirs.root), order));
  }

  /** A union or an intersection that asks the resolver about each of their keys that we have. */
  static <K, V extends @Nullable Object> OrderedMap<K, V> resolve(
      OrderedMap<K, V> ours,
      Operation operation,
      OrderedMap<K, ? extends V> other,
      Resolver<? super K, V> resolver) {
    if (ours.tree.order.agreesWith(other.tree.order)) {
      return combine(ours, operation, other, resolver::resolve);
    }
    // Several of their keys may be one key here, and the resolver must see each.
    boolean isUnion = operation == Operation.UNION;
    return other.fold(
        isUnion ? ours : ours.intersect(other),
        (result, key, theirs) -> {
          Entry<K, V> common = result.entry(key);
          if (common == null) {
            return isUnion ? result.put(key, theirs) : result;
          }
          return result.put(key, resolver.resolve(common.getKey(), common.getValue(), theirs));
        });
  }

  static <K, V extends @Nullable Object> OrderedMap<K, V> concat(
      OrderedMap<K, V> lower, OrderedMap<K, ? extends V> higher) {
    Tree<K, V> before = lower.tree;
    Tree<K, V> after = joinable(lower, higher);
    if (after.size() > 0 && lower.rank(after.entryAt(0).getKey()) < lower.size()) {
      throw new IllegalArgumentException(
          "The ranges overlap: "
              + after.entryAt(0).getKey()
              + " does not come after "
              + lower.lastKey());
    }
    return lower.withTree(
        before.withRoot(
            Slices.concat(lower.joiner, before.root, after.root), before.admitAll(after)));
  }

  /** Their tree, in our order. Callers either ignore its values or know them to be of type V. */
  @SuppressWarnings("unchecked")
  static <K, V extends @Nullable Object> Tree<K, V> inOrderOf(
      OrderedMap<K, V> ours, OrderedMap<K, ?> other) {
    Tree<K, V> theirs = (Tree<K, V>) other.tree;
    return ours.tree.order.agreesWith(theirs.order)
        ? theirs
        : ours.clear().putAll(new MapView<>(theirs)).tree;
  }

  /** Their tree, in our order and balancing. */
  private static <K, V extends @Nullable Object> Tree<K, V> joinable(
      OrderedMap<K, V> ours, OrderedMap<K, ?> other) {
    Tree<K, V> theirs = inOrderOf(ours, other);
    return !isSame(theirs, other.tree) || ours.joiner.equals(other.joiner)
        ? theirs
        : theirs.withRoot(Appender.copy(ours.joiner, theirs));
  }
}
