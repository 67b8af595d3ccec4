package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.tree.Tree;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Applies the differences between two trees to a third tree. A {@link Delta} is the difference at
 * one key. Every value here may be {@link Tree#ABSENT}, which means that the key has no entry.
 */
public final class Patches {
  private Patches() {}

  /**
   * Returns the tree with the delta applied. Throws if the key's current value does not equal the
   * delta's old value.
   *
   * @param stale creates the exception from the key and a message
   */
  public static <K, V extends @Nullable Object> Tree<K, V> apply(
      Joiner joiner,
      Tree<K, V> tree,
      Delta<K> delta,
      BiFunction<K, String, RuntimeException> stale) {
    return Edits.alter(
        joiner,
        tree,
        delta.key(),
        found -> {
          if (!Delta.match(found, delta.before())) {
            throw stale.apply(
                delta.key(),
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

  /**
   * Returns our tree with their deltas applied, as in a three-way merge. If our value for a key
   * equals neither the delta's old value nor its new value, calls the resolver with the delta and
   * our value, and uses the result.
   */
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
                if (Delta.match(found, delta.before())) {
                  return delta.after();
                }
                return Delta.match(found, delta.after()) ? found : resolver.apply(delta, found);
              });
    }
    return merged;
  }

  private static String describe(@Nullable Object found) {
    return Tree.isPresent(found) ? "the value " + found : "no entry";
  }
}
