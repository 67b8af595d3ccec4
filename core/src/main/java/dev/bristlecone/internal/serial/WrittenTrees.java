package dev.bristlecone.internal.serial;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The trees that a stream holds in full, among which a new one finds its nearest relative. Only a
 * shared node makes one: a tree cannot be read without its base, so it must not rest on a stranger.
 */
public final class WrittenTrees {
  /** A deeper tree, which only an unbalanced one can be, is too slow to search for each node. */
  private static final int DEEPEST = 128;

  /** Enough for a few lines of descent that take turns in a stream. */
  private static final int CANDIDATES = 4;

  record Written<K, V extends @Nullable Object>(int number, SerialFamily family, Tree<K, V> tree) {}

  /** In each family, for each node, the last tree that was seen to have it. */
  private final Map<SerialFamily, IdentityHashMap<Node<?, ?>, Written<?, ?>>> families =
      new HashMap<>();

  private int count;

  /** Numbers a tree, which can be a base only once it is {@linkplain #add added}. */
  <K, V extends @Nullable Object> Written<K, V> begin(SerialFamily family, Tree<K, V> tree) {
    return new Written<>(++count, family, tree);
  }

  void add(Written<?, ?> written) {
    if (isSearchable(written.tree)) {
      claim(
          written.tree.root,
          written,
          families.computeIfAbsent(written.family, family -> new IdentityHashMap<>()));
    }
  }

  /** The tree that has most in common with this one, as far as a quick look can tell. */
  @SuppressWarnings("unchecked") // Trees that have nodes in common have their types too.
  <K, V extends @Nullable Object> @Nullable Written<K, V> baseFor(Written<K, V> newer) {
    IdentityHashMap<Node<?, ?>, Written<?, ?>> holders = families.get(newer.family);
    if (holders == null || !isSearchable(newer.tree)) {
      return null;
    }
    List<Node<K, V>> shared = new ArrayList<>();
    findKnown(newer.tree.root, holders, shared::add);
    return shared.stream()
        .map(node -> (Written<K, V>) holders.get(node))
        .sorted(Comparator.comparingInt(relative -> -relative.number))
        .distinct()
        .limit(CANDIDATES)
        .max(Comparator.comparingInt(relative -> entriesWithin(relative.tree, shared)))
        .orElse(null);
  }

  private static <K, V extends @Nullable Object> int entriesWithin(
      Tree<K, V> tree, List<Node<K, V>> subtrees) {
    return subtrees.stream().filter(each -> tree.offsetOf(each) >= 0).mapToInt(Node::size).sum();
  }

  private static <K, V extends @Nullable Object> void findKnown(
      Node<K, V> node,
      IdentityHashMap<Node<?, ?>, Written<?, ?>> holders,
      Consumer<Node<K, V>> action) {
    if (holders.containsKey(node)) {
      action.accept(node);
    } else if (node instanceof Branch<K, V> branch) {
      findKnown(branch.left, holders, action);
      findKnown(branch.right, holders, action);
    }
  }

  private static void claim(
      Node<?, ?> node, Written<?, ?> holder, IdentityHashMap<Node<?, ?>, Written<?, ?>> holders) {
    boolean isNew = !node.isEmpty() && holders.put(node, holder) == null;
    if (isNew && node instanceof Branch<?, ?> branch) {
      claim(branch.left, holder, holders);
      claim(branch.right, holder, holders);
    }
  }

  private static boolean isSearchable(Tree<?, ?> tree) {
    return tree.root instanceof Branch<?, ?> top ? top.balanceInfo <= DEEPEST : tree.size() > 0;
  }
}
