package dev.bristlecone.internal.balanced;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.balanced.Operation.Action;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Combines two trees, "ours" and "theirs", that may differ in comparator and balancing scheme. The
 * result has the comparator and balancing scheme of our tree.
 */
public record Combination<K, V extends @Nullable Object>(
    Joiner joiner, Tree<K, V> ours, Joiner theirJoiner, Tree<K, V> theirs) {
  public Tree<K, V> apply(Operation operation, Choice<K, V> choice) {
    // Converting the balancing takes linear time, so it is done only if their nodes may be kept.
    boolean isUsable = ours.order.agreesWith(theirs.order) && operation.onlyTheirs != Action.KEEP;
    Tree<K, V> other = isUsable ? theirs : joinable();
    KeyOrder<K> order = ours.admitAll(other);
    Algebra<K, V> algebra =
        new Algebra<>(joiner, isUsable ? theirJoiner : joiner, order, operation, choice);
    Node<K, V> root = algebra.combine(ours.root, other.root);
    // A choice can add keys and drop others, so the size does not show whether a key was added.
    boolean mayHaveTheirKeys = operation.onlyTheirs == Action.CHOOSE && !isSame(root, ours.root);
    return mayHaveTheirKeys ? new Tree<>(root, order) : ours.withRoot(root, order);
  }

  /**
   * Applies {@link Operation#COMPUTE_ALL}. The choice is called for each of their keys, even for
   * keys that are equal to each other in our order.
   */
  public Tree<K, V> computeAll(Choice<K, V> choice) {
    if (ours.order.agreesWith(theirs.order)) {
      return apply(Operation.COMPUTE_ALL, choice);
    }
    Tree<K, V> sorted = joinable();
    if (sorted.size() == theirs.size()) {
      return new Combination<>(joiner, ours, joiner, sorted).apply(Operation.COMPUTE_ALL, choice);
    }
    List<Entry<K, V>> entries = new ArrayList<>();
    IndexRange.all(theirs).entryIterator().forEachRemaining(entries::add);
    entries.sort(Entry.comparingByKey(ours.order.comparator()));
    Tree<K, V> result = ours;
    for (Entry<K, V> entry : entries) {
      K key = entry.getKey();
      result =
          Edits.alter(
              joiner,
              result,
              key,
              found -> choice.choose(key, Tree.<V>asValue(Tree.orNull(found)), entry.getValue()));
    }
    return result;
  }

  /**
   * Returns the union or intersection, and calls the choice for each of their keys that is also in
   * the result. Unlike {@link #apply}, it does so even for keys of theirs that are equal to each
   * other in our order.
   */
  public Tree<K, V> resolve(Operation operation, Choice<K, V> choice) {
    if (ours.order.agreesWith(theirs.order)) {
      return apply(operation, choice);
    }
    // Several of their keys may be equal in our order, and the choice must be called for each.
    boolean isUnion = operation == Operation.UNION;
    Tree<K, V> result = isUnion ? ours : apply(operation, Choice.<K, V>ours());
    for (Cursor<K, V> at = IndexRange.all(theirs).cursor(); at.advance(); ) {
      Entry<K, V> common = result.entryOrNull(result.indexOf(at.key()));
      if (common != null) {
        V chosen = choice.choose(common.getKey(), common.getValue(), at.value());
        result = Edits.put(joiner, result, at.key(), chosen);
      } else if (isUnion) {
        result = Edits.put(joiner, result, at.key(), at.value());
      }
    }
    return result;
  }

  /** Returns our tree, with the choice's result at each key where the two trees differ. */
  public Tree<K, V> mergeDifferences(Choice<K, V> choice) {
    boolean isUsable = ours.order.agreesWith(theirs.order);
    Tree<K, V> other = isUsable ? theirs : joinable();
    KeyOrder<K> order = ours.admitAll(other);
    Node<K, V> root =
        new DifferenceMerge<>(joiner, isUsable ? theirJoiner : joiner, order, choice)
            .merge(ours.root, other.root);
    return isSame(root, ours.root) ? ours : new Tree<>(root, order);
  }

  /**
   * Returns a tree of our entries followed by theirs. Throws {@code IllegalArgumentException}
   * unless all their keys are greater than all of ours.
   */
  public Tree<K, V> concat() {
    Tree<K, V> higher = joinable();
    if (higher.size() > 0 && ours.startOf(higher.entryAt(0).getKey(), true) < ours.size()) {
      throw new IllegalArgumentException(
          "The ranges overlap: "
              + higher.entryAt(0).getKey()
              + " does not come after "
              + ours.entryAt(ours.size() - 1).getKey());
    }
    return ours.withRoot(Slices.concat(joiner, ours.root, higher.root), ours.admitAll(higher));
  }

  /** Returns their tree, converted if necessary to our order and balancing scheme. */
  private Tree<K, V> joinable() {
    return joiner.equals(theirJoiner)
        ? Rekeying.inOrder(joiner, ours.order, theirs)
        : Rekeying.copy(joiner, ours.order, theirs);
  }
}
