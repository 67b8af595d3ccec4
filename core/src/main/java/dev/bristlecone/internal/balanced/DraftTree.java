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
 * The mutable B+ tree in which a {@link Draft} stores its edits. Keys are never removed from it,
 * and no map ever shares its nodes.
 *
 * <p>Reads and writes apply to the current position, which {@link #seek} sets. No other method
 * compares keys, so a comparator that throws cannot leave the tree half changed.
 */
final class DraftTree<K> {
  private static final int WIDTH = 32;
  private static final int HALF = WIDTH / 2;

  private final Page first = new Page(true);
  private Page root = first;

  /**
   * The leaf of the current position. {@code found} is the key's index in this leaf, or {@code
   * ~insertionPoint} if the key is absent.
   */
  private Page leaf = first;

  private int found;
  private int size;

  /** Returns the number of keys, including those whose value is {@link Tree#ABSENT}. */
  int size() {
    return size;
  }

  /** Moves the current position to the key, and returns whether the key has an entry. */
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

  /** Returns the value at the current position, which must have an entry. */
  @Nullable Object value() {
    return leaf.items[found];
  }

  /**
   * Writes the value at the current position, after which {@link #seek} must be called again. An
   * existing entry keeps its key object, unless its value was {@link Tree#ABSENT}.
   */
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

  /** Returns a balanced tree of the entries whose value is not {@link Tree#ABSENT}. */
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

  /**
   * A node of the B+ tree. The items of a leaf are values. The items of any other page are child
   * pages, and {@code keys} holds the least key of each child; searches ignore the first of those
   * keys.
   */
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

    /** Moves the upper half of the items to a new page, and returns the new page. */
    Page split() {
      Page upper = new Page(isLeaf);
      copyFrom(HALF, upper, 0);
      Arrays.fill(items, HALF, WIDTH, null); // Lets replaced values be garbage collected.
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
