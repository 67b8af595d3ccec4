package dev.bristlecone.internal.shared;

import static dev.bristlecone.internal.node.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A reference to an immutable value. Writers compare and set. One that keeps losing takes a turn,
 * which the others wait out, so none starves. Readers never look at the turn.
 */
public final class Atom<T> {
  /** The values before and after an update. */
  public record Swap<T>(T before, T after) {
    public boolean isChange() {
      return !isSame(before, after);
    }
  }

  private static final int OPEN_ATTEMPTS = 8;

  /**
   * A turn loses to another thread only if that was about to set as the turn began. What goes on
   * losing is losing to itself.
   */
  private static final int ATTEMPTS_IN_TURN = 4;

  private final AtomicReference<T> value;
  private final ReentrantLock turn = new ReentrantLock(true);

  public Atom(T initial) {
    value = new AtomicReference<>(initial);
  }

  public T get() {
    return requireNonNull(value.get());
  }

  /** The function may run several times. If it throws, this update changes nothing. */
  @CanIgnoreReturnValue
  public Swap<T> update(UnaryOperator<T> change) {
    Swap<T> swap = attempt(change, OPEN_ATTEMPTS);
    return swap == null ? updateInTurn(change) : swap;
  }

  private Swap<T> updateInTurn(UnaryOperator<T> change) {
    turn.lock();
    try {
      Swap<T> swap = attempt(change, ATTEMPTS_IN_TURN);
      if (swap == null) {
        throw new IllegalStateException(
            "The function writes to the map that it is updating, and so outdates its own result");
      }
      return swap;
    } finally {
      turn.unlock();
    }
  }

  /** Null if every attempt lost. */
  private @Nullable Swap<T> attempt(UnaryOperator<T> change, int times) {
    for (int attempt = 0; attempt < times; attempt++) {
      if (isAnothersTurn()) {
        waitOutTurn();
      }
      T before = get();
      T after = change.apply(before);
      if (isSame(before, after) || (!isAnothersTurn() && value.compareAndSet(before, after))) {
        return new Swap<>(before, after);
      }
    }
    return null;
  }

  private boolean isAnothersTurn() {
    return turn.isLocked() && !turn.isHeldByCurrentThread();
  }

  /** Were it to keep the lock, busy writers would go on queueing for each other. */
  @SuppressWarnings("LockNotBeforeTry")
  private void waitOutTurn() {
    turn.lock();
    turn.unlock();
  }
}
