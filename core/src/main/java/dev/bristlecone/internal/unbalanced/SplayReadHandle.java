package dev.bristlecone.internal.unbalanced;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.tree.MapTree;
import dev.bristlecone.internal.tree.Neighbour;
import dev.bristlecone.internal.tree.ReadHandle;
import dev.bristlecone.internal.tree.Tree;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Map.Entry;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The state of a splay tree between two writes. Its entries are fixed, but lookups change its shape
 * by splaying. Every shape holds the same entries, so a lookup that fails to publish its splayed
 * tree never has to wait or retry.
 */
final class SplayReadHandle<K, V extends @Nullable Object, A> implements ReadHandle<K, V, A> {
  private final AtomicReference<MapTree<K, V, A>> shape;
  private final Splaying splaying;

  SplayReadHandle(MapTree<K, V, A> version, Splaying splaying) {
    shape = new AtomicReference<>(version);
    this.splaying = splaying;
  }

  @Override
  public MapTree<K, V, A> tree() {
    return requireNonNull(shape.get());
  }

  @Override
  public @Nullable Object find(K key) {
    return search(key) instanceof Branch<K, V> found ? found.value : Tree.ABSENT;
  }

  @Override
  public @Nullable Entry<K, V> entry(K key) {
    return search(key) instanceof Branch<K, V> found
        ? new SimpleImmutableEntry<>(found.key, found.value)
        : null;
  }

  @Override
  public @Nullable Entry<K, V> entryOrNull(int index) {
    return select(tree(), index, splaying.isDue());
  }

  @Override
  public @Nullable Entry<K, V> neighbour(Neighbour neighbour, K key) {
    boolean isDue = splaying.isDue();
    MapTree<K, V, A> seen = tree();
    if (isDue || Depths.search(seen, key) == null) {
      seen = offer(seen, SplayTrees.splay(seen, key));
    }
    return select(seen, neighbour.index(seen.indexOf(key)), isDue);
  }

  /**
   * Looks up a key, and splays if a splay is due or the path is too deep. Returns the key's branch,
   * or either null or an empty block if the key is absent.
   */
  private @Nullable Node<K, V> search(K key) {
    MapTree<K, V, A> seen = tree();
    Node<K, V> end = splaying.isDue() ? null : Depths.search(seen, key);
    return end != null ? end : SplayTrees.rootWith(offer(seen, SplayTrees.splay(seen, key)), key);
  }

  private @Nullable Entry<K, V> select(MapTree<K, V, A> seen, int index, boolean isDue) {
    if (index < 0 || index >= seen.size()) {
      return null;
    }
    boolean splays = isDue || Depths.isTooDeep(seen, index);
    return (splays ? offer(seen, SplayTrees.splayIndex(seen, index)) : seen).entryAt(index);
  }

  /** Tries to publish a splayed tree, and returns that tree whether or not it was published. */
  private MapTree<K, V, A> offer(MapTree<K, V, A> seen, Tree<K, V> splayed) {
    MapTree<K, V, A> next = seen.withTree(splayed);
    // If another lookup published first, drop this tree, unless it shortens a path that is too
    // deep. Copying such a path is slow, so it would lose every race and never be shortened.
    if (!isSame(next, seen)
        && !shape.compareAndSet(seen, next)
        && Depths.isTooDeep(seen, ((Branch<K, V>) next.root).left.size())) {
      shape.set(next);
    }
    return next;
  }
}
