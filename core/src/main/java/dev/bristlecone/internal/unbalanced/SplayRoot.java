package dev.bristlecone.internal.unbalanced;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.tree.MapTree;
import dev.bristlecone.internal.tree.ReadHandle;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The mutable reference to a splay tree. Only writes replace the {@link SplayReadHandle} that it
 * refers to. Lookups splay inside that handle, so they never make a write's compare-and-set fail.
 *
 * @param <A> the type of the data that the owning collection updates atomically with the tree
 */
public final class SplayRoot<K, V extends @Nullable Object, A> {
  public final Splaying splaying;
  private final AtomicReference<SplayReadHandle<K, V, A>> current;

  public SplayRoot(MapTree<K, V, A> version, Splaying splaying) {
    this.splaying = splaying;
    current = new AtomicReference<>(new SplayReadHandle<>(version, splaying));
  }

  public ReadHandle<K, V, A> readHandle() {
    return requireNonNull(current.get());
  }

  public MapTree<K, V, A> tree() {
    return readHandle().tree();
  }

  /**
   * Atomically applies a function to the tree, and returns the previous tree. The function is
   * called again if another write commits first. If the function changes the tree, any splaying
   * that lookups did while it ran is discarded.
   */
  public MapTree<K, V, A> write(UnaryOperator<MapTree<K, V, A>> change) {
    while (true) {
      SplayReadHandle<K, V, A> seen = requireNonNull(current.get());
      MapTree<K, V, A> before = seen.tree();
      MapTree<K, V, A> after = change.apply(before);
      if (isSame(after, before)
          || current.compareAndSet(seen, new SplayReadHandle<>(after, splaying))) {
        return before;
      }
    }
  }
}
