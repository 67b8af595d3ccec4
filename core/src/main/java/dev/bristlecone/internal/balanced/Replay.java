package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.tree.Tree;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Finds the changes between two trees, and applies them to a third tree, the <em>current</em> one.
 * Wherever the current tree has changed too, it keeps its own change.
 *
 * <p>A key and its value are replayed separately. A key that was replaced by one that compares
 * equal is replaced in the current tree too, whatever happens to its value.
 */
public final class Replay<K, V extends @Nullable Object> {
  /** Decides the new value of a key. Every value here may be {@link Tree#ABSENT}. */
  @FunctionalInterface
  public interface ValueRule<K> {
    /** Returns the key's new value, given its change and its value in the current tree. */
    @Nullable Object decide(Delta<K> change, @Nullable Object found);
  }

  private final Joiner joiner;
  private final Tree<K, V> current;
  private final Tree<K, V> from;
  private final Tree<K, V> to;

  /** Creates a replay of balanced trees that all have the same comparator. */
  public Replay(Joiner joiner, Tree<K, V> current, Tree<K, V> from, Tree<K, V> to) {
    this.joiner = joiner;
    this.current = current;
    this.from = from;
    this.to = to;
  }

  /**
   * Replays the entries of a map. A key takes its new value if it still has its old value. A key
   * whose value has changed on both sides goes to the rule.
   */
  public Tree<K, V> entries(ValueRule<K> onConflict) {
    return byRule(
        (change, found) -> {
          if (!change.changesValue()) {
            return found;
          } else if (!Delta.match(found, change.before())) {
            return onConflict.decide(change, found);
          }
          return Tree.isPresent(change.after()) ? change.after() : afterRemoval(change, found);
        });
  }

  /** Replays the elements of a set, which are the keys. Values are ignored, and never compared. */
  public Tree<K, V> keys() {
    return byRule(
        (change, found) -> {
          if (!Tree.isPresent(change.after())) {
            return afterRemoval(change, found);
          }
          return Tree.isPresent(change.before()) ? found : Tree.orNull(found);
        });
  }

  /** Replays the keys, and has the rule decide the value of each key that may have changed. */
  public Tree<K, V> byRule(ValueRule<K> rule) {
    Tree<K, V> result = current;
    for (Delta<K> change : Diff.mismatches(from, to)) {
      result = Edits.alter(joiner, result, change.newKey(), found -> rule.decide(change, found));
      if (change.changesKey() && isInPlace(change.key())) {
        result = replaceKey(result, change.newKey());
      }
    }
    return result;
  }

  /** Returns {@code ABSENT}, unless the current tree has replaced the key that is to be removed. */
  private @Nullable Object afterRemoval(Delta<K> change, @Nullable Object found) {
    return isInPlace(change.key()) ? Tree.ABSENT : found;
  }

  /** Returns whether the current tree has this key, and not just one that compares equal to it. */
  private boolean isInPlace(K key) {
    Entry<K, V> entry = current.entryOrNull(current.indexOf(key));
    return entry != null && entry.getKey().equals(key);
  }

  private Tree<K, V> replaceKey(Tree<K, V> tree, K key) {
    return Edits.edit(joiner, Edits.remove(joiner, tree, key), key, tree.find(key));
  }
}
