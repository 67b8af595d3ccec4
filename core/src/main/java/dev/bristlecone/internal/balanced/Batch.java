package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.node.Identity.isSame;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Tree;
import java.util.ConcurrentModificationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Applies many edits to a tree, as if one by one. A long run of puts is gathered: while its keys
 * ascend they go straight into blocks, and from the first that does not, they wait to be sorted. A
 * failure leaves the batch as it was.
 */
public final class Batch<K, V extends @Nullable Object> {
  /** More entries than this, or than the tree holds, do not wait: repeated keys would pile up. */
  private static final int WAITING_LIMIT = 1 << 18;

  /** So many puts of a run are made singly, since gathering a few costs more than it saves. */
  private static final int SINGLE_PUTS = 8;

  /** Sorting and merging pay only if there is a waiting entry for so many of the tree's. */
  private static final int SPARSE = 4;

  private final Joiner joiner;
  private Tree<K, V> tree;

  /** Null while the tree is up to date. */
  private @Nullable Additions additions;

  private int singlePutsLeft;

  public Batch(Joiner joiner, Tree<K, V> tree) {
    this.joiner = joiner;
    this.tree = tree;
    singlePutsLeft = tree.size() == 0 ? 0 : SINGLE_PUTS;
  }

  public void put(K key, V value) {
    if (additions != null && !additions.isFull()) {
      additions.add(key, value);
    } else if (singlePutsLeft > 0) {
      tree = Edits.put(joiner, tree, key, value);
      singlePutsLeft--;
    } else {
      // The search makes a key that cannot be compared fail now, and not at a later flush.
      flush().indexOf(key);
      additions = new Additions(tree.admit(key), key, value);
    }
  }

  /** As {@link Edits#alter}. */
  public void alter(K key, UnaryOperator<@Nullable Object> decision) {
    Tree<K, V> before = build();
    Tree<K, V> after = Edits.alter(joiner, before, key, decision);
    if (!isSame(tree, before) || additions != null) {
      throw new ConcurrentModificationException("The function must not change the builder");
    }
    tree = after;
  }

  public void remove(K key) {
    tree = Edits.remove(joiner, build(), key);
  }

  /** Whether this is the tree, apart from any puts that are being gathered. */
  public boolean restsOn(Tree<K, V> version) {
    return isSame(tree, version);
  }

  /** The tree so far. It ends a run of puts. */
  public Tree<K, V> build() {
    flush();
    singlePutsLeft = SINGLE_PUTS;
    return tree;
  }

  @CanIgnoreReturnValue
  private Tree<K, V> flush() {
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
      if (waiting.size() < base.size() / SPARSE) {
        Node<K, V> merged = union.combine(base.root, ascending.build());
        return base.withRoot(waiting.putEach(joiner, order, merged), order);
      }
      Node<K, V> added = union.combine(ascending.build(), waiting.toTree(joiner, order));
      return base.withRoot(union.combine(base.root, added), order);
    }
  }
}
