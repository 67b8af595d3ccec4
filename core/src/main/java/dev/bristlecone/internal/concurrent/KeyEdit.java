package dev.bristlecone.internal.concurrent;

import static dev.bristlecone.internal.Identity.isSame;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.internal.concurrent.Atom.Swap;
import dev.bristlecone.internal.concurrent.Atom.Watch;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One write to one key of a shared map. In this class, null stands for an absent key.
 *
 * <p>Only {@link #writeIf} writes, and it calls no user code. The other methods read the value,
 * call the user's function or {@code equals}, and then write if the value is still the same object.
 * So user code never runs under the writers' lock, and a write to another key never repeats it.
 */
public final class KeyEdit<K, V> {
  /** After this many attempts, {@link #compute} checks whether its function causes the retries. */
  private static final int UNWATCHED_ATTEMPTS = 8;

  /** The number of watched calls that may change the key before {@link #compute} throws. */
  private static final int MOST_OWN_WRITES = 4;

  private final Window<K, V> window;
  private final K key;

  // What the latest attempt of writeIf found, and whether its condition held.
  private @Nullable V found;
  private boolean applies;

  /** How many watched calls of the function have changed this key. */
  private int ownWrites;

  public KeyEdit(Window<K, V> window, K key) {
    this.window = window;
    this.key = KeyOrder.requireKey(key);
  }

  /**
   * Atomically stores the value, or removes the key if the value is null, provided that the current
   * value meets the condition. Returns that current value. A key outside the window counts as
   * absent.
   *
   * @param condition must not call user code, because it may run under the writers' lock
   */
  @CanIgnoreReturnValue
  public @Nullable V writeIf(Predicate<@Nullable V> condition, @Nullable V value) {
    if (!window.includes(key)) {
      if (value != null && condition.test(null)) {
        window.requireWithin(key);
      }
      return null;
    }
    window.atom.update(
        map -> {
          OrderedMap<K, V> next =
              map.compute(
                  key,
                  (ignored, current) -> {
                    found = current;
                    applies = condition.test(current);
                    return applies ? value : current;
                  });
          return applies ? next : null;
        });
    return found;
  }

  /** Replaces a value that equals the expected one, and returns whether there was such a value. */
  public boolean replaceIfEqual(Object expected, @Nullable V replacement) {
    V current = window.get(key);
    while (current != null && expected.equals(current)) {
      V latest = replaceIfSame(current, replacement);
      if (isSame(latest, current)) {
        return true;
      }
      current = latest;
    }
    return false;
  }

  /** Replaces the value with the result of the function, and returns that result. */
  @CanIgnoreReturnValue
  public @Nullable V compute(UnaryOperator<@Nullable V> function) {
    V current = window.get(key);
    for (int attempt = 0; ownWrites < MOST_OWN_WRITES; attempt++) {
      V result =
          attempt < UNWATCHED_ATTEMPTS ? function.apply(current) : applyWatched(function, current);
      if (current == null && result == null) {
        return null;
      }
      V latest = replaceIfSame(current, result);
      if (isSame(latest, current)) {
        return result;
      }
      current = latest;
    }
    throw Atom.outdatedByItself();
  }

  private @Nullable V replaceIfSame(@Nullable V expected, @Nullable V replacement) {
    return writeIf(current -> isSame(current, expected), replacement);
  }

  @SuppressWarnings("try") // The watch only needs to be open during the call.
  private @Nullable V applyWatched(UnaryOperator<@Nullable V> function, @Nullable V current) {
    int earlier = ownWrites;
    try (Watch watch =
        window.atom.watchOwnWrites(
            swap -> {
              if (changesKey(swap)) {
                ownWrites = earlier + 1;
              }
            })) {
      return function.apply(current);
    }
  }

  private boolean changesKey(Swap<OrderedMap<K, V>> swap) {
    return !isSame(window.treeOf(swap.before()).find(key), window.treeOf(swap.after()).find(key));
  }
}
