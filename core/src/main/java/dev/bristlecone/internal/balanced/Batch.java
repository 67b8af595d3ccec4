package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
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

  /** Null while the tree is up to date. */
  private @Nullable Additions additions;

  public Batch(Joiner joiner, Tree<K, V> tree) {
    this.joiner = joiner;
    this.tree = tree;
  }

  public void put(K key, V value) {
    if (additions != null && !additions.isFull()) {
      additions.add(key, value);
      return;
    }
    // The search makes a key that cannot be compared fail now, and not at a later flush.
    build().indexOf(key);
    additions = new Additions(tree.admit(key), key, value);
  }

  public void remove(K key) {
    tree = Edits.remove(joiner, build(), key);
  }

  public Tree<K, V> build() {
    if (additions != null) {
      tree = additions.applyTo(tree);
      additions = null;
    }
    return tree;
  }

  /** The puts since the tree was brought up to date. */
  private final class Additions {
    private final Appender<K, V> ascending;
    private final EntrySorter<K, V> waiting = new EntrySorter<>();

    /** It has admitted these keys and the tree's. */
    private KeyOrder<K> order;

    private K lastKey;
    private long lastPrefix;

    Additions(KeyOrder<K> order, K key, V value) {
      this.order = order;
      lastKey = key;
      lastPrefix = order.prefix(key);
      ascending = new Appender<>(joiner, order);
      ascending.add(key, lastPrefix, value);
    }

    boolean isFull() {
      return waiting.size() >= WAITING_LIMIT && waiting.size() >= tree.size();
    }

    void add(K key, V value) {
      if (!order.isUsual(key)) {
        order = order.admit(key, lastKey);
      }
      long prefix = order.prefix(key);
      if (order.compare(key, prefix, lastKey, lastPrefix) > 0 && waiting.size() == 0) {
        ascending.add(key, prefix, value);
      } else {
        waiting.add(key, prefix, value);
      }
      lastKey = key;
      lastPrefix = prefix;
    }

    Tree<K, V> applyTo(Tree<K, V> base) {
      Algebra<K, V> union =
          new Algebra<>(joiner, order, Algebra.Operation.UNION, Choice.<K, V>theirs());
      Node<K, V> added = union.combine(ascending.build(), waiting.toTree(joiner, order));
      return base.withRoot(union.combine(base.root, added), order);
    }
  }
}
