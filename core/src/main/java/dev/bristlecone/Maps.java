package dev.bristlecone;

import dev.bristlecone.internal.balanced.Appender;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Cursor;
import dev.bristlecone.internal.read.Diff;
import dev.bristlecone.internal.read.Reading;
import dev.bristlecone.internal.read.Tree;
import dev.bristlecone.internal.view.MapView;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the three kinds of map share but must not export. */
final class Maps {
  private Maps() {}

  /**
   * What the map hands over to be read. A method of {@link ReadableMap} would be exported for good,
   * and so would a common superclass, which compilers infer for a list of maps of two kinds.
   */
  static <K, V extends @Nullable Object> Reading<K, V, Fallback<K, V>> readingOf(
      ReadableMap<K, V> map) {
    if (map instanceof OrderedMap<K, V> ordered) {
      return ordered.tree;
    }
    return map instanceof PlainMap<K, V> plain ? plain.tree : ((SplayMap<K, V>) map).root.reading();
  }

  /** The entries in an AVL map without a default, in the given order. */
  static <K, V extends @Nullable Object> OrderedMap<K, V> balanced(
      Tree<K, V> tree, KeyOrder<K> order) {
    OrderedMap<K, V> empty = OrderedMap.empty(order, Joiner.AVL);
    return order.agreesWith(tree.order)
        ? empty.withTree(
            new Tree<>(Appender.copy(Joiner.AVL, tree), order.abbreviatedAs(tree.order)))
        : empty.putAll(new MapView<>(tree));
  }

  /**
   * Whether every entry of {@code part} is in {@code whole}, and at least {@code spare} more are.
   */
  static <K, V extends @Nullable Object> boolean isSubmap(
      Tree<K, V> part, ReadableMap<K, V> whole, int spare) {
    // A deep tree is copied too, since searching it once for each key would be quadratic.
    Tree<K, V> searched =
        whole instanceof OrderedMap<K, V> ordered && ordered.tree.order.agreesWith(part.order)
            ? ordered.tree
            : balanced(readingOf(whole).version(), part.order).tree;
    if (searched.size() - part.size() < spare) {
      return false;
    }
    for (Cursor<K, V> at = part.ascending().cursor(); at.advance(); ) {
      Object found = searched.find(at.key());
      if (!Tree.isPresent(found) || !Objects.equals(at.value(), found)) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("unchecked") // Entries are only asked whether they are equal.
  static <K, V extends @Nullable Object> boolean hasEntriesOf(
      Tree<K, V> tree, @Nullable Object other) {
    return (other instanceof OrderedMap || other instanceof PlainMap)
        && Diff.haveEqualEntries(
            tree, readingOf((ReadableMap<K, V>) other).version(), Objects::equals);
  }

  /** What {@link Tree#find} found, as an option. */
  static <V extends @Nullable Object> Option<V> toOption(@Nullable Object found) {
    return Tree.isPresent(found) ? Option.some(Tree.<V>asValue(found)) : Option.none();
  }

  /** The opposite of {@link #toOption}, for what a user's function returned. */
  static @Nullable Object fromOption(Option<?> result) {
    Objects.requireNonNull(result, "The function must return an Option, not null");
    return result.isDefined() ? result.get() : Tree.ABSENT;
  }

  /** One step of {@code dig}. */
  @SuppressWarnings("unchecked") // A key of the wrong type fails when it is compared.
  static @Nullable Object digInto(Object container, Object step) {
    if (container instanceof ReadableMap<?, ?> map) {
      return ((ReadableMap<Object, ?>) map).get(step);
    } else if (container instanceof GridMap<?, ?, ?> grid) {
      return digInto(grid.columns(), step);
    } else if (container instanceof Map<?, ?> map) {
      return map.get(step);
    } else if (container instanceof List<?> list && step instanceof Integer index) {
      int position = index < 0 ? index + list.size() : index;
      return position >= 0 && position < list.size() ? list.get(position) : null;
    }
    throw new IllegalArgumentException(
        "Cannot dig into a "
            + container.getClass().getName()
            + " with "
            + step
            + ": it takes a map, or a list and an Integer");
  }
}
