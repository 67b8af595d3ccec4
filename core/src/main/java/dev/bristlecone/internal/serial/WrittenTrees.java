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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The trees that have been completely written to one stream. A new tree can be stored as changes to
 * one of them, which is called its base.
 *
 * <p>A tree qualifies as a base only if it shares a node with the new tree. A tree cannot be
 * deserialized without its base, so it must not depend on an unrelated collection.
 */
public final class WrittenTrees {
  /**
   * The greatest height of a tree that can have a base or be a base. Only an unbalanced tree can be
   * deeper, and searching it once for each node would be too slow.
   */
  private static final int MAX_HEIGHT = 128;

  /**
   * The number of recent trees to compare when choosing a base. This is enough for a stream that
   * interleaves the versions of a few diverging copies of a collection.
   */
  private static final int CANDIDATES = 4;

  record Written<K, V extends @Nullable Object>(int number, SerialFamily family, Tree<K, V> tree) {}

  private record Candidate<K, V extends @Nullable Object>(
      Written<K, V> written, int sharedEntries) {}

  /** For each family, maps each node to the last tree that was seen to contain the node. */
  private final Map<SerialFamily, IdentityHashMap<Node<?, ?>, Written<?, ?>>> families =
      new HashMap<>();

  private int count;

  /** Assigns a tree its number. The tree can be a base only after it is passed to {@link #add}. */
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

  /**
   * Returns the base for a new tree, or null if there is none. Among the few most recent trees that
   * are known to share nodes with the new tree, chooses the tree that shares the most entries.
   */
  static <K, V extends @Nullable Object> @Nullable Written<K, V> baseFor(
      Written<K, V> newer, WrittenTrees... sources) {
    return Stream.of(sources)
        .flatMap(source -> source.candidatesFor(newer))
        .max(Comparator.comparingInt(Candidate::sharedEntries))
        .map(Candidate::written)
        .orElse(null);
  }

  @SuppressWarnings("unchecked") // Trees that share nodes have the same key and value types.
  private <K, V extends @Nullable Object> Stream<Candidate<K, V>> candidatesFor(
      Written<K, V> newer) {
    IdentityHashMap<Node<?, ?>, Written<?, ?>> holders = families.get(newer.family);
    if (holders == null || !isSearchable(newer.tree)) {
      return Stream.empty();
    }
    List<Node<K, V>> shared = new ArrayList<>();
    findKnown(newer.tree.root, holders, shared::add);
    return shared.stream()
        .map(node -> (Written<K, V>) holders.get(node))
        .sorted(Comparator.comparingInt(relative -> -relative.number))
        .distinct()
        .limit(CANDIDATES)
        .map(relative -> new Candidate<>(relative, entriesWithin(relative.tree, shared)));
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

  /**
   * Records {@code holder} as the latest tree to contain each node of a subtree. Does not descend
   * below a node that was already known, so the cost depends only on the number of new nodes.
   */
  private static void claim(
      Node<?, ?> node, Written<?, ?> holder, IdentityHashMap<Node<?, ?>, Written<?, ?>> holders) {
    boolean isNew = !node.isEmpty() && holders.put(node, holder) == null;
    if (isNew && node instanceof Branch<?, ?> branch) {
      claim(branch.left, holder, holders);
      claim(branch.right, holder, holders);
    }
  }

  private static boolean isSearchable(Tree<?, ?> tree) {
    return tree.root instanceof Branch<?, ?> top ? top.balanceInfo <= MAX_HEIGHT : tree.size() > 0;
  }
}
