package dev.bristlecone.internal.arguments;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.Change;
import dev.bristlecone.Conflict;
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.tree.Tree;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the internal form of a change, in which {@link Tree#ABSENT} marks an absent key,
 * and the public types {@link Change}, {@link Conflict} and {@link Option}.
 */
public final class Changes {
  private Changes() {}

  public static <K, V extends @Nullable Object> Change<K, V> toChange(Delta<K> delta) {
    if (!Tree.isPresent(delta.before())) {
      return new Change.Added<K, V>(delta.key(), Tree.<V>asValue(delta.after()));
    }
    V before = Tree.<V>asValue(delta.before());
    return Tree.isPresent(delta.after())
        ? new Change.Updated<K, V>(delta.key(), before, Tree.<V>asValue(delta.after()))
        : new Change.Removed<K, V>(delta.key(), before);
  }

  /** Returns the changes between the keys of two trees, as changes to the elements of a set. */
  public static <E, V extends @Nullable Object> List<Change<E, E>> ofElements(
      Tree<E, V> older, Tree<E, V> newer) {
    List<Change<E, E>> changes = new ArrayList<>();
    for (Delta<E> delta : Diff.mismatches(older, newer)) {
      E element = delta.key();
      if (!Tree.isPresent(delta.before())) {
        changes.add(new Change.Added<>(element, element));
      } else if (!Tree.isPresent(delta.after())) {
        changes.add(new Change.Removed<>(element, element));
      } else if (delta.changesKey()) {
        changes.add(new Change.Updated<>(element, element, delta.newKey()));
      }
    }
    return Collections.unmodifiableList(changes);
  }

  public static <K> Delta<K> toDelta(Change<K, ?> change) {
    return new Delta<>(change.key(), after(change.inverse()), after(change));
  }

  public static <K, V extends @Nullable Object> Conflict<K, V> toConflict(
      Delta<K> theirs, @Nullable Object ours) {
    return new Conflict<K, V>(
        theirs.key(),
        Changes.<V>toOption(theirs.before()),
        Changes.<V>toOption(ours),
        Changes.<V>toOption(theirs.after()));
  }

  public static <V extends @Nullable Object> Option<V> toOption(@Nullable Object found) {
    return Tree.isPresent(found) ? Option.some(Tree.<V>asValue(found)) : Option.none();
  }

  /**
   * Returns the value in the option that a user's function returned, or {@link Tree#ABSENT} if the
   * option is empty. This is the inverse of {@link #toOption}.
   */
  public static @Nullable Object fromOption(Option<?> result) {
    requireNonNull(result, "The function must return an Option, not null");
    return result.isDefined() ? result.get() : Tree.ABSENT;
  }

  private static @Nullable Object after(Change<?, ?> change) {
    if (change instanceof Change.Added<?, ?> added) {
      return added.value();
    }
    return change instanceof Change.Updated<?, ?> updated ? updated.after() : Tree.ABSENT;
  }
}
