package dev.bristlecone.internal.tree;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A tree together with an attachment, in which a map keeps its default for missing keys. It is also
 * the {@link ReadHandle} of a persistent map, and its lookups never reshape the tree.
 *
 * <p>This class extends {@link Tree} instead of holding one, so that a lookup loads one object
 * fewer and an edit allocates one fewer.
 */
public final class MapTree<K, V extends @Nullable Object, A> extends Tree<K, V>
    implements ReadHandle<K, V, A> {
  public final A attachment;

  private MapTree(Node<K, V> root, KeyOrder<K> order, A attachment) {
    super(root, order);
    this.attachment = attachment;
  }

  /** Returns the tree with the attachment. Returns {@code tree} itself if it already has it. */
  @SuppressWarnings("unchecked") // The same attachment is of the same type.
  public static <K, V extends @Nullable Object, A> MapTree<K, V, A> of(
      Tree<K, V> tree, A attachment) {
    return tree instanceof MapTree<K, V, ?> mapTree && isSame(mapTree.attachment, attachment)
        ? (MapTree<K, V, A>) mapTree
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
