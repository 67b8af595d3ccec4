package dev.bristlecone.internal.unbalanced;

import static dev.bristlecone.internal.node.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.read.Reading;
import dev.bristlecone.internal.read.Version;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The mutable reference of a splay tree, which only writes change. Reads splay inside the {@link
 * SplayReading} that it refers to, where no write looks for a conflict.
 *
 * @param <A> what the owner needs to change together with the tree
 */
public final class SplayRoot<K, V extends @Nullable Object, A> {
  public final Splaying splaying;
  private final AtomicReference<SplayReading<K, V, A>> current;

  public SplayRoot(Version<K, V, A> version, Splaying splaying) {
    this.splaying = splaying;
    current = new AtomicReference<>(new SplayReading<>(version, splaying));
  }

  public Reading<K, V, A> reading() {
    return requireNonNull(current.get());
  }

  public Version<K, V, A> version() {
    return reading().version();
  }

  /**
   * Applies a change, which runs again if another write comes first, and returns the version that
   * it replaced. What reads have splayed meanwhile is dropped.
   */
  public Version<K, V, A> write(UnaryOperator<Version<K, V, A>> change) {
    while (true) {
      SplayReading<K, V, A> seen = requireNonNull(current.get());
      Version<K, V, A> before = seen.version();
      Version<K, V, A> after = change.apply(before);
      if (isSame(after, before)
          || current.compareAndSet(seen, new SplayReading<>(after, splaying))) {
        return before;
      }
    }
  }
}
