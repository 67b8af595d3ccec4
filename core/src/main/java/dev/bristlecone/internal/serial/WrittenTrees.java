package dev.bristlecone.internal.serial;

import static dev.bristlecone.internal.node.Identity.isSame;

import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.read.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trees that a stream holds in full, among which a new one finds its nearest relative. */
public final class WrittenTrees {
  /** A deeper tree, which only an unbalanced one can be, is too slow to search for each node. */
  private static final int DEEPEST = 128;

  /** One edit of a tree up to this size may leave it no node of the old. */
  private static final int SMALL = 64;

  /** Enough for a few lines of descent that take turns in a stream. */
  private static final int CANDIDATES = 4;

  record Written<K, V extends @Nullable Object>(int number, SerialFamily family, Tree<K, V> tree) {}

  /** The first or last entry of a tree, by identity, except that a number needs no same box. */
  private record End(Object key, boolean isNumber, @Nullable Object value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof End end
          && (isNumber ? key.equals(end.key) : isSame(key, end.key))
          && isSame(value, end.value);
    }

    @Override
    public int hashCode() {
      return (isNumber ? key.hashCode() : System.identityHashCode(key))
          + System.identityHashCode(value);
    }
  }

  /** For each node, and for the ends of each small tree, the last tree that was seen to have it. */
  private record Holders(
      IdentityHashMap<Node<?, ?>, Written<?, ?>> ofNode, Map<End, Written<?, ?>> ofEnd) {}

  private final Map<SerialFamily, Holders> families = new HashMap<>();
  private int count;

  /** Numbers a tree, which can be a base only once it is {@linkplain #add added}. */
  <K, V extends @Nullable Object> Written<K, V> begin(SerialFamily family, Tree<K, V> tree) {
    return new Written<>(++count, family, tree);
  }

  void add(Written<?, ?> written) {
    if (isSearchable(written.tree)) {
      Holders holders =
          families.computeIfAbsent(
              written.family, family -> new Holders(new IdentityHashMap<>(), new HashMap<>()));
      claim(written.tree.root, written, holders);
      endsOf(written).forEach(end -> holders.ofEnd.put(end, written));
    }
  }

  /** The tree that has most in common with this one, as far as a quick look can tell. */
  @SuppressWarnings("unchecked") // Trees that have entries in common have their types too.
  <K, V extends @Nullable Object> @Nullable Written<K, V> baseFor(Written<K, V> newer) {
    Holders holders = families.get(newer.family);
    if (holders == null || !isSearchable(newer.tree)) {
      return null;
    }
    List<Node<K, V>> shared = new ArrayList<>();
    findKnown(newer.tree.root, holders, shared::add);
    Stream<Written<?, ?>> relatives =
        shared.isEmpty()
            ? endsOf(newer).filter(holders.ofEnd::containsKey).map(holders.ofEnd::get)
            : shared.stream().map(holders.ofNode::get);
    return relatives
        .map(relative -> (Written<K, V>) relative)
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
      Node<K, V> node, Holders holders, Consumer<Node<K, V>> action) {
    if (holders.ofNode.containsKey(node)) {
      action.accept(node);
    } else if (node instanceof Branch<K, V> branch) {
      findKnown(branch.left, holders, action);
      findKnown(branch.right, holders, action);
    }
  }

  private static void claim(Node<?, ?> node, Written<?, ?> holder, Holders holders) {
    boolean isNew = !node.isEmpty() && holders.ofNode.put(node, holder) == null;
    if (isNew && node instanceof Branch<?, ?> branch) {
      claim(branch.left, holder, holders);
      claim(branch.right, holder, holders);
    }
  }

  private static boolean isSearchable(Tree<?, ?> tree) {
    return tree.root instanceof Branch<?, ?> top ? top.rank <= DEEPEST : tree.size() > 0;
  }

  /** One of them outlasts an edit. */
  private static Stream<End> endsOf(Written<?, ?> written) {
    Tree<?, ?> tree = written.tree;
    boolean hasNumbers = tree.order.abbreviation().restoresKeys();
    boolean hasValues = written.family.content() != SerialFamily.Content.NOTHING;
    return tree.size() > SMALL
        ? Stream.empty()
        : Stream.of(tree.root.pivotAt(0), tree.root.pivotAt(tree.size() - 1))
            .map(entry -> new End(entry.key, hasNumbers, hasValues ? entry.value : null));
  }
}
