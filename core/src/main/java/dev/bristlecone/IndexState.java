package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.derived.DerivedState;
import dev.bristlecone.internal.derived.MultimapBuilder;
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.tree.Tree;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The state of {@link Derived#index} and {@link Derived#indexEach}. The user's function assigns
 * <em>labels</em> to each entry, and the result maps each label to its <em>group</em>: the set of
 * keys with that label. Unlike the other states, this class is in the public package, because it
 * uses the map inside each {@link OrderedSet}.
 *
 * <p>Labels that compare equal may still differ, as "Red" and "RED" do in a case-insensitive order.
 * A group is stored under the label of its first key. So each key's own label is kept as its value
 * in the map inside the group's set, where users cannot see it.
 *
 * @param counts the number of labels of each key that does not have exactly one. Without these
 *     counts, a value that was mutated to have fewer labels would leave stale labels in the index
 *     unnoticed.
 * @param labels returns the distinct labels of an entry, in order
 */
record IndexState<K, V extends @Nullable Object, J>(
    OrderedMultimap<J, K> result, OrderedMap<K, Integer> counts, BiFunction<K, V, List<J>> labels)
    implements DerivedState<K, V, OrderedMultimap<J, K>> {
  static <K, V extends @Nullable Object, J> DerivedState<K, V, OrderedMultimap<J, K>> of(
      OrderedMap<K, V> map, BiFunction<K, V, List<J>> labels, Comparator<? super J> order) {
    OrderedMap.Builder<K, Integer> counts =
        OrderedMap.<K, Integer>avl(map.comparator()).toBuilder();
    MultimapBuilder<J, K> index = new MultimapBuilder<>(order, map.comparator());
    map.forEach(
        (key, value) -> {
          List<J> found = labels.apply(key, value);
          found.forEach(label -> index.add(label, key, label));
          if (found.size() != 1) {
            counts.put(key, found.size());
          }
        });
    return new IndexState<K, V, J>(index.build(), counts.build(), labels);
  }

  @Override
  public DerivedState<K, V, OrderedMultimap<J, K>> after(List<Delta<K>> changes) {
    IndexState<K, V, J> next = this;
    for (Delta<K> change : changes) {
      next = next.after(change);
    }
    return next;
  }

  private IndexState<K, V, J> after(Delta<K> change) {
    K key = change.key();
    List<J> had = labelsOf(key, change.before());
    List<J> has = labelsOf(key, change.after());
    DerivedState.requireInPlace(
        !Tree.isPresent(change.before()) || had.size() == counts.getOrDefault(key, 1), key);
    OrderedMultimap<J, K> index = result;
    for (J label : had) {
      OrderedSet<K> group = index.get(label);
      if (Collections.binarySearch(has, label, result.groups().comparator()) >= 0) {
        DerivedState.requireInPlace(group.contains(key), key);
      } else {
        OrderedMap<K, @Nullable Object> rest = group.map.remove(key);
        DerivedState.requireInPlace(rest.size() < group.size(), key);
        index = regroup(index, label, group, key, rest);
      }
    }
    for (J label : has) {
      OrderedSet<K> group = index.get(label);
      OrderedMap<K, @Nullable Object> members =
          group.map.compute(
              key, (same, stored) -> DerivedState.isSameLabel(label, stored) ? stored : label);
      if (!isSame(members, group.map)) {
        index = regroup(index, label, group, key, members);
      }
    }
    boolean needsCount = Tree.isPresent(change.after()) && has.size() != 1;
    return new IndexState<K, V, J>(
        index, needsCount ? counts.put(key, has.size()) : counts.remove(key), labels);
  }

  private List<J> labelsOf(K key, @Nullable Object found) {
    return Tree.isPresent(found) ? labels.apply(key, Tree.<V>asValue(found)) : List.of();
  }

  /** Stores a group's new members. The group's label changes only if its first key has changed. */
  private OrderedMultimap<J, K> regroup(
      OrderedMultimap<J, K> index,
      J label,
      OrderedSet<K> group,
      K key,
      OrderedMap<K, @Nullable Object> members) {
    if (members.isEmpty() || members.rank(key) > 0) {
      return index.replaceGroup(label, group, members.keySet());
    }
    J firstLabel = Tree.<J>asValue(members.entryAt(0).getValue());
    return index.removeKey(label).changeGroup(firstLabel, old -> members.keySet());
  }
}
