package dev.bristlecone.internal.unbalanced;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.tree.MapTree;
import dev.bristlecone.internal.tree.ReadHandle;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The mutable reference of a splay tree, which only writes change. Reads splay inside the {@link
 * SplayReadHandle} that it refers to, where no write looks for a conflict.
 *
 * @param <A> what the owner needs to change together with the tree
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
   * Applies a change, which runs again if another write comes first, and returns the version that
   * it replaced. What reads have splayed meanwhile is dropped.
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
