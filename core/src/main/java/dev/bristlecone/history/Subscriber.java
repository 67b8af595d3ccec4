package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls one listener with the latest version, without locking and without overlapping calls. A
 * thread that finds a call in progress only increments a counter. The thread that is making the
 * call then checks for a newer version, and calls the listener again.
 */
final class Subscriber<T extends @Nullable Object> {
  private static final Object NOTHING = new Object();

  private final Supplier<T> latest;

  /** The listener, or null after the subscription is closed. */
  private volatile @Nullable Consumer<? super T> listener;

  /**
   * The number of signals not yet handled. The thread that raises it from zero calls the listener.
   * It starts at one, which reserves the first call for the subscribing thread.
   */
  private final AtomicInteger signals = new AtomicInteger(1);

  private @Nullable Object lastDelivered = NOTHING;

  Subscriber(Supplier<T> latest, Consumer<? super T> listener) {
    this.latest = latest;
    this.listener = listener;
  }

  void signal() {
    if (signals.getAndIncrement() == 0) {
      catchUp();
    }
  }

  /** Delivers the latest version until no signal is pending. One thread at a time calls this. */
  void catchUp() {
    for (int seen = 1; seen > 0; seen = signals.addAndGet(-seen)) {
      deliver(latest.get());
    }
  }

  void close() {
    listener = null;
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
   * Passes a listener's exception to the thread's uncaught exception handler. It is not rethrown,
   * because the update has succeeded, and its caller would think that it had failed.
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
