package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells one listener of the latest version, one call at a time, with no lock. A thread that finds a
 * call under way leaves a signal, and the thread that is making the call then makes another.
 */
final class Subscriber<T extends @Nullable Object> {
  private static final Object NOTHING = new Object();

  private final Supplier<T> latest;

  /** Null once closed. */
  private volatile @Nullable Consumer<? super T> listener;

  /** Whoever raises this from zero makes the calls. The first is the subscribing thread's. */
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

  /** Not rethrown: the update has succeeded, and its caller would think that it had failed. */
  private static void report(Throwable failure) {
    Thread thread = Thread.currentThread();
    try {
      thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    } catch (Throwable fromHandler) {
      // Ignored, as the JVM ignores it. The handler has already seen the failure.
    }
  }
}
