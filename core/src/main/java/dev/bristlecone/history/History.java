package dev.bristlecone.history;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.json.BoundToProperty;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.HistoryJson;
import dev.bristlecone.internal.json.ReadAsForm;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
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
@SuppressWarnings("serial") // Java serialization stores a SerialHistory in place of the fields.
@ReadAsForm
public final class History<T extends @Nullable Object> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** A jump over more than this share of the versions lays them out anew, which is then cheaper. */
  private static final int FAR_JUMP_DIVISOR = 16;

  // Never add, rename or remove a field, here or in Versions. Serializers such as Gson and Kryo
  // store a history by its fields, and what they have stored must stay readable.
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
   * O(n).
   */
  public static <T extends @Nullable Object> History<T> restore(
      List<? extends T> past, T current, List<? extends T> future) {
    return new History<>(
        Versions.<T>of(past), current, Versions.<T>ofTopFirst(future), Integer.MAX_VALUE);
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

  /** The place of the current version, which is the number of steps to undo. O(1). */
  public int position() {
    return past.size;
  }

  /** The number of versions kept: past, current and future. O(1). */
  public int size() {
    return past.size + 1 + future.size;
  }

  /**
   * The version at a position, where 0 is the oldest that is kept. O(log n).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= position < size()}
   */
  public T versionAt(int position) {
    int ahead = stepsTo(position);
    return ahead == 0 ? current : ahead < 0 ? past.get(-ahead - 1) : future.get(ahead - 1);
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

  /** {@linkplain #commit Commits} what the function makes of the current version. O(log n). */
  @CheckReturnValue
  public History<T> update(UnaryOperator<T> change) {
    return commit(change.apply(current));
  }

  /**
   * As {@link #commit}, but a version that {@code equals} the current one changes nothing, and so
   * keeps those that can be redone. O(log n), besides the comparison.
   */
  @CheckReturnValue
  public History<T> commitIfChanged(T next) {
    return Objects.equals(next, current) ? this : commit(next);
  }

  /**
   * Replaces the current version with no new step, and drops those that could have been redone. One
   * undo then takes back both the last commit and this. O(1).
   */
  @CheckReturnValue
  @SuppressWarnings("ReferenceEquality")
  public History<T> amend(T replacement) {
    return replacement == current && !canRedo()
        ? this
        : new History<>(past, replacement, new Versions<T>(), limit);
  }

  /**
   * Undoes or redoes until the version at this position is current. The limit holds as it does for
   * {@link #redo}. O(d log n) for a distance of d steps, and never more than O(n).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= position < size()}
   */
  @CheckReturnValue
  public History<T> jumpTo(int position) {
    int ahead = stepsTo(position);
    if (Math.abs(ahead) > size() / FAR_JUMP_DIVISOR) {
      List<T> all = new ArrayList<>(past());
      all.add(current);
      all.addAll(future());
      List<T> kept = all.subList(Math.max(0, position - limit), position);
      return History.<T>restore(kept, all.get(position), all.subList(position + 1, size()))
          .withLimit(limit);
    }
    History<T> moved = this;
    for (int step = Math.abs(ahead); step > 0; step--) {
      moved = ahead < 0 ? moved.undo() : moved.redo();
    }
    return moved;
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

  /** The versions before the current one, oldest first, as a read-only list. O(n). */
  public List<T> past() {
    List<T> versions = past.topFirst();
    Collections.reverse(versions);
    return Collections.unmodifiableList(versions);
  }

  /** The undone versions, oldest first, so the next to be redone leads. Read-only. O(n). */
  public List<T> future() {
    return Collections.unmodifiableList(future.topFirst());
  }

  /** By versions, position and limit. O(n), besides the comparisons. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof History<?> that
            && limit == that.limit
            && past.size == that.past.size
            && future.size == that.future.size
            && Objects.equals(current, that.current)
            && past.topFirst().equals(that.past.topFirst())
            && future.topFirst().equals(that.future.topFirst()));
  }

  /** Of the current version, position, size and limit. O(1), besides that version's own. */
  @Override
  public int hashCode() {
    return Objects.hash(current, past.size, future.size, limit);
  }

  /** The current version, and how many steps lie either way. O(1), besides the version's own. */
  @Override
  public String toString() {
    return "History[" + current + ", " + past.size + " to undo, " + future.size + " to redo]";
  }

  private int stepsTo(int position) {
    if (position < 0 || position >= size()) {
      throw new IndexOutOfBoundsException(
          "There is no version at " + position + ": positions run from 0 to " + (size() - 1));
    }
    return position - past.size;
  }

  @JsonValue
  @BoundToProperty
  private HistoryJson<T> toJson() {
    return HistoryJson.<T>of(this);
  }

  @FromJson
  private static <T extends @Nullable Object> History<T> fromJson(
      HistoryJson.ParsedHistory<T> json) {
    return json.toHistory();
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
