package dev.bristlecone.history;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.json.HistoryJson;
import dev.bristlecone.internal.json.ReadAsForm;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable record of the versions of an immutable value, with a place among them. In costs, n
 * is the number of versions kept.
 *
 * <pre>{@code
 * History<String> history = History.of("a").commit("ab").undo();   // current "a", future ["ab"]
 * }</pre>
 *
 * <p>It is serializable if its versions are. Maps, sets and grids in them are stored as their
 * changes, and share memory again once read.
 */
@SuppressWarnings("serial") // It is stored through its form, and never by its fields.
@ReadAsForm
public final class History<T extends @Nullable Object> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Versions<T> past;
  private final T current;
  private final Versions<T> future;
  private final int limit;

  private History(Versions<T> past, T current, Versions<T> future, int limit) {
    this.past = past.keepTop(limit);
    this.current = current;
    this.future = future;
    this.limit = limit;
  }

  /** A history of one version, with no limit. O(1). */
  public static <T extends @Nullable Object> History<T> of(T initial) {
    return new History<>(new Versions<T>(), initial, new Versions<T>(), Integer.MAX_VALUE);
  }

  /**
   * The history that {@link #past}, {@link #current} and {@link #future} describe, with no limit.
   * O(n log n).
   */
  public static <T extends @Nullable Object> History<T> restore(
      List<? extends T> past, T current, List<? extends T> future) {
    List<T> lastFirst = new ArrayList<>(future);
    Collections.reverse(lastFirst);
    return new History<>(
        Versions.<T>of(past), current, Versions.<T>of(lastFirst), Integer.MAX_VALUE);
  }

  /**
   * This history, keeping at most so many steps to undo, now and later. Older versions are let go,
   * for the garbage collector. O(log n) for each that goes.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  @CheckReturnValue
  public History<T> withLimit(int undoSteps) {
    if (undoSteps < 0) {
      throw new IllegalArgumentException(
          "The limit on undo steps must not be negative: " + undoSteps);
    }
    return undoSteps == limit ? this : new History<>(past, current, future, undoSteps);
  }

  /** The most steps that are kept to undo; {@link Integer#MAX_VALUE} if there is no limit. O(1). */
  public int limit() {
    return limit;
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
        : new History<>(past.push(current), next, new Versions<T>(), limit);
  }

  /** One step back, or this history if there is none. O(log n). */
  @CheckReturnValue
  public History<T> undo() {
    return canUndo() ? new History<>(past.pop(), past.top(), future.push(current), limit) : this;
  }

  /** One step forward, or this history if there is none. O(log n). */
  @CheckReturnValue
  public History<T> redo() {
    return canRedo() ? new History<>(past.push(current), future.top(), future.pop(), limit) : this;
  }

  /** Whether there is an earlier version. O(1). */
  public boolean canUndo() {
    return past.size > 0;
  }

  /** Whether there is an undone version. O(1). */
  public boolean canRedo() {
    return future.size > 0;
  }

  /** The versions before the current one, oldest first, as a read-only list. O(n log n). */
  public List<T> past() {
    List<T> versions = past.topFirst();
    Collections.reverse(versions);
    return Collections.unmodifiableList(versions);
  }

  /** The undone versions, oldest first, so the next to be redone leads. Read-only. O(n log n). */
  public List<T> future() {
    return Collections.unmodifiableList(future.topFirst());
  }

  /** The current version, and how many steps lie either way. O(1), besides the version's own. */
  @Override
  public String toString() {
    return "History[" + current + ", " + past.size + " to undo, " + future.size + " to redo]";
  }

  @JsonValue
  private HistoryJson<T> toJson() {
    return HistoryJson.<T>of(this);
  }

  @Serial
  private Object writeReplace() {
    return new SerialHistory(this);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("A history must be stored through its serial form");
  }
}
