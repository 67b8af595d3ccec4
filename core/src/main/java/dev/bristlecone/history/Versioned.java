package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One {@link History} shared between threads. A read is a single volatile load, which never waits
 * or retries. Updates, undos and redos take no lock and are linearizable.
 */
public final class Versioned<T extends @Nullable Object> {
  /** What {@link #subscribe} returns. */
  public interface Subscription extends AutoCloseable {
    /**
     * Stops the calls of the listener, except for one that is under way on another thread. A closed
     * subscription keeps no version alive. Closing it again does nothing.
     */
    @Override
    void close();
  }

  private final AtomicReference<History<T>> history;
  private final List<Subscriber<T>> subscribers = new CopyOnWriteArrayList<>();

  private Versioned(History<T> initial) {
    history = new AtomicReference<>(initial);
  }

  /** Starts at a version, and keeps every later one. O(1). */
  public static <T extends @Nullable Object> Versioned<T> of(T initial) {
    return new Versioned<>(History.<T>of(initial));
  }

  /**
   * Starts at a version, and keeps at most so many steps to undo. O(1).
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public static <T extends @Nullable Object> Versioned<T> of(T initial, int undoSteps) {
    return new Versioned<>(History.<T>of(initial).withLimit(undoSteps));
  }

  /** Carries on from a history, with its place and its limit. O(1). */
  public static <T extends @Nullable Object> Versioned<T> from(History<T> history) {
    return new Versioned<>(requireNonNull(history, "The history must not be null"));
  }

  /** The current version. O(1). */
  public T get() {
    return history().current();
  }

  /** The whole history as it is now. O(1). */
  public History<T> history() {
    return requireNonNull(history.get());
  }

  /**
   * Atomically commits what the function makes of the current version, and returns that. The
   * function runs again if another thread gets in first, so it should have no side effects. If it
   * throws, nothing changes. O(log n) in the versions kept.
   */
  @CanIgnoreReturnValue
  public T update(UnaryOperator<T> change) {
    return updateHistory(committing(change)).current();
  }

  /** As {@link #update}, but returns the version that the function was given. */
  @CanIgnoreReturnValue
  public T getAndUpdate(UnaryOperator<T> change) {
    return getAndUpdateHistory(committing(change)).current();
  }

  /** Commits a version. O(log n) in the versions kept. */
  public void set(T next) {
    updateHistory(now -> now.commit(next));
  }

  /**
   * Commits a version if the current one is the very instance expected, and tells whether it was.
   * O(log n) in the versions kept.
   */
  public boolean compareAndSet(T expected, T next) {
    return isSame(expected, getAndUpdate(now -> isSame(now, expected) ? next : now));
  }

  /**
   * Atomically replaces the whole history with what the function makes of it, and returns that: to
   * amend, to jump, or to change the limit. The function may run again, as in {@link #update}.
   */
  @CanIgnoreReturnValue
  public History<T> updateHistory(UnaryOperator<History<T>> change) {
    return announce(
        history.updateAndGet(
            now ->
                requireNonNull(change.apply(now), "The function must return a history, not null")));
  }

  /** Steps back, and tells whether there was a step to take. O(log n) in the versions kept. */
  @CanIgnoreReturnValue
  public boolean undo() {
    return getAndUpdateHistory(History::undo).canUndo();
  }

  /** Steps forward, and tells whether there was a step to take. O(log n) in the versions kept. */
  @CanIgnoreReturnValue
  public boolean redo() {
    return getAndUpdateHistory(History::redo).canRedo();
  }

  /**
   * Has a listener hear the current version before this returns, and then later ones in order,
   * after undos and redos too. It is called on a thread that updates, and may itself update. Its
   * calls never overlap: versions that come during one may be skipped, but the last call has the
   * latest. What it throws goes to that thread's {@linkplain Thread#getUncaughtExceptionHandler
   * handler}; the update stands, and every listener goes on hearing.
   */
  @CanIgnoreReturnValue
  public Subscription subscribe(Consumer<? super T> listener) {
    Subscriber<T> subscriber =
        new Subscriber<T>(this::get, requireNonNull(listener, "The listener must not be null"));
    subscribers.add(subscriber);
    subscriber.catchUp();
    return closingOnce(
        () -> {
          subscriber.close();
          subscribers.remove(subscriber);
        });
  }

  /** The history as it is now. O(1), besides the version's own. */
  @Override
  public String toString() {
    return "Versioned[" + history() + "]";
  }

  /** Forgets the action once it has run, so that a closed subscription keeps nothing alive. */
  private static Subscription closingOnce(Runnable action) {
    AtomicReference<@Nullable Runnable> pending = new AtomicReference<>(action);
    return () -> {
      Runnable close = pending.get();
      if (close != null) {
        // Cleared afterwards, so that no concurrent close returns before the calls have ended.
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

  /** Jackson 3 would write an object with no properties, and report nothing. */
  @JsonValue
  private Object toJson() {
    throw new UnsupportedOperationException(
        "A Versioned cannot be stored. Store its history(), and carry on with Versioned.from.");
  }
}
