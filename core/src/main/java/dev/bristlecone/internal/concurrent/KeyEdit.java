package dev.bristlecone.internal.concurrent;

import static dev.bristlecone.internal.Identity.isSame;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.internal.concurrent.OwnWrites.Write;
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

  /** Whether this edit would do nothing if the key were absent. */
  private final boolean needsEntry;

  // What the latest attempt of writeIf found, and whether its condition held.
  private @Nullable V found;
  private boolean applies;

  /** How many watched calls of the function have changed this key. */
  private int ownWrites;

  private KeyEdit(Window<K, V> window, K key, boolean needsEntry) {
    this.window = window;
    this.key = KeyOrder.requireKey(key);
    this.needsEntry = needsEntry;
  }

  /** Returns an edit for a method that may add the key, such as {@code put}. */
  public static <K, V> KeyEdit<K, V> ofKey(Window<K, V> window, K key) {
    return new KeyEdit<>(window, key, false);
  }

  /** Returns an edit for a method that never adds the key, such as {@code replace}. */
  public static <K, V> KeyEdit<K, V> ofEntry(Window<K, V> window, K key) {
    return new KeyEdit<>(window, key, true);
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
    if (applies) {
      window.ownWrites.report(log -> log.accept(new Write<>(key, found, value, needsEntry)));
    }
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

  private @Nullable V applyWatched(UnaryOperator<@Nullable V> function, @Nullable V current) {
    try (OwnWrites<K, V>.Log log = window.ownWrites.open()) {
      V result = function.apply(current);
      if (log.drain().stream().anyMatch(this::changesKey)) {
        ownWrites++;
      }
      return result;
    }
  }

  private boolean changesKey(Write<K, V> write) {
    return write.isChange() && window.compare(write.key(), key) == 0;
  }
}
