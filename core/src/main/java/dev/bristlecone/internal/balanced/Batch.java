package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.read.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Applies many puts to a tree, as if one by one. While keys ascend they go straight into blocks;
 * from the first that does not, they wait to be sorted. A failure leaves the batch as it was.
 */
public final class Batch<K, V extends @Nullable Object> {
  /** More entries than this, or than the tree holds, do not wait: repeated keys would pile up. */
  private static final int WAITING_LIMIT = 1 << 18;

  private final Joiner joiner;
  private Tree<K, V> tree;
  private Appender<K, V> ascending;
  private EntrySorter<K, V> waiting;

  /** The last key put since the tree was brought up to date. */
  private @Nullable K lastKey;

  private long lastPrefix;

  public Batch(Joiner joiner, Tree<K, V> tree) {
    this.joiner = joiner;
    this.tree = tree;
    this.ascending = new Appender<>(joiner);
    this.waiting = new EntrySorter<>(tree.order);
  }

  public void put(K key, V value) {
    if (waiting.size() >= WAITING_LIMIT && waiting.size() >= tree.size()) {
      flush();
    }
    long prefix;
    boolean ascends;
    if (lastKey == null) {
      // The search makes a key that cannot be compared fail now, and not at a later flush.
      prefix = tree.admit(key);
      tree.root.indexOf(key, prefix, tree.order);
      ascends = true;
    } else {
      prefix = tree.order.admit(key, lastKey);
      ascends = tree.order.compare(key, prefix, lastKey, lastPrefix) > 0;
    }
    if (waiting.size() == 0 && ascends) {
      ascending.add(key, prefix, value);
    } else {
      waiting.add(key, prefix, value);
    }
    lastKey = key;
    lastPrefix = prefix;
  }

  public void remove(K key) {
    flush();
    tree = tree.withRoot(Edits.remove(joiner, tree.order, tree.root, key, tree.admit(key)));
  }

  public Node<K, V> build() {
    flush();
    return tree.root;
  }

  private void flush() {
    if (lastKey == null) {
      return;
    }
    Algebra<K, V> union =
        new Algebra<>(joiner, tree.order, Algebra.Operation.UNION, Choice.<K, V>theirs());
    Node<K, V> additions = union.apply(ascending.build(), waiting.toTree(joiner));
    tree = tree.withRoot(union.apply(tree.root, additions));
    ascending = new Appender<>(joiner);
    waiting = new EntrySorter<>(tree.order);
    lastKey = null;
  }
}
