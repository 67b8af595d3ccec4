package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.arguments.Decisions;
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
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable undo and redo history of an immutable value. Each state of the value is called a
 * <em>version</em>. A history holds the current version, the past versions that {@link #undo}
 * returns to, and the future versions that {@link #redo} returns to. Committing, undoing and
 * redoing each return a new history, and leave the original unchanged. In the costs below, n is the
 * number of versions kept.
 *
 * <pre>{@code
 * var history = History.of(OrderedMap.of(1, "Dear Ann")).withLimit(100);
 * history = history.update(lines -> lines.put(2, "Come to tea"));
 * System.out.println(history.undo().current()); // {1=Dear Ann}
 * System.out.println(history.undo().redo().current()); // {1=Dear Ann, 2=Come to tea}
 * }</pre>
 *
 * <p>A history keeps every past version unless you call {@link #withLimit}. Versions are kept by
 * reference and never copied, so they must not be mutated. A version may be null.
 *
 * <p>Any thread may read a history without a lock. To let several threads update one history, or to
 * have listeners called when it changes, use {@link Versioned}. If some changes must survive an
 * undo, or if steps need labels, use {@link UndoStack}.
 *
 * <p>Two histories are equal if their versions, position and limit are equal. A history is
 * serializable if its versions are. If the versions are this library's maps, sets or grids, Java
 * serialization stores the changes between them, and they share memory again after they are
 * deserialized. For JSON and other serializers, see {@code docs/stored-data.md}.
 *
 * @param <T> the type of a version
 */
@SuppressWarnings("serial") // Java serialization stores a SerialHistory in place of the fields.
@ReadAsForm
public final class History<T extends @Nullable Object> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /**
   * A jump over more than {@code size() / FAR_JUMP_DIVISOR} versions rebuilds both stacks, which is
   * then cheaper than moving one step at a time.
   */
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

  /**
   * Returns a history with one version and no limit on undo steps. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(History.of("a")); // History[a, 0 to undo, 0 to redo]
   * }</pre>
   */
  public static <T extends @Nullable Object> History<T> of(T initial) {
    return new History<>(new Versions<T>(), initial, new Versions<T>(), Integer.MAX_VALUE);
  }

  /**
   * Returns a history with the given versions and no limit on undo steps. Use this method to
   * rebuild a history from its stored parts, and then call {@link #withLimit} if it had a limit.
   * Takes O(n).
   *
   * <pre>{@code
   * var history = History.restore(List.of("a", "ab"), "abc", List.of("abcd"));
   * System.out.println(history.undo().current() + " " + history.redo().current()); // ab abcd
   * }</pre>
   *
   * @param past the versions before the current version, oldest first, as {@link #past} returns
   *     them
   * @param future the versions after the current version, oldest first, as {@link #future} returns
   *     them
   */
  public static <T extends @Nullable Object> History<T> restore(
      List<? extends T> past, T current, List<? extends T> future) {
    return new History<>(
        Versions.<T>of(past), current, Versions.<T>ofTopFirst(future), Integer.MAX_VALUE);
  }

  /**
   * Returns a history that keeps at most {@code undoSteps} past versions. The limit applies at
   * once, and after every later commit and redo. The oldest versions are dropped, so that they can
   * be garbage collected. Versions that can be redone do not count towards the limit. Takes O(log
   * n) for each dropped version.
   *
   * <pre>{@code
   * var history = History.of("a").withLimit(2).commit("ab").commit("abc").commit("abcd");
   * System.out.println(history.past()); // [ab, abc]
   * }</pre>
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  @CheckReturnValue
  public History<T> withLimit(int undoSteps) {
    Versions.requireValidLimit(undoSteps);
    return undoSteps == limit ? this : new History<>(past, current, future, undoSteps);
  }

  /**
   * Returns the maximum number of undo steps that are kept, or {@link Integer#MAX_VALUE} if there
   * is no limit. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(History.of("a").withLimit(50).limit()); // 50
   * }</pre>
   */
  public int limit() {
    return limit;
  }

  /**
   * Returns the position of the current version, where 0 is the oldest version that is kept. This
   * is also the number of steps that can be undone. Takes O(1).
   *
   * <p>Once a history has reached its {@linkplain #limit limit}, a commit does not change the
   * position. So to find out whether a document has unsaved changes, compare the current version
   * with the saved version, and do not compare positions.
   *
   * <pre>{@code
   * var history = History.of("a").commit("ab").commit("abc");
   * System.out.println(history.position() + " " + history.undo().position()); // 2 1
   * }</pre>
   */
  public int position() {
    return past.size;
  }

  /**
   * Returns the number of versions kept: past, current and future. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(History.of("a").commit("ab").commit("abc").undo().size()); // 3
   * }</pre>
   */
  public int size() {
    return past.size + 1 + future.size;
  }

  /**
   * Returns the version at a position, where 0 is the oldest version that is kept. Takes O(log n).
   *
   * <pre>{@code
   * var history = History.of("a").commit("ab").commit("abc").undo();
   * System.out.println(history.versionAt(0) + " " + history.versionAt(2)); // a abc
   * }</pre>
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= position < size()}
   */
  public T versionAt(int position) {
    int ahead = stepsTo(position);
    return ahead == 0 ? current : ahead < 0 ? past.get(-ahead - 1) : future.get(ahead - 1);
  }

  /**
   * Returns the current version. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(History.of("a").commit("ab").current()); // ab
   * }</pre>
   */
  public T current() {
    return current;
  }

  /**
   * Returns a history in which {@code next} is current and the previous version is one undo away.
   * The versions that could have been redone are dropped. If {@code next} is the same instance as
   * the current version, returns this history. Takes O(log n).
   *
   * <pre>{@code
   * var history = History.of("a").commit("ab").undo().commit("ax");
   * System.out.println(history.past() + " " + history.current()); // [a] ax
   * System.out.println(history.canRedo()); // false
   * }</pre>
   */
  @CheckReturnValue
  public History<T> commit(T next) {
    return isSame(next, current)
        ? this
        : new History<>(past.push(current), next, new Versions<T>(), limit);
  }

  /**
   * Applies the function to the current version, and returns a history in which the function's
   * result is {@linkplain #commit committed}. If the function returns its argument, returns this
   * history. Takes O(log n), plus the time of the function.
   *
   * <pre>{@code
   * var history = History.of("a").update(text -> text + "b");
   * System.out.println(history.past() + " " + history.current()); // [a] ab
   * }</pre>
   */
  @CheckReturnValue
  public History<T> update(UnaryOperator<T> change) {
    return commit(change.apply(current));
  }

  /**
   * Returns a history in which {@code next} is {@linkplain #commit committed}, unless {@code next}
   * equals the current version. In that case returns this history, so no step is added and the
   * versions that can be redone are kept. This method compares with {@code equals}, whereas {@code
   * commit} compares by identity. Takes O(log n), plus the cost of {@code equals}.
   *
   * <pre>{@code
   * var history = History.of(List.of(1, 2));
   * System.out.println(history.commitIfChanged(List.of(1, 2)).canUndo()); // false
   * System.out.println(history.commit(List.of(1, 2)).canUndo()); // true
   * }</pre>
   */
  @CheckReturnValue
  public History<T> commitIfChanged(T next) {
    return Objects.equals(next, current) ? this : commit(next);
  }

  /**
   * Returns a history in which the current version is replaced without adding an undo step. One
   * undo then reverts both the last commit and this replacement, so you can join several keystrokes
   * into one step. If there is no step to undo, the replacement cannot be undone. The versions that
   * could have been redone are dropped; to keep them, use {@link #replaceCurrent}. Takes O(1).
   *
   * <pre>{@code
   * var history = History.of("Dear").commit("Dear A").amend("Dear An").amend("Dear Ann");
   * System.out.println(history.undo().current()); // Dear
   * }</pre>
   */
  @CheckReturnValue
  public History<T> amend(T replacement) {
    return isSame(replacement, current) && !canRedo()
        ? this
        : new History<>(past, replacement, new Versions<T>(), limit);
  }

  /**
   * Returns a history in which the current version is replaced, without adding an undo step and
   * without dropping the versions that can be redone. Use it for a change that is not an edit, such
   * as a new selection. The other versions stay as they are, so the change is visible only while
   * this version is current. To keep it visible through undo and redo, use {@link UndoStack}. Takes
   * O(1).
   *
   * <pre>{@code
   * var history = History.of("a").commit("ab").undo().replaceCurrent("A");
   * System.out.println(history.redo().past()); // [A]
   * }</pre>
   */
  @CheckReturnValue
  public History<T> replaceCurrent(T replacement) {
    return isSame(replacement, current) ? this : new History<>(past, replacement, future, limit);
  }

  /**
   * Returns a history of the function's results, with the same position and limit. The function is
   * called once for each version, oldest first. Takes O(n).
   *
   * <pre>{@code
   * var lengths = History.of("a").commit("abc").undo().mapVersions(String::length);
   * System.out.println(lengths.current() + " " + lengths.future()); // 1 [3]
   * }</pre>
   */
  @CheckReturnValue
  public <U extends @Nullable Object> History<U> mapVersions(
      Function<? super T, ? extends U> mapper) {
    Decisions.requireFunction(mapper);
    List<U> mapped = new ArrayList<>(size());
    for (T version : allVersions()) {
      mapped.add(mapper.apply(version));
    }
    return History.<U>at(position(), mapped, limit);
  }

  /**
   * Returns the history that results from undoing or redoing until the version at this position is
   * current. As with {@link #redo}, past versions beyond the {@linkplain #limit limit} are dropped.
   * Takes O(d log n) for a distance of d steps, and never more than O(n).
   *
   * <pre>{@code
   * var history = History.of("a").commit("ab").commit("abc").jumpTo(0);
   * System.out.println(history.current() + " " + history.future()); // a [ab, abc]
   * }</pre>
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= position < size()}
   */
  @CheckReturnValue
  public History<T> jumpTo(int position) {
    int ahead = stepsTo(position);
    if (Math.abs(ahead) > size() / FAR_JUMP_DIVISOR) {
      return History.<T>at(position, allVersions(), limit);
    }
    History<T> moved = this;
    for (int step = Math.abs(ahead); step > 0; step--) {
      moved = ahead < 0 ? moved.undo() : moved.redo();
    }
    return moved;
  }

  /**
   * Returns a history in which the previous version is current, or this history if there is nothing
   * to undo. Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(History.of("a").commit("ab").undo().current()); // a
   * }</pre>
   */
  @CheckReturnValue
  public History<T> undo() {
    return canUndo() ? new History<>(past.pop(), past.top(), future.push(current), limit) : this;
  }

  /**
   * Returns a history in which the next version is current, or this history if there is nothing to
   * redo. If the past then exceeds the {@linkplain #limit limit}, its oldest version is dropped.
   * Takes O(log n).
   *
   * <pre>{@code
   * System.out.println(History.of("a").commit("ab").undo().redo().current()); // ab
   * }</pre>
   */
  @CheckReturnValue
  public History<T> redo() {
    return canRedo() ? new History<>(past.push(current), future.top(), future.pop(), limit) : this;
  }

  /**
   * Returns whether there is a step to undo. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(History.of("a").commit("ab").canUndo()); // true
   * }</pre>
   */
  public boolean canUndo() {
    return past.size > 0;
  }

  /**
   * Returns whether there is a step to redo. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(History.of("a").commit("ab").undo().canRedo()); // true
   * }</pre>
   */
  public boolean canRedo() {
    return future.size > 0;
  }

  /**
   * Returns the versions before the current one, oldest first, as a read-only list. Takes O(n).
   *
   * <pre>{@code
   * System.out.println(History.of("a").commit("ab").commit("abc").past()); // [a, ab]
   * }</pre>
   */
  public List<T> past() {
    return Collections.unmodifiableList(past.bottomFirst());
  }

  /**
   * Returns the undone versions as a read-only list, oldest first. The first element is the version
   * that {@link #redo} would make current. Takes O(n).
   *
   * <pre>{@code
   * var history = History.of("a").commit("ab").commit("abc");
   * System.out.println(history.undo().undo().future()); // [ab, abc]
   * }</pre>
   */
  public List<T> future() {
    return Collections.unmodifiableList(future.topFirst());
  }

  /**
   * Returns {@link #past}, for serializers that call getters. Takes O(n).
   *
   * <pre>{@code
   * System.out.println(History.of("a").commit("ab").getPast()); // [a]
   * }</pre>
   *
   * @param <Unused> stops Kotlin from treating this method as a property, which would hide the
   *     extension property in {@code OrderedMaps.kt} and change its type
   */
  @SuppressWarnings("UnusedTypeParameter")
  public <Unused> List<T> getPast() {
    return past();
  }

  /**
   * Returns {@link #current}, for serializers that call getters. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(History.of("a").commit("ab").getCurrent()); // ab
   * }</pre>
   *
   * @param <Unused> stops Kotlin from treating this method as a property, which would hide the
   *     extension property in {@code OrderedMaps.kt} and change its type
   */
  @SuppressWarnings("UnusedTypeParameter")
  public <Unused> T getCurrent() {
    return current;
  }

  /**
   * Returns {@link #future}, for serializers that call getters. Takes O(n).
   *
   * <pre>{@code
   * System.out.println(History.of("a").commit("ab").undo().getFuture()); // [ab]
   * }</pre>
   *
   * @param <Unused> stops Kotlin from treating this method as a property, which would hide the
   *     extension property in {@code OrderedMaps.kt} and change its type
   */
  @SuppressWarnings("UnusedTypeParameter")
  public <Unused> List<T> getFuture() {
    return future();
  }

  /**
   * Returns whether the other object is a history with equal versions, the same position and the
   * same limit. Takes O(n), plus the cost of comparing the versions.
   */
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

  /**
   * Returns a hash code of the current version, position, size and limit. Takes O(1), plus the cost
   * of the current version's {@code hashCode}.
   */
  @Override
  public int hashCode() {
    return Objects.hash(current, past.size, future.size, limit);
  }

  /**
   * Returns the current version and the numbers of steps, as in {@code History[a, 0 to undo, 1 to
   * redo]}. Takes O(1), plus the cost of the current version's {@code toString}.
   */
  @Override
  public String toString() {
    return "History[" + current + ", " + past.size + " to undo, " + future.size + " to redo]";
  }

  /** Returns all versions, oldest first. */
  List<T> allVersions() {
    List<T> all = past.bottomFirst();
    all.add(current);
    all.addAll(future.topFirst());
    return all;
  }

  /**
   * Returns a history of the versions, which are oldest first. The position selects the current
   * version.
   */
  static <T extends @Nullable Object> History<T> at(int position, List<T> versions, int limit) {
    return History.<T>restore(
            versions.subList(Math.max(0, position - limit), position),
            versions.get(position),
            versions.subList(position + 1, versions.size()))
        .withLimit(limit);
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
