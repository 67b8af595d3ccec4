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
 * Applies many edits to a tree, as if one by one. A failure leaves the batch as it was. It works in
 * one of three ways at a time:
 *
 * <ul>
 *   <li>A few edits are made singly, which is cheapest while they fall on different blocks.
 *   <li>A long run of puts is gathered: while its keys ascend they go straight into blocks, and
 *       from the first that does not, they wait to be sorted.
 *   <li>After many single edits, all others go into a {@link Draft}.
 * </ul>
 */
public final class Batch<K, V extends @Nullable Object> {
  /** More entries than this, or than the tree holds, do not wait: repeated keys would pile up. */
  private static final int WAITING_LIMIT = 1 << 18;

  /** So many puts of a run are made singly, since gathering a few costs more than it saves. */
  private static final int SINGLE_PUTS = 8;

  /** Likewise, so many edits come before any draft. */
  private static final int SINGLE_EDITS = 24;

  /** Merging edits into a tree pays only if there is one for so many of its entries. */
  private static final int SPARSE = 4;

  private final Joiner joiner;
  private Tree<K, V> tree;

  // What the tree still lacks. At most one of them is set.
  private @Nullable Additions additions;
  private @Nullable Draft<K, V> draft;

  private int singlePutsLeft;
  private int singleEdits;

  // They tell whether a decision has itself used this batch, even in an edit that failed.
  private int edits;
  private int reads;

  public Batch(Joiner joiner, Tree<K, V> tree) {
    this.joiner = joiner;
    this.tree = tree;
    singlePutsLeft = tree.size() == 0 ? 0 : SINGLE_PUTS;
  }

  public void put(K key, V value) {
    edits++;
    if (additions != null && !additions.isFull()) {
      additions.add(key, value);
    } else if (draft != null || singlePutsLeft > 0) {
      set(key, value);
      singlePutsLeft = Math.max(0, singlePutsLeft - 1);
    } else {
      // The search makes a key that cannot be compared fail now, and not at a later flush.
      mergeAdditions().indexOf(key);
      additions = new Additions(tree.admit(key), key, value);
    }
  }

  /** As {@link Edits#alter}. */
  public void alter(K key, UnaryOperator<@Nullable Object> decision) {
    endRun();
    int before = ++edits;
    Draft<K, V> due = draftIfDue();
    if (due == null) {
      Tree<K, V> altered = Edits.alter(joiner, tree, key, decision);
      requireNoEditSince(before);
      tree = altered;
    } else {
      Object found = due.find(key);
      int readsBefore = reads;
      Object outcome = decision.apply(found);
      requireNoEditSince(before);
      if (reads == readsBefore) {
        due.replace(key, found, outcome);
      } else {
        set(key, outcome); // The draft has lost its place, or has been merged.
      }
    }
  }

  public void remove(K key) {
    edits++;
    endRun();
    set(key, Tree.ABSENT);
  }

  /** As {@link Tree#find}. */
  public @Nullable Object find(K key) {
    endRun();
    return draft == null ? tree.find(key) : draft.find(key);
  }

  public int size() {
    endRun();
    return draft == null ? tree.size() : draft.size();
  }

  /** Whether this is the tree, apart from any edits that it still lacks. */
  public boolean restsOn(Tree<K, V> version) {
    return isSame(tree, version);
  }

  /** The tree so far. */
  public Tree<K, V> build() {
    endRun();
    mergeDraft();
    return tree;
  }

  private void set(K key, @Nullable Object outcome) {
    Draft<K, V> due = draftIfDue();
    if (due == null) {
      tree = Edits.edit(joiner, tree, key, outcome);
    } else {
      due.replace(key, due.find(key), outcome);
    }
  }

  /** Null if the next edit is to be a single one. */
  private @Nullable Draft<K, V> draftIfDue() {
    if (draft != null && draft.isSpent()) {
      mergeDraft();
    }
    if (draft == null && ++singleEdits > SINGLE_EDITS + tree.size() / SPARSE && tree.size() > 0) {
      draft = new Draft<>(tree);
    }
    return draft;
  }

  private void requireNoEditSince(int before) {
    if (edits != before) {
      throw new ConcurrentModificationException("The function must not change the builder");
    }
  }

  private void endRun() {
    mergeAdditions();
    singlePutsLeft = SINGLE_PUTS;
    reads++;
  }

  @CanIgnoreReturnValue
  private Tree<K, V> mergeAdditions() {
    if (additions != null) {
      tree = additions.applyTo(tree);
      additions = null;
    }
    return tree;
  }

  private void mergeDraft() {
    if (draft != null) {
      tree = draft.toTree(joiner);
      draft = null;
    }
    singleEdits = 0;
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
