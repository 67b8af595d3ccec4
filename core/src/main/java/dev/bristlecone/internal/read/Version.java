package dev.bristlecone.internal.read;

import static dev.bristlecone.internal.node.Identity.isSame;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A tree with what its map keeps beside it, read without any change of shape. It is a tree, and
 * does not hold one, so that a lookup has no further object to load and an edit none to make.
 */
public final class Version<K, V extends @Nullable Object, A> extends Tree<K, V>
    implements Reading<K, V, A> {
  public final A attachment;

  private Version(Node<K, V> root, KeyOrder<K> order, A attachment) {
    super(root, order);
    this.attachment = attachment;
  }

  /** The tree itself, if it has this attachment already. */
  @SuppressWarnings("unchecked") // The same attachment is of the same type.
  public static <K, V extends @Nullable Object, A> Version<K, V, A> of(
      Tree<K, V> tree, A attachment) {
    return tree instanceof Version<K, V, ?> version && isSame(version.attachment, attachment)
        ? (Version<K, V, A>) version
        : new Version<>(tree.root, tree.order, attachment);
  }

  public Version<K, V, A> withTree(Tree<K, V> tree) {
    return of(tree, attachment);
  }

  @Override
  Version<K, V, A> derive(Node<K, V> newRoot, KeyOrder<K> newOrder) {
    return new Version<>(newRoot, newOrder, attachment);
  }

  @Override
  public Version<K, V, A> version() {
    return this;
  }

  @Override
  public @Nullable Entry<K, V> entry(K key) {
    return entryOrNull(indexOf(key));
  }
}
