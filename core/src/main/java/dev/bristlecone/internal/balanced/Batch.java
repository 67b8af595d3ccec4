package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.tree.Tree;
import java.util.ConcurrentModificationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Applies many edits to a tree, with the same result as applying them one after another. It
 * implements a map's builder, and works in one of three ways at a time:
 *
 * <ul>
 *   <li>The first few edits are applied singly, which is cheapest while they affect different
 *       blocks.
 *   <li>A long run of puts is collected in a {@link PutRun}.
 *   <li>After many single edits, all further edits go into a {@link Draft}.
 * </ul>
 *
 * <p>An edit that throws has no effect. The exception may come from the key of an earlier put that
 * was still waiting to be merged; {@link PutRun} then drops that put.
 */
public final class Batch<K, V extends @Nullable Object> {
  /**
   * Merging edits in bulk is faster than applying them singly only if there is at least one edit
   * for every {@code SPARSE} entries of the tree.
   */
  static final int SPARSE = 4;

  /** The first puts of a run are made singly, because collecting a few costs more than it saves. */
  private static final int SINGLE_PUTS = 8;

  /**
   * The least number of edits before a draft is started, since a draft of a few edits costs more
   * than it saves.
   */
  private static final int SINGLE_EDITS = 24;

  private final WorkingTree<K, V> working;

  // The edits that are not in the tree yet. At most one of the two is set.
  private @Nullable PutRun<K, V> puts;
  private @Nullable Draft<K, V> draft;

  private int singlePutsLeft;
  private int singleEdits;

  // These counters detect that a user's function has itself edited or read this batch. Edits that
  // fail are counted too.
  private int edits;
  private int reads;

  public Batch(Joiner joiner, Tree<K, V> tree) {
    working = new WorkingTree<>(joiner, tree);
    singlePutsLeft = tree.size() == 0 ? 0 : SINGLE_PUTS;
  }

  public void put(K key, V value) {
    edits++;
    if (puts != null && !puts.isFull()) {
      puts.add(key, value);
    } else if (draft != null || singlePutsLeft > 0) {
      set(key, value);
      singlePutsLeft = Math.max(0, singlePutsLeft - 1);
    } else {
      mergePuts();
      puts = new PutRun<>(working, key, value);
    }
  }

  /** Changes one key as {@link Edits#alter} does. */
  public void alter(K key, UnaryOperator<@Nullable Object> decision) {
    endRun();
    int before = ++edits;
    Draft<K, V> due = draftIfDue();
    if (due == null) {
      Tree<K, V> altered = Edits.alter(working.joiner, working.tree, key, decision);
      requireNoEditSince(before);
      working.tree = altered;
    } else {
      Object found = due.find(key);
      int readsBefore = reads;
      Object outcome = decision.apply(found);
      requireNoEditSince(before);
      if (reads == readsBefore) {
        replace(due, key, found, outcome);
      } else {
        set(key, outcome); // The function's read moved or merged the draft, so search again.
      }
    }
  }

  public void remove(K key) {
    edits++;
    endRun();
    set(key, Tree.ABSENT);
  }

  /** Returns the key's value so far, or {@link Tree#ABSENT}. */
  public @Nullable Object find(K key) {
    endRun();
    return draft == null ? working.tree.find(key) : draft.find(key);
  }

  public int size() {
    endRun();
    return draft == null ? working.tree.size() : draft.size();
  }

  /**
   * Returns whether the batch's tree, without pending edits, is the same object as the argument.
   */
  public boolean isBasedOn(Tree<K, V> version) {
    return isSame(working.tree, version);
  }

  /** Returns the tree with all edits so far. */
  public Tree<K, V> build() {
    endRun();
    mergeDraft();
    return working.tree;
  }

  private void set(K key, @Nullable Object outcome) {
    Draft<K, V> due = draftIfDue();
    if (due == null) {
      working.set(key, outcome);
    } else {
      replace(due, key, due.find(key), outcome);
    }
  }

  private void replace(Draft<K, V> due, K key, @Nullable Object found, @Nullable Object outcome) {
    due.replace(key, found, outcome);
    if (due.size() == 0) {
      // The next edit may never come, and until then the tree would keep the removed values alive.
      working.tree = working.tree.withRoot(Block.<K, V>empty());
      draft = null;
      singleEdits = 0;
    }
  }

  /** Returns the draft for the next edit, or null if that edit is to be made singly. */
  private @Nullable Draft<K, V> draftIfDue() {
    if (draft != null && !draft.isFull()) {
      return draft;
    }
    boolean isDue = draft != null || ++singleEdits > SINGLE_EDITS + working.tree.size() / SPARSE;
    if (isDue) {
      mergeDraft();
      draft = working.tree.size() == 0 ? null : new Draft<>(working);
    }
    return draft;
  }

  private void requireNoEditSince(int before) {
    if (edits != before) {
      throw new ConcurrentModificationException("The function must not change the builder");
    }
  }

  private void endRun() {
    mergePuts();
    singlePutsLeft = SINGLE_PUTS;
    reads++;
  }

  private void mergePuts() {
    if (puts != null) {
      RuntimeException failure = puts.merge();
      puts = null;
      if (failure != null) {
        throw failure;
      }
    }
  }

  private void mergeDraft() {
    if (draft != null) {
      draft.merge();
      draft = null;
    }
    singleEdits = 0;
  }
}
