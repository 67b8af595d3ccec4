package dev.bristlecone.internal.concurrent;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A reference to an immutable value, which writers replace by compare-and-set. A writer that fails
 * repeatedly takes the writers' lock, and the other writers wait until it has finished, so no
 * writer starves. Readers never use the lock.
 */
public final class Atom<T> {
  /** The values before and after an update. */
  public record Swap<T>(T before, T after) {
    public boolean isChange() {
      return !isSame(before, after);
    }
  }

  private static final int USUAL_ATTEMPTS_WITHOUT_LOCK = 8;

  /**
   * The holder of the lock can fail once, because another thread may have been about to set the
   * value when the lock was taken. If the holder fails this many times, its function must be
   * modifying the value itself.
   */
  private static final int ATTEMPTS_WITH_LOCK = 4;

  private final AtomicReference<T> value;
  private final ReentrantLock writersLock = new ReentrantLock(true);
  private final int attemptsWithoutLock;

  public Atom(T initial) {
    this(initial, USUAL_ATTEMPTS_WITHOUT_LOCK);
  }

  /**
   * Creates an atom whose writers take the lock after the given number of failed attempts. Tests
   * pass a small number, so that a short scenario reaches the lock.
   */
  public Atom(T initial, int attemptsWithoutLock) {
    value = new AtomicReference<>(initial);
    this.attemptsWithoutLock = attemptsWithoutLock;
  }

  public T get() {
    return requireNonNull(value.get());
  }

  /**
   * Replaces the value with the result of the function. The function may be called several times,
   * and <b>may be called with the writers' lock held</b>.
   *
   * <p>If the function returns null or throws, nothing is written. If it returns its argument, that
   * is written like any other result, so that the update happens before later reads.
   */
  @CanIgnoreReturnValue
  public Swap<T> update(Function<T, @Nullable T> change) {
    return update(change, attemptsWithoutLock);
  }

  /**
   * Updates like {@link #update(Function)}, but takes the lock after at most this many attempts.
   */
  Swap<T> update(Function<T, @Nullable T> change, int attempts) {
    Swap<T> swap = attempt(change, Math.min(attempts, attemptsWithoutLock));
    return swap == null ? updateWithLock(change) : swap;
  }

  /**
   * Returns the exception for a function that can never succeed, because it changes its own input.
   */
  static IllegalStateException outdatedByItself() {
    return new IllegalStateException(
        "The function writes to the map that it is updating, so its result is always out of date");
  }

  private Swap<T> updateWithLock(Function<T, @Nullable T> change) {
    writersLock.lock();
    try {
      Swap<T> swap = attempt(change, ATTEMPTS_WITH_LOCK);
      if (swap == null) {
        throw outdatedByItself();
      }
      return swap;
    } finally {
      writersLock.unlock();
    }
  }

  /** Returns null if every attempt failed. */
  private @Nullable Swap<T> attempt(Function<T, @Nullable T> change, int times) {
    for (int attempt = 0; attempt < times; attempt++) {
      if (isLockedByAnotherThread()) {
        awaitUnlock();
      }
      T before = get();
      T after = change.apply(before);
      if (after == null) {
        return new Swap<>(before, before);
      } else if (!isLockedByAnotherThread() && value.compareAndSet(before, after)) {
        return new Swap<>(before, after);
      }
    }
    return null;
  }

  private boolean isLockedByAnotherThread() {
    return writersLock.isLocked() && !writersLock.isHeldByCurrentThread();
  }

  /**
   * Waits until the lock is free, by taking it and releasing it at once. If each waiting writer
   * kept the lock for its own update, the writers of a busy map would never stop queueing.
   */
  @SuppressWarnings("LockNotBeforeTry")
  private void awaitUnlock() {
    writersLock.lock();
    writersLock.unlock();
  }
}
