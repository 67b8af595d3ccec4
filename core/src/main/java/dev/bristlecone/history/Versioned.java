package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe, mutable reference to a {@link History}, with undo, redo and listeners. A read is a
 * single volatile load, which never waits or retries. Updates, undos and redos take no lock and are
 * linearizable. In the costs below, n is the number of versions kept.
 */
public final class Versioned<T extends @Nullable Object> {
  /** The registration of a listener, returned by {@link #subscribe(Consumer)}. */
  public interface Subscription extends AutoCloseable {
    /**
     * Stops calling the listener. A call that is already in progress on another thread may still
     * finish. A closed subscription keeps no version in memory. Closing it again does nothing.
     */
    @Override
    void close();
  }

  private final AtomicReference<History<T>> history;
  private final List<Subscriber<?>> subscribers = new CopyOnWriteArrayList<>();

  private Versioned(History<T> initial) {
    history = new AtomicReference<>(initial);
  }

  /** Returns a new instance with an initial version and no limit on undo steps. Takes O(1). */
  public static <T extends @Nullable Object> Versioned<T> of(T initial) {
    return new Versioned<>(History.<T>of(initial));
  }

  /**
   * Returns a new instance with an initial version, which keeps at most {@code undoSteps} past
   * versions. Takes O(1).
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public static <T extends @Nullable Object> Versioned<T> of(T initial, int undoSteps) {
    return new Versioned<>(History.<T>of(initial).withLimit(undoSteps));
  }

  /**
   * Returns a new instance that starts with a history's versions, position and limit. Takes O(1).
   */
  public static <T extends @Nullable Object> Versioned<T> from(History<T> history) {
    return new Versioned<>(requireNonNull(history, "The history must not be null"));
  }

  /** Returns the current version. Takes O(1). */
  public T get() {
    return history().current();
  }

  /** Returns the current history, which is an immutable snapshot. Takes O(1). */
  public History<T> history() {
    return requireNonNull(history.get());
  }

  /**
   * Atomically applies the function to the current version, commits the result, and returns it. The
   * function is called again if another thread changes the history first, so it should have no side
   * effects. If it throws, nothing changes. Takes O(log n).
   */
  @CanIgnoreReturnValue
  public T update(UnaryOperator<T> change) {
    return updateHistory(committing(change)).current();
  }

  /** Updates like {@link #update}, but returns the version that was passed to the function. */
  @CanIgnoreReturnValue
  public T getAndUpdate(UnaryOperator<T> change) {
    return getAndUpdateHistory(committing(change)).current();
  }

  /** {@linkplain History#commit Commits} a version. Takes O(log n). */
  public void set(T next) {
    updateHistory(now -> now.commit(next));
  }

  /**
   * Commits {@code next} if the current version is the same instance as {@code expected}, and
   * returns whether it was. Takes O(log n).
   */
  public boolean compareAndSet(T expected, T next) {
    return isSame(expected, getAndUpdate(now -> isSame(now, expected) ? next : now));
  }

  /**
   * Atomically replaces the history with the result of the function, and returns that result. Use
   * this method to amend, to jump to a position, or to change the limit. As in {@link #update}, the
   * function may be called more than once.
   */
  @CanIgnoreReturnValue
  public History<T> updateHistory(UnaryOperator<History<T>> change) {
    return announce(
        history.updateAndGet(
            now ->
                requireNonNull(change.apply(now), "The function must return a history, not null")));
  }

  /** Undoes one step, or returns false if there is nothing to undo. Takes O(log n). */
  @CanIgnoreReturnValue
  public boolean undo() {
    return getAndUpdateHistory(History::undo).canUndo();
  }

  /** Redoes one step, or returns false if there is nothing to redo. Takes O(log n). */
  @CanIgnoreReturnValue
  public boolean redo() {
    return getAndUpdateHistory(History::redo).canRedo();
  }

  /**
   * Registers a listener, and calls it with the current version before returning. The listener is
   * then called with later versions in order, including after undos and redos. Those calls run on a
   * thread that made an update, or on the subscribing thread until this method returns. The
   * listener may itself make updates.
   *
   * <p>Calls to one listener never overlap. Versions that become current during a call may be
   * skipped, but the last call always receives the latest version. So a listener that is slower
   * than the updates keeps one updating thread busy for as long as the updates continue. Give such
   * a listener {@linkplain #subscribe(Consumer, Executor) an executor}.
   *
   * <p>If the listener throws, the exception goes to the calling thread's {@linkplain
   * Thread#getUncaughtExceptionHandler uncaught exception handler}. The update remains in effect,
   * and every listener stays subscribed.
   */
  @CanIgnoreReturnValue
  public Subscription subscribe(Consumer<? super T> listener) {
    return register(new Subscriber<T>(this::get, listener, null));
  }

  /**
   * Registers a listener that runs on an executor, so that no updater waits for it. Its first call
   * also runs there, and may come after this method has returned. As with {@link
   * #subscribe(Consumer)}, its calls never overlap, even on a thread pool, and the last call
   * receives the latest version.
   *
   * <p>If the executor rejects a task by throwing, the exception goes to the updater's uncaught
   * exception handler. The update remains in effect, and the next update submits a new task. The
   * executor must not discard a task silently, because the next task is submitted only after the
   * previous task has started.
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
   */
  @CanIgnoreReturnValue
  public Subscription subscribe(Consumer<? super T> listener, Executor executor) {
    return register(new Subscriber<T>(this::get, listener, requireExecutor(executor)));
  }

  /**
   * Registers a listener for the whole history. The listener is called whenever the history
   * changes, even if the current version does not. Otherwise the rules of {@link
   * #subscribe(Consumer)} apply. Use it to enable Undo and Redo buttons.
   *
   * <pre>{@code
   * var text = Versioned.of("a");
   * var canUndo = new ArrayList<Boolean>();
   * text.subscribeToHistory(history -> canUndo.add(history.canUndo()));
   * text.set("ab");
   * text.updateHistory(history -> History.of(history.current()));
   * System.out.println(canUndo); // [false, true, false]
   * }</pre>
   */
  @CanIgnoreReturnValue
  public Subscription subscribeToHistory(Consumer<? super History<T>> listener) {
    return register(new Subscriber<History<T>>(this::history, listener, null));
  }

  /**
   * Registers a listener for the whole history, which runs on an executor as in {@link
   * #subscribe(Consumer, Executor)}.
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

  private History<T> getAndUpdateHistory(UnaryOperator<History<T>> change) {
    return announce(history.getAndUpdate(change));
  }

  private History<T> announce(History<T> result) {
    subscribers.forEach(Subscriber::signal);
    return result;
  }

  /** Throws, because Jackson 3 would otherwise silently write an object with no properties. */
  @JsonValue
  private Object toJson() {
    throw new UnsupportedOperationException(
        "A Versioned cannot be stored. Store its history(), and carry on with Versioned.from.");
  }
}
