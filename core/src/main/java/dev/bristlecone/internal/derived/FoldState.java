package dev.bristlecone.internal.derived;

import dev.bristlecone.Folder;
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of a result that has one function to add an entry and another to remove it. */
public record FoldState<K, V extends @Nullable Object, R extends @Nullable Object>(
    R result, Folder<R, ? super K, ? super V> add, Folder<R, ? super K, ? super V> remove)
    implements DerivedState<K, V, R> {
  @Override
  public DerivedState<K, V, R> after(List<Delta<K>> changes) {
    // Apply all removals first. Otherwise removing one key's old entry could undo what another
    // key's new entry has just added to the result.
    R next = result;
    for (Delta<K> change : changes) {
      next = step(remove, next, change.key(), change.before());
    }
    for (Delta<K> change : changes) {
      next = step(add, next, change.key(), change.after());
    }
    return new FoldState<K, V, R>(next, add, remove);
  }

  private R step(Folder<R, ? super K, ? super V> folder, R soFar, K key, @Nullable Object found) {
    return Tree.isPresent(found) ? folder.apply(soFar, key, Tree.<V>asValue(found)) : soFar;
  }
}
