package dev.bristlecone.history;

import com.google.errorprone.annotations.CheckReturnValue;
import io.vavr.collection.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable record of the versions of an immutable value, with a place among them. In costs, n
 * is the number of versions kept.
 *
 * <pre>{@code
 * History<String> history = History.of("a").commit("ab").undo();   // current "a", future ["ab"]
 * }</pre>
 */
public final class History<T extends @Nullable Object> {
  /** Oldest first. Vavr's vector lets go of the elements that it drops from either end. */
  private final Vector<Version<T>> versions;

  private final int position;
  private final int limit;

  /** Held apart, so that reading it takes no search. */
  private final T current;

  /** A box, so that the vector treats null like any other value. */
  private record Version<T extends @Nullable Object>(T value) {}

  private History(Vector<Version<T>> versions, int position, int limit) {
    int forgotten = Math.max(0, position - limit);
    this.versions = versions.drop(forgotten);
    this.position = position - forgotten;
    this.limit = limit;
    this.current = versions.get(position).value();
  }

  /** A history of one version, with no limit. O(1). */
  public static <T extends @Nullable Object> History<T> of(T initial) {
    return new History<>(Vector.of(new Version<>(initial)), 0, Integer.MAX_VALUE);
  }

  /**
   * This history, keeping at most so many steps to undo, now and later. Older versions are let go,
   * for the garbage collector. O(log n).
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  @CheckReturnValue
  public History<T> withLimit(int undoSteps) {
    if (undoSteps < 0) {
      throw new IllegalArgumentException(
          "The limit on undo steps must not be negative: " + undoSteps);
    }
    return undoSteps == limit ? this : new History<>(versions, position, undoSteps);
  }

  /** The present version. O(1). */
  public T current() {
    return current;
  }

  /**
   * Moves on to a new version, and drops those that could have been redone. Committing the current
   * instance changes nothing. O(log n).
   */
  @CheckReturnValue
  @SuppressWarnings("ReferenceEquality") // An equal but distinct version is a step.
  public History<T> commit(T next) {
    return next == current
        ? this
        : new History<>(
            versions.take(position + 1).append(new Version<>(next)), position + 1, limit);
  }

  /** One step back, or this history if there is none. O(log n). */
  @CheckReturnValue
  public History<T> undo() {
    return canUndo() ? new History<>(versions, position - 1, limit) : this;
  }

  /** One step forward, or this history if there is none. O(log n). */
  @CheckReturnValue
  public History<T> redo() {
    return canRedo() ? new History<>(versions, position + 1, limit) : this;
  }

  /** Whether there is an earlier version. O(1). */
  public boolean canUndo() {
    return position > 0;
  }

  /** Whether there is an undone version. O(1). */
  public boolean canRedo() {
    return position + 1 < versions.size();
  }

  /** The versions before the current one, oldest first, as a read-only list. O(n). */
  public List<T> past() {
    return values(versions.take(position));
  }

  /** The undone versions, oldest first, so the next to be redone leads. Read-only. O(n). */
  public List<T> future() {
    return values(versions.drop(position + 1));
  }

  /** The current version, and how many steps lie either way. O(1), besides the version's own. */
  @Override
  public String toString() {
    return "History["
        + current
        + ", "
        + position
        + " to undo, "
        + (versions.size() - position - 1)
        + " to redo]";
  }

  private List<T> values(Vector<Version<T>> some) {
    return some.toJavaStream().<T>map(Version::value).toList();
  }
}
