package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.node.Searches;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A mutable B+ tree that only grows, and that no map ever shares. It is read and written at one
 * place, which {@link #seek} finds. Nothing else compares keys, so a failure cannot damage it.
 */
final class DraftTree<K> {
  private static final int WIDTH = 32;
  private static final int HALF = WIDTH / 2;

  private final Page first = new Page(true);
  private Page root = first;

  /** The place: a leaf, and what a search of it gave. */
  private Page leaf = first;

  private int found;
  private int size;

  /** Returns the number of keys, including those whose value is {@link Tree#ABSENT}. */
  int size() {
    return size;
  }

  /** Moves to the key's place, and says whether it has an entry. */
  boolean seek(K key, long prefix, KeyOrder<K> order) {
    Page page = root;
    while (!page.isLeaf) {
      int index = Searches.byPrefix(page.keys, page.prefixes, 1, page.size, key, prefix, order);
      page = page.child(index >= 0 ? index : ~index - 1);
    }
    found = Searches.byPrefix(page.keys, page.prefixes, 0, page.size, key, prefix, order);
    leaf = page;
    return found >= 0;
  }

  /** The value at a place that has an entry. */
  @Nullable Object value() {
    return leaf.items[found];
  }

  /** Writes at the place, which is then lost. A key stays, unless its value is absent. */
  void write(K key, long prefix, @Nullable Object value) {
    if (found < 0) {
      insert(leaf, ~found, key, prefix, value);
      size++;
      return;
    } else if (!Tree.isPresent(value())) {
      leaf.keys[found] = key;
    }
    leaf.items[found] = value;
  }

  /** The entries whose value is not {@link Tree#ABSENT}. */
  @SuppressWarnings("unchecked")
  <V extends @Nullable Object> Node<K, V> toTree(Joiner joiner, KeyOrder<K> order) {
    Appender<K, V> tree = new Appender<>(joiner, order);
    for (Page page = first; page != null; page = page.next) {
      for (int i = 0; i < page.size; i++) {
        if (Tree.isPresent(page.items[i])) {
          tree.add((K) page.keys[i], page.prefixes[i], Tree.<V>asValue(page.items[i]));
        }
      }
    }
    return tree.build();
  }

  private void insert(Page page, int index, Object key, long prefix, @Nullable Object item) {
    while (true) {
      Page upper = page.size < WIDTH ? null : page.split();
      Page target = upper == null || index <= HALF ? page : upper;
      target.add(isSame(target, page) ? index : index - HALF, key, prefix, item);
      if (upper == null) {
        return;
      }
      Page parent = page.parent == null ? newRoot() : page.parent;
      index = Arrays.asList(parent.items).indexOf(page) + 1;
      key = upper.keys[0];
      prefix = upper.prefixes[0];
      item = upper;
      page = parent;
    }
  }

  private Page newRoot() {
    Page old = root;
    root = new Page(false);
    root.add(0, old.keys[0], old.prefixes[0], old);
    return root;
  }

  /** A leaf holds values. Any other page holds pages, each but the first beside its least key. */
  private static final class Page {
    final boolean isLeaf;
    final long[] prefixes = new long[WIDTH];
    final Object[] keys = new Object[WIDTH];
    final @Nullable Object[] items = new Object[WIDTH];
    int size;
    @Nullable Page parent;
    @Nullable Page next;

    Page(boolean isLeaf) {
      this.isLeaf = isLeaf;
    }

    Page child(int index) {
      return (Page) requireNonNull(items[index]);
    }

    void add(int index, Object key, long prefix, @Nullable Object item) {
      copyFrom(index, this, index + 1);
      prefixes[index] = prefix;
      keys[index] = key;
      items[index] = item;
      size++;
      if (!isLeaf) {
        child(index).parent = this;
      }
    }

    /** Moves the upper half to a new page, and gives that. */
    Page split() {
      Page upper = new Page(isLeaf);
      copyFrom(HALF, upper, 0);
      Arrays.fill(items, HALF, WIDTH, null); // Or a value that is replaced would stay alive.
      size = HALF;
      upper.size = HALF;
      upper.next = next;
      next = upper;
      for (int i = 0; i < HALF && !isLeaf; i++) {
        upper.child(i).parent = upper;
      }
      return upper;
    }

    private void copyFrom(int from, Page target, int to) {
      System.arraycopy(prefixes, from, target.prefixes, to, size - from);
      System.arraycopy(keys, from, target.keys, to, size - from);
      System.arraycopy(items, from, target.items, to, size - from);
    }
  }
}
