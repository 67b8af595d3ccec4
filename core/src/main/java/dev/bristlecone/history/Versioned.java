package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.internal.concurrent.Atom.Swap;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe, mutable reference to an immutable value, with undo, redo and listeners. Each state
 * of the value is called a <em>version</em>, and the versions are kept in a {@link History}. In the
 * costs below, n is the number of versions kept. The costs exclude the time spent in your functions
 * and listeners.
 *
 * <pre>{@code
 * var draft = Versioned.of(OrderedMap.of(1, "Dear Ann"), 100);
 * draft.update(lines -> lines.put(2, "Come to tea"));
 * System.out.println(draft.get()); // {1=Dear Ann, 2=Come to tea}
 * draft.undo();
 * System.out.println(draft.get()); // {1=Dear Ann}
 * }</pre>
 *
 * <h2>Reads and updates</h2>
 *
 * <p>A read is a single volatile load, which never waits or retries. Updates, undos and redos take
 * no lock, and are linearizable: each takes effect atomically at one moment during its call. If
 * another thread changes the history first, an update retries and calls its function again. If the
 * function throws, nothing changes.
 *
 * <p>A function must not itself update this object, because its result would then be out of date.
 * If that happens eight times in one update, the update throws {@link IllegalStateException}. The
 * updates that the function made remain in effect.
 *
 * <p>{@link #set}, {@link #update}, {@link #getAndUpdate} and a successful {@link #compareAndSet}
 * each {@linkplain History#commit commit} a version. That adds an undo step, and drops the versions
 * that could have been redone. Committing the instance that is already current does nothing.
 *
 * <p>To change several maps atomically, put them in one record, and keep the record in a {@code
 * Versioned}. Each {@code update} is then a transaction, and each {@code get} returns a consistent
 * snapshot. Keep an index in that record too, if other threads read it. A listener runs after the
 * commit, so if a listener maintained the index, a reader could see the new map with the old index.
 *
 * <h2>Listeners</h2>
 *
 * <p>{@link #subscribe(Consumer)} registers a listener for the current version, and {@link
 * #subscribeToHistory(Consumer)} registers a listener for the history. These rules apply to all
 * listeners:
 *
 * <ul>
 *   <li>A listener is called first with the current state, and then with later states in order. It
 *       is never called twice in a row with the same instance.
 *   <li>Calls to one listener never overlap, and each call happens-before the next. States that
 *       arise during a call may be skipped, but the last call always receives the latest state. So
 *       an update may return before a listener has been called for it.
 *   <li>A listener may itself make updates. To make a follow-up change part of the same undo step,
 *       {@linkplain History#amend amend} the history with {@link #updateHistory}. A follow-up that
 *       is a step of its own would be made again after each undo.
 *   <li>If a listener throws, the exception goes to the {@linkplain
 *       Thread#getUncaughtExceptionHandler uncaught exception handler} of the thread that called
 *       the listener. The update remains in effect, and every listener continues to be called, even
 *       if the handler throws too.
 *   <li>Without an executor, a listener runs on the threads that make updates. <b>A listener that
 *       is slower than the updates keeps one of those threads busy</b> for as long as the updates
 *       continue. Subscribe such a listener {@linkplain #subscribe(Consumer, Executor) with an
 *       executor}.
 * </ul>
 *
 * <h2>Equality and serialization</h2>
 *
 * <p>Two instances are equal only if they are the same object. An instance cannot be serialized,
 * because it holds listeners. Store its {@link #history}, and pass that history to {@link #from}
 * after reading it.
 *
 * @param <T> the type of a version
 */
public final class Versioned<T extends @Nullable Object> {
  /**
   * The registration of a listener, which you close to unsubscribe. {@link
   * Versioned#subscribe(Consumer)} and {@link Versioned#subscribeToHistory(Consumer)} return one.
   *
   * <pre>{@code
   * var text = Versioned.of("a");
   * var seen = new ArrayList<String>();
   * try (var subscription = text.subscribe(seen::add)) {
   *   text.set("ab");
   * }
   * text.set("abc");
   * System.out.println(seen); // [a, ab]
   * }</pre>
   */
  public interface Subscription extends AutoCloseable {
    /**
     * Unsubscribes the listener. A call that is already in progress on another thread may still
     * finish, but a call that is waiting on an executor is not made. A closed subscription keeps
     * neither the listener nor any version in memory. Closing it again does nothing.
     */
    @Override
    void close();
  }

  /** A history, and the id of the thread that made it the latest one. */
  private record Revision<T extends @Nullable Object>(History<T> history, long writer) {}

  private static final long NO_THREAD = 0;

  /** A function that updates this object only now and then can still succeed on a retry. */
  private static final int MOST_OWN_CONFLICTS = 8;

  private final AtomicReference<Revision<T>> latest;
  private final List<Subscriber<?>> subscribers = new CopyOnWriteArrayList<>();

  private Versioned(History<T> initial) {
    latest = new AtomicReference<>(new Revision<T>(initial, NO_THREAD));
  }

  /**
   * Returns a new instance with an initial version and no limit on undo steps. It keeps every
   * version in memory, so create a long-lived instance with {@link #of(Object, int)} instead. Takes
   * O(1).
   *
   * <pre>{@code
   * System.out.println(Versioned.of("a").get()); // a
   * }</pre>
   */
  public static <T extends @Nullable Object> Versioned<T> of(T initial) {
    return new Versioned<>(History.<T>of(initial));
  }

  /**
   * Returns a new instance with an initial version and a limit on undo steps. Takes O(1).
   *
   * <pre>{@code
   * var text = Versioned.of("a", 1);
   * text.set("ab");
   * text.set("abc");
   * System.out.println(text.history().past()); // [ab]
   * }</pre>
   *
   * @param undoSteps the maximum number of past versions to keep. Pass 0 if you do not need undo.
   * @throws IllegalArgumentException if the limit is negative
   */
  public static <T extends @Nullable Object> Versioned<T> of(T initial, int undoSteps) {
    return new Versioned<>(History.<T>of(initial).withLimit(undoSteps));
  }

  /**
   * Returns a new instance that starts with a history's versions, position and limit. Takes O(1).
   *
   * <pre>{@code
   * var text = Versioned.from(History.of("a").commit("ab"));
   * text.undo();
   * System.out.println(text.get()); // a
   * }</pre>
   */
  public static <T extends @Nullable Object> Versioned<T> from(History<T> history) {
    return new Versioned<>(requireNonNull(history, "The history must not be null"));
  }

  /**
   * Returns the current version. Takes O(1).
   *
   * <pre>{@code
   * System.out.println(Versioned.of("a").get()); // a
   * }</pre>
   */
  public T get() {
    return history().current();
  }

  /**
   * Returns the current history, which is an immutable snapshot that later updates do not change.
   * Takes O(1).
   *
   * <pre>{@code
   * var text = Versioned.of("a");
   * text.set("ab");
   * System.out.println(text.history()); // History[ab, 1 to undo, 0 to redo]
   * }</pre>
   */
  public History<T> history() {
    return revision().history;
  }

  /**
   * Atomically applies the function to the current version, {@linkplain History#commit commits} the
   * result, and returns that result. The function is called again if another thread changes the
   * history first, so it should have no side effects. If the function throws or returns its
   * argument, nothing changes. Takes O(log n).
   *
   * <pre>{@code
   * var text = Versioned.of("a");
   * System.out.println(text.update(current -> current + "b")); // ab
   * }</pre>
   */
  @CanIgnoreReturnValue
  public T update(UnaryOperator<T> change) {
    return updateHistory(committing(change)).current();
  }

  /**
   * Atomically applies the function to the current version, commits the result, and returns the
   * previous version. As in {@link #update}, the function may be called more than once. Takes O(log
   * n).
   *
   * <pre>{@code
   * var text = Versioned.of("a");
   * System.out.println(text.getAndUpdate(current -> current + "b") + " " + text.get()); // a ab
   * }</pre>
   */
  @CanIgnoreReturnValue
  public T getAndUpdate(UnaryOperator<T> change) {
    return swap(committing(change)).before().current();
  }

  /**
   * Makes {@code next} the current version, adds an undo step, and drops the versions that could
   * have been redone. Does nothing if {@code next} is the same instance as the current version.
   * Takes O(log n).
   *
   * <pre>{@code
   * var text = Versioned.of("a");
   * text.set("ab");
   * System.out.println(text.history().past() + " " + text.get()); // [a] ab
   * }</pre>
   */
  public void set(T next) {
    updateHistory(now -> now.commit(next));
  }

  /**
   * Atomically {@linkplain History#commit commits} {@code next} if the current version is the same
   * instance as {@code expected}. The comparison uses {@code ==}, not {@code equals}. Takes O(log
   * n).
   *
   * <pre>{@code
   * var stock = Versioned.of(OrderedMap.of("fig", 3));
   * var seen = stock.get();
   * System.out.println(stock.compareAndSet(seen, seen.put("fig", 2))); // true
   * System.out.println(stock.compareAndSet(seen, seen.put("fig", 1))); // false
   * }</pre>
   *
   * @return true if the current version was {@code expected}, or false if it was not and nothing
   *     changed
   */
  public boolean compareAndSet(T expected, T next) {
    return isSame(expected, getAndUpdate(now -> isSame(now, expected) ? next : now));
  }

  /**
   * Atomically replaces the history with the result of the function, and returns that result. Use
   * this method to {@linkplain History#amend amend} the current version, to {@linkplain
   * History#jumpTo jump} to a position, or to {@linkplain History#withLimit change the limit}. As
   * in {@link #update}, the function may be called more than once. Takes O(1), plus the time of the
   * function.
   *
   * <pre>{@code
   * var text = Versioned.from(History.of("a").commit("ab").commit("abc"));
   * text.updateHistory(history -> history.jumpTo(0));
   * System.out.println(text.get()); // a
   * }</pre>
   *
   * @throws NullPointerException if the function returns null
   */
  @CanIgnoreReturnValue
  public History<T> updateHistory(UnaryOperator<History<T>> change) {
    return swap(change).after();
  }

  /**
   * Atomically makes the previous version current. Takes O(log n).
   *
   * <pre>{@code
   * var text = Versioned.from(History.of("a").commit("ab"));
   * System.out.println(text.undo() + " " + text.get()); // true a
   * System.out.println(text.undo() + " " + text.get()); // false a
   * }</pre>
   *
   * @return true if a step was undone, or false if there was nothing to undo
   */
  @CanIgnoreReturnValue
  public boolean undo() {
    return swap(History::undo).before().canUndo();
  }

  /**
   * Atomically makes the most recently undone version current again. Takes O(log n).
   *
   * <pre>{@code
   * var text = Versioned.from(History.of("a").commit("ab").undo());
   * System.out.println(text.redo() + " " + text.get()); // true ab
   * System.out.println(text.redo() + " " + text.get()); // false ab
   * }</pre>
   *
   * @return true if a step was redone, or false if there was nothing to redo
   */
  @CanIgnoreReturnValue
  public boolean redo() {
    return swap(History::redo).before().canRedo();
  }

  /**
   * Registers a listener, and calls it with the current version before returning. The listener is
   * then called with later versions in order, including after undos and redos. Those calls run on a
   * thread that made an update, or on the subscribing thread until this method returns.
   *
   * <p>Calls never overlap. Versions may be skipped, but the last call receives the latest version.
   * A slow listener delays an updating thread, so subscribe it {@linkplain #subscribe(Consumer,
   * Executor) with an executor}. See "Listeners" in the {@linkplain Versioned class description}
   * for all the rules, including what happens if a listener throws.
   *
   * <pre>{@code
   * var text = Versioned.of("a");
   * var seen = new ArrayList<String>();
   * text.subscribe(seen::add);
   * text.set("ab");
   * text.undo();
   * System.out.println(seen); // [a, ab, a]
   * }</pre>
   *
   * @return a subscription that you can close to unsubscribe
   */
  @CanIgnoreReturnValue
  public Subscription subscribe(Consumer<? super T> listener) {
    return register(new Subscriber<T>(this::get, listener, null));
  }

  /**
   * Registers a listener that runs on an executor, so that updating threads do not wait for it. The
   * first call also runs on the executor, and may come after this method has returned. As with
   * {@link #subscribe(Consumer)}, calls never overlap, even on a thread pool. Versions may be
   * skipped, but the last call receives the latest version.
   *
   * <p>If the executor rejects a task by throwing, the exception goes to the uncaught exception
   * handler of the thread that was updating or subscribing. The update remains in effect, and the
   * next update submits a new task.
   *
   * <p><b>The executor must not discard tasks silently</b>, as a thread pool with {@code
   * DiscardPolicy} or {@code DiscardOldestPolicy} does. A listener has at most one task waiting, so
   * if that task is discarded, the listener is never called again. With {@code CallerRunsPolicy},
   * an updating thread runs the listener itself when the pool is full.
   *
   * <pre>{@code
   * var text = Versioned.of("a");
   * var uiTasks = new ArrayDeque<Runnable>();
   * var shown = new ArrayList<String>();
   * text.subscribe(shown::add, uiTasks::add);
   * text.set("ab");
   * uiTasks.remove().run();
   * System.out.println(shown); // [ab]
   * }</pre>
   *
   * @return a subscription that you can close to unsubscribe
   */
  @CanIgnoreReturnValue
  public Subscription subscribe(Consumer<? super T> listener, Executor executor) {
    return register(new Subscriber<T>(this::get, listener, requireExecutor(executor)));
  }

  /**
   * Registers a listener that receives the history, and calls it with the current history before
   * returning. The listener is called again whenever the history changes, even if the current
   * version does not. Use this method to enable and disable Undo and Redo buttons. In other
   * respects the rules of {@link #subscribe(Consumer)} apply.
   *
   * <pre>{@code
   * var text = Versioned.of("a");
   * var canUndo = new ArrayList<Boolean>();
   * text.subscribeToHistory(history -> canUndo.add(history.canUndo()));
   * text.set("ab");
   * text.updateHistory(history -> History.of(history.current()));
   * System.out.println(canUndo); // [false, true, false]
   * }</pre>
   *
   * @return a subscription that you can close to unsubscribe
   */
  @CanIgnoreReturnValue
  public Subscription subscribeToHistory(Consumer<? super History<T>> listener) {
    return register(new Subscriber<History<T>>(this::history, listener, null));
  }

  /**
   * Registers a listener that receives the history and runs on an executor. The listener is called
   * whenever the history changes, even if the current version does not. In other respects the rules
   * of {@link #subscribe(Consumer, Executor)} apply, so the executor must not discard tasks
   * silently.
   *
   * <pre>{@code
   * var text = Versioned.of("a");
   * var uiTasks = new ArrayDeque<Runnable>();
   * var sizes = new ArrayList<Integer>();
   * text.subscribeToHistory(history -> sizes.add(history.size()), uiTasks::add);
   * text.set("ab");
   * uiTasks.remove().run();
   * System.out.println(sizes); // [2]
   * }</pre>
   *
   * @return a subscription that you can close to unsubscribe
   */
  @CanIgnoreReturnValue
  public Subscription subscribeToHistory(Consumer<? super History<T>> listener, Executor executor) {
    return register(new Subscriber<History<T>>(this::history, listener, requireExecutor(executor)));
  }

  /**
   * Returns a description of the current history. Takes O(1), plus the cost of the current
   * version's {@code toString}.
   */
  @Override
  public String toString() {
    return "Versioned[" + history() + "]";
  }

  private Subscription register(Subscriber<?> subscriber) {
    subscribers.add(subscriber);
    subscriber.start();
    return closingOnce(
        () -> {
          subscriber.close();
          subscribers.remove(subscriber);
        });
  }

  private static Executor requireExecutor(Executor executor) {
    return requireNonNull(executor, "The executor must not be null");
  }

  /**
   * Returns a subscription that runs the action when closed, and then drops its reference to the
   * action, so that a closed subscription keeps nothing in memory.
   */
  private static Subscription closingOnce(Runnable action) {
    AtomicReference<@Nullable Runnable> pending = new AtomicReference<>(action);
    return () -> {
      Runnable close = pending.get();
      if (close != null) {
        // Cleared only after the action has run, so that a concurrent close cannot return while the
        // listener is still registered.
        close.run();
        pending.set(null);
      }
    };
  }

  private UnaryOperator<History<T>> committing(UnaryOperator<T> change) {
    return now -> now.commit(change.apply(now.current()));
  }

  private Revision<T> revision() {
    return requireNonNull(latest.get());
  }

  /** Replaces the history by compare-and-set, and then signals the listeners. */
  private Swap<History<T>> swap(UnaryOperator<History<T>> change) {
    long thisThread = Thread.currentThread().getId();
    for (int ownConflicts = 0; ownConflicts < MOST_OWN_CONFLICTS; ) {
      Revision<T> seen = revision();
      History<T> next =
          requireNonNull(
              change.apply(seen.history), "The function must return a history, not null");
      if (latest.compareAndSet(
          seen, isSame(next, seen.history) ? seen : new Revision<T>(next, thisThread))) {
        subscribers.forEach(Subscriber::signal);
        return new Swap<>(seen.history, next);
      }
      // This thread has run nothing but the function since it read the history.
      ownConflicts += revision().writer == thisThread ? 1 : 0;
    }
    throw new IllegalStateException(
        "The function writes to the Versioned that it is updating, so its result is always out of"
            + " date");
  }

  /** Throws, because Jackson 3 would otherwise silently write an object with no properties. */
  @JsonValue
  private Object toJson() {
    throw new UnsupportedOperationException(
        "A Versioned cannot be stored. Store its history(), and carry on with Versioned.from.");
  }
}
