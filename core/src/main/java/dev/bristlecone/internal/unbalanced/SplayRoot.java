package dev.bristlecone.internal.unbalanced;

import static dev.bristlecone.internal.node.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.read.Neighbour;
import dev.bristlecone.internal.read.Tree;
import java.util.Map.Entry;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one mutable reference of a splay tree. A write retries until it is published. A read tries
 * once to publish its splaying, and has its answer either way, so it can neither wait nor undo a
 * write.
 *
 * @param <A> what the owner needs to change together with the tree
 */
public final class SplayRoot<K, V extends @Nullable Object, A> {
  /** One version. */
  public record State<K, V extends @Nullable Object, A>(Tree<K, V> tree, A attachment) {
    public State<K, V, A> withTree(Tree<K, V> newTree) {
      return isSame(newTree, tree) ? this : new State<>(newTree, attachment);
    }
  }

  private final AtomicReference<State<K, V, A>> current;

  public SplayRoot(Tree<K, V> tree, A attachment) {
    current = new AtomicReference<>(new State<>(tree, attachment));
  }

  public State<K, V, A> state() {
    return requireNonNull(current.get());
  }

  /** Applies a change, which may run more than once, and returns the state that it replaced. */
  public State<K, V, A> write(UnaryOperator<State<K, V, A>> change) {
    return current.getAndUpdate(change);
  }

  /** The present version, with the key splayed. */
  public State<K, V, A> lookUp(K key) {
    State<K, V, A> seen = state();
    return offer(seen, SplayTrees.splay(seen.tree, key));
  }

  public @Nullable Entry<K, V> first() {
    State<K, V, A> seen = state();
    return select(seen, seen.tree, 0);
  }

  public @Nullable Entry<K, V> last() {
    State<K, V, A> seen = state();
    return select(seen, seen.tree, seen.tree.size() - 1);
  }

  public @Nullable Entry<K, V> neighbour(Neighbour neighbour, K key) {
    State<K, V, A> seen = state();
    Tree<K, V> splayed = SplayTrees.splay(seen.tree, key);
    return select(seen, splayed, neighbour.index(splayed.indexOf(key)));
  }

  private @Nullable Entry<K, V> select(State<K, V, A> seen, Tree<K, V> tree, int index) {
    return offer(seen, SplayTrees.splayIndex(tree, index)).tree.entryOrNull(index);
  }

  private State<K, V, A> offer(State<K, V, A> seen, Tree<K, V> splayed) {
    State<K, V, A> next = seen.withTree(splayed);
    if (!isSame(next, seen)) {
      current.compareAndSet(seen, next);
    }
    return next;
  }
}
