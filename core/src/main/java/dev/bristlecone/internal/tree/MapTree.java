package dev.bristlecone.internal.tree;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A tree with what its map keeps beside it, read without any change of shape. It is a tree, and
 * does not hold one, so that a lookup has no further object to load and an edit none to make.
 */
public final class MapTree<K, V extends @Nullable Object, A> extends Tree<K, V>
    implements ReadHandle<K, V, A> {
  public final A attachment;

  private MapTree(Node<K, V> root, KeyOrder<K> order, A attachment) {
    super(root, order);
    this.attachment = attachment;
  }

  /** The tree itself, if it has this attachment already. */
  @SuppressWarnings("unchecked") // The same attachment is of the same type.
  public static <K, V extends @Nullable Object, A> MapTree<K, V, A> of(
      Tree<K, V> tree, A attachment) {
    return tree instanceof MapTree<K, V, ?> version && isSame(version.attachment, attachment)
        ? (MapTree<K, V, A>) version
        : new MapTree<>(tree.root, tree.order, attachment);
  }

  public MapTree<K, V, A> withTree(Tree<K, V> tree) {
    return of(tree, attachment);
  }

  @Override
  MapTree<K, V, A> derive(Node<K, V> newRoot, KeyOrder<K> newOrder) {
    return new MapTree<>(newRoot, newOrder, attachment);
  }

  @Override
  public MapTree<K, V, A> tree() {
    return this;
  }

  @Override
  public @Nullable Entry<K, V> entry(K key) {
    return entryOrNull(indexOf(key));
  }
}
