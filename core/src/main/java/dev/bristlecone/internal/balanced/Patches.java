package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.diff.Diff.Delta;
import dev.bristlecone.internal.tree.Tree;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Applies the differences between two trees to a third. Values are as {@link Tree#find} gives. */
public final class Patches {
  private Patches() {}

  /** Refuses a delta that does not start from what the tree has. */
  public static <K, V extends @Nullable Object> Tree<K, V> apply(
      Joiner joiner, Tree<K, V> tree, Delta<K> delta) {
    return Edits.alter(
        joiner,
        tree,
        delta.key(),
        found -> {
          if (!match(found, delta.before())) {
            throw new IllegalStateException(
                "The change to key "
                    + delta.key()
                    + " does not fit: it expects "
                    + describe(delta.before())
                    + " but finds "
                    + describe(found));
          }
          return delta.after();
        });
  }

  /** The resolver is given their delta and our value, where we have changed that key otherwise. */
  public static <K, V extends @Nullable Object> Tree<K, V> merge(
      Joiner joiner,
      Tree<K, V> ours,
      List<Delta<K>> theirs,
      BiFunction<Delta<K>, @Nullable Object, @Nullable Object> resolver) {
    Tree<K, V> merged = ours;
    for (Delta<K> delta : theirs) {
      merged =
          Edits.alter(
              joiner,
              merged,
              delta.key(),
              found -> {
                if (match(found, delta.before())) {
                  return delta.after();
                }
                return match(found, delta.after()) ? found : resolver.apply(delta, found);
              });
    }
    return merged;
  }

  /** No user's {@code equals} is shown the marker for an absent key. */
  private static boolean match(@Nullable Object found, @Nullable Object expected) {
    return Tree.isPresent(found) == Tree.isPresent(expected) && Objects.equals(found, expected);
  }

  private static String describe(@Nullable Object found) {
    return Tree.isPresent(found) ? "the value " + found : "no entry";
  }
}
