package dev.bristlecone;

import dev.bristlecone.internal.read.Diff;
import dev.bristlecone.internal.read.Tree;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds, applies and merges lists of changes. */
final class Patches {
  private Patches() {}

  static <K, V extends @Nullable Object> List<Change<K, V>> diff(
      Tree<K, V> older, Tree<K, V> newer) {
    List<Change<K, V>> changes = new ArrayList<>();
    Diff.report(
        older,
        newer,
        new Diff.Listener<K, V>() {
          @Override
          public void added(K key, V value) {
            changes.add(new Change.Added<>(key, value));
          }

          @Override
          public void removed(K key, V value) {
            changes.add(new Change.Removed<>(key, value));
          }

          @Override
          public void updated(K key, V before, V after) {
            changes.add(new Change.Updated<>(key, before, after));
          }
        });
    return Collections.unmodifiableList(changes);
  }

  static <K, V extends @Nullable Object> OrderedMap<K, V> patch(
      OrderedMap<K, V> map, Iterable<? extends Change<K, V>> changes) {
    OrderedMap<K, V> patched = map;
    for (Change<K, V> change : changes) {
      patched =
          patched.alter(
              change.key(),
              found -> {
                if (!found.equals(before(change))) {
                  throw new IllegalStateException(
                      "The change to key "
                          + change.key()
                          + " does not fit: it expects "
                          + describe(before(change))
                          + " but finds "
                          + describe(found));
                }
                return after(change);
              });
    }
    return patched;
  }

  static <K, V extends @Nullable Object> OrderedMap<K, V> merge(
      OrderedMap<K, V> ours,
      List<Change<K, V>> theirChanges,
      Function<? super Conflict<K, V>, ? extends Option<? extends V>> resolver) {
    OrderedMap<K, V> merged = ours;
    for (Change<K, V> change : theirChanges) {
      Option<V> base = before(change);
      Option<V> theirs = after(change);
      merged =
          merged.alter(
              change.key(),
              found -> {
                if (found.equals(base)) {
                  return theirs;
                }
                return found.equals(theirs)
                    ? found
                    : resolver.apply(new Conflict<>(change.key(), base, found, theirs));
              });
    }
    return merged;
  }

  private static <K, V extends @Nullable Object> Option<V> before(Change<K, V> change) {
    return after(change.inverse());
  }

  private static <K, V extends @Nullable Object> Option<V> after(Change<K, V> change) {
    if (change instanceof Change.Added<K, V> added) {
      return Option.some(added.value());
    }
    return change instanceof Change.Updated<K, V> updated
        ? Option.some(updated.after())
        : Option.none();
  }

  private static String describe(Option<?> value) {
    return value.isDefined() ? "the value " + value.get() : "no entry";
  }
}
