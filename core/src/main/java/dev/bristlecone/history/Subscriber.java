package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls one listener with the latest version, without locking and without overlapping calls. A
 * thread that finds a call in progress only increments a counter. The thread that is making the
 * call then checks for a newer version, and calls the listener again.
 *
 * <p>With an executor, an updater only submits a task, and the executor's thread increments the
 * counter and calls the listener.
 */
final class Subscriber<T extends @Nullable Object> {
  private static final Object NOTHING = new Object();

  private final Supplier<T> latest;

  /** The listener, or null after the subscription is closed. */
  private volatile @Nullable Consumer<? super T> listener;

  /** Where the listener runs, or null if it runs on the threads that update. */
  private final @Nullable Executor executor;

  /**
   * Whether a task is waiting in the executor. One waiting task is enough, because it reads the
   * latest version when it runs.
   */
  private final AtomicBoolean hasWaitingTask = new AtomicBoolean();

  /**
   * The number of signals not yet handled. The thread that raises it from zero calls the listener.
   * Without an executor it starts at one, which reserves the first call for the subscribing thread.
   */
  private final AtomicInteger signals;

  private @Nullable Object lastDelivered = NOTHING;

  Subscriber(Supplier<T> latest, Consumer<? super T> listener, @Nullable Executor executor) {
    this.latest = latest;
    this.listener = requireNonNull(listener, "The listener must not be null");
    this.executor = executor;
    signals = new AtomicInteger(executor == null ? 1 : 0);
  }

  /** Makes the first call, or submits it to the executor. */
  void start() {
    if (executor == null) {
      catchUp();
    } else {
      submitTo(executor);
    }
  }

  /** Reports that there may be a newer version. */
  void signal() {
    if (executor == null) {
      signalOnThisThread();
    } else {
      submitTo(executor);
    }
  }

  void close() {
    listener = null;
  }

  private void submitTo(Executor target) {
    if (!hasWaitingTask.compareAndSet(false, true)) {
      return;
    }
    try {
      target.execute(
          () -> {
            // Cleared before the version is read, so that any later update submits another task.
            hasWaitingTask.set(false);
            signalOnThisThread();
          });
    } catch (Throwable rejection) {
      hasWaitingTask.set(false);
      report(rejection);
    }
  }

  private void signalOnThisThread() {
    if (signals.getAndIncrement() == 0) {
      catchUp();
    }
  }

  /** Delivers the latest version until no signal is pending. One thread at a time calls this. */
  private void catchUp() {
    for (int seen = 1; seen > 0; seen = signals.addAndGet(-seen)) {
      deliver(latest.get());
    }
  }

  private void deliver(T version) {
    Consumer<? super T> open = listener;
    if (open == null || isSame(version, lastDelivered)) {
      return;
    }
    lastDelivered = version;
    try {
      open.accept(version);
    } catch (Throwable failure) {
      report(failure);
    }
  }

  /**
   * Passes the exception of a listener or an executor to the thread's uncaught exception handler.
   * It is not rethrown, because the update has succeeded, and its caller would think that it had
   * failed.
   */
  private static void report(Throwable failure) {
    Thread thread = Thread.currentThread();
    try {
      thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    } catch (Throwable fromHandler) {
      // Ignored, as the JVM ignores it. The handler has already seen the failure.
    }
  }
}
