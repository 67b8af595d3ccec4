package dev.bristlecone.internal.unbalanced;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The path from a root down to one entry, or to the empty leaf where an absent key would be
 * inserted. {@link #replaceEnd} and the {@code splay} methods consume the path, so it can be used
 * for only one edit.
 */
final class SearchPath<K, V extends @Nullable Object> {
  private final List<Branch<K, V>> ancestors = new ArrayList<>();
  private final BitSet wentLeft = new BitSet();
  private Node<K, V> end;

  private SearchPath(Node<K, V> root) {
    end = root;
  }

  static <K, V extends @Nullable Object> SearchPath<K, V> toKey(
      Node<K, V> root, K key, long prefix, KeyOrder<K> order) {
    SearchPath<K, V> path = new SearchPath<>(root);
    while (path.end instanceof Branch<K, V> branch) {
      int side = order.compare(key, prefix, branch.key, branch.prefix);
      if (side == 0) {
        break;
      }
      path.descend(branch, side < 0);
    }
    return path;
  }

  static <K, V extends @Nullable Object> SearchPath<K, V> toIndex(Node<K, V> root, int index) {
    SearchPath<K, V> path = new SearchPath<>(root);
    while (path.end instanceof Branch<K, V> branch && index != branch.left.size()) {
      boolean left = index < branch.left.size();
      index -= left ? 0 : branch.left.size() + 1;
      path.descend(branch, left);
    }
    return path;
  }

  /** Returns the branch that was searched for, or an empty block if it was not found. */
  Node<K, V> end() {
    return end;
  }

  /**
   * Returns the branch that was found with its value replaced, or a new branch if none was found.
   */
  Branch<K, V> endWith(K key, long prefix, V value) {
    return end instanceof Branch<K, V> found
        ? found.withValue(value)
        : Branch.ofEntry(key, prefix, value);
  }

  /** Returns the root of a tree in which the given subtree replaces the end of this path. */
  Node<K, V> replaceEnd(Node<K, V> subtree) {
    while (!ancestors.isEmpty()) {
      boolean left = lastWentLeft();
      Branch<K, V> parent = pop();
      subtree =
          left ? Branch.of(subtree, parent, parent.right) : Branch.of(parent.left, parent, subtree);
    }
    return subtree;
  }

  /** Splays the last entry on this path to the root, and returns the new root. */
  Node<K, V> splay() {
    if (end instanceof Branch<K, V> found) {
      return splay(found);
    }
    return ancestors.isEmpty() ? end : splay(pop());
  }

  /**
   * Puts {@code target} at the end of this path, rotates it to the root two levels at a time, and
   * returns the new root. These are the steps when the target x is a left child, p is its parent
   * and g is its grandparent:
   *
   * <pre>
   * zig       ((a x b) p c)          becomes (a x (b p c))
   * zig-zig   (((a x b) p c) g d)    becomes (a x (b p (c g d)))
   * zig-zag   (d g ((a x b) p c))    becomes ((d g a) x (b p c))
   * </pre>
   */
  Branch<K, V> splay(Branch<K, V> target) {
    if (ancestors.isEmpty()) {
      return target;
    }
    Node<K, V> lower = target.left;
    Node<K, V> higher = target.right;
    while (!ancestors.isEmpty()) {
      boolean left = lastWentLeft();
      Branch<K, V> parent = pop();
      Node<K, V> sibling = left ? parent.right : parent.left;
      if (!ancestors.isEmpty()) {
        boolean zigZig = lastWentLeft() == left;
        Branch<K, V> grand = pop();
        if (zigZig) {
          sibling =
              left ? Branch.of(sibling, grand, grand.right) : Branch.of(grand.left, grand, sibling);
        } else if (left) {
          lower = Branch.of(grand.left, grand, lower);
        } else {
          higher = Branch.of(higher, grand, grand.right);
        }
      }
      if (left) {
        higher = Branch.of(higher, parent, sibling);
      } else {
        lower = Branch.of(sibling, parent, lower);
      }
    }
    return Branch.of(lower, target, higher);
  }

  private void descend(Branch<K, V> branch, boolean left) {
    if (left) {
      wentLeft.set(ancestors.size());
    }
    ancestors.add(branch);
    end = left ? branch.left : branch.right;
  }

  private boolean lastWentLeft() {
    return wentLeft.get(ancestors.size() - 1);
  }

  private Branch<K, V> pop() {
    return ancestors.remove(ancestors.size() - 1);
  }
}
