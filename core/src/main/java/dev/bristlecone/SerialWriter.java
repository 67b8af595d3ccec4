package dev.bristlecone;

import dev.bristlecone.SerialFamily.Content;
import dev.bristlecone.WrittenTrees.Written;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.read.Cursor;
import dev.bristlecone.internal.read.Overlap;
import dev.bristlecone.internal.read.Overlap.Run;
import dev.bristlecone.internal.read.Tree;
import dev.bristlecone.internal.unbalanced.Splaying;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the present format: entries and settings, and nothing of how nodes are laid out. */
final class SerialWriter {
  private final SerialTape tape = new SerialTape();
  private final WrittenTrees earlier;
  private final List<Written<?, ?>> begun = new ArrayList<>();

  SerialWriter(Object collection, WrittenTrees earlier) {
    this.earlier = earlier;
    tape.addCode(SerialForm.VERSION);
    if (collection instanceof OrderedMap<?, ?> map) {
      addHead(SerialForm.ORDERED_MAP, map);
      addFallback(map.tree.attachment);
      addEntries(map, Content.VALUES, tape::addObject);
    } else if (collection instanceof OrderedSet<?> set) {
      addHead(SerialForm.ORDERED_SET, set.map);
      addEntries(set.map, Content.NOTHING, ignored -> {});
    } else if (collection instanceof PlainMap<?, ?> map) {
      addShaped(SerialForm.PLAIN_MAP, map);
    } else if (collection instanceof SplayMap<?, ?> map) {
      boolean samples = map.root.splaying == Splaying.SAMPLED;
      addShaped(samples ? SerialForm.SAMPLING_SPLAY_MAP : SerialForm.SPLAY_MAP, map.snapshot());
    } else if (collection instanceof SplayMultimap<?, ?> multimap) {
      addLists(multimap.grouped());
    } else {
      addGrid((GridMap<?, ?, ?>) collection);
    }
  }

  void writeAhead(ObjectOutputStream out) throws IOException {
    tape.writeAhead(out);
  }

  void write(ObjectOutputStream out) throws IOException {
    tape.writeAll(out);
    // Not before now: a collection among the values is read before the one that holds it.
    begun.forEach(earlier::add);
  }

  private void addHead(int kind, OrderedMap<?, ?> map) {
    tape.addCode(kind);
    tape.addCode(map.balancing() == Balancing.AVL ? SerialForm.AVL : SerialForm.RED_BLACK);
    addOrder(map.tree);
  }

  private <X, Y, V extends @Nullable Object> void addGrid(GridMap<X, Y, V> grid) {
    tape.addCode(SerialForm.GRID_MAP);
    addOrder(grid.columns().tree);
    addOrder(grid.emptyColumn.tree);
    addEntries(
        grid.columns(),
        Content.COLUMNS,
        column -> addEntries(column, Content.VALUES, tape::addObject));
  }

  private void addLists(OrderedMap<?, ? extends List<?>> lists) {
    tape.addCode(SerialForm.SPLAY_MULTIMAP);
    addOrder(lists.tree);
    addEntries(
        lists,
        Content.LISTS,
        values -> {
          tape.addCount(values.size());
          values.forEach(tape::addObject);
        });
  }

  /** Entries of its own take turns with runs of its base's. */
  private <K, V extends @Nullable Object> void addEntries(
      OrderedMap<K, V> map, Content content, Consumer<V> addValue) {
    Tree<K, V> base = begin(map.tree, content, map.balancing());
    List<Run> runs =
        base == null ? List.of() : Overlap.of(base, map.tree, content != Content.NOTHING);
    int done = 0;
    for (Run run : runs) {
      addOwn(map.tree, done, run.at(), addValue);
      tape.addCount(run.from());
      tape.addCount(run.count());
      done = run.at() + run.count();
    }
    if (done < map.size()) {
      addOwn(map.tree, done, map.size(), addValue);
    }
  }

  private <K, V extends @Nullable Object> void addOwn(
      Tree<K, V> tree, int from, int to, Consumer<V> addValue) {
    tape.addCount(to - from);
    for (Cursor<K, V> at = tree.ascending().part(from, to).cursor(); at.advance(); ) {
      tape.addObject(at.key());
      addValue.accept(at.value());
    }
  }

  private <K, V extends @Nullable Object> void addShaped(int kind, PlainMap<K, V> map) {
    tape.addCode(kind);
    addOrder(map.tree);
    addFallback(map.tree.attachment);
    Tree<K, V> base = begin(map.tree, Content.VALUES_AND_SHAPE, Balancing.AVL);
    // Parent, right, left is post-order backwards, and needs no recursion.
    ArrayDeque<Runnable> postOrder = new ArrayDeque<>();
    ArrayDeque<Node<K, V>> agenda = new ArrayDeque<>(List.of(map.tree.root));
    while (!agenda.isEmpty()) {
      if (agenda.pop() instanceof Branch<K, V> node) {
        int offset = base == null ? -1 : base.offsetOf(node);
        postOrder.push(offset < 0 ? () -> addNode(node) : () -> addSubtree(offset, node.size));
        if (offset < 0) {
          agenda.push(node.left);
          agenda.push(node.right);
        }
      }
    }
    postOrder.forEach(Runnable::run);
  }

  private void addNode(Branch<?, ?> node) {
    tape.addCode(
        (node.left.isEmpty() ? 0 : SerialForm.HAS_LEFT)
            | (node.right.isEmpty() ? 0 : SerialForm.HAS_RIGHT));
    tape.addObject(node.key);
    tape.addObject(node.value);
  }

  private void addSubtree(int from, int count) {
    tape.addCode(SerialForm.SUBTREE_OF_BASE);
    tape.addCount(from);
    tape.addCount(count);
  }

  /** Adds the head of a tree, and gives its base if it has one. */
  private <K, V extends @Nullable Object> @Nullable Tree<K, V> begin(
      Tree<K, V> tree, Content content, Balancing balancing) {
    Written<K, V> written = earlier.begin(SerialFamily.of(content, balancing, tree.order), tree);
    Written<K, V> base = earlier.baseFor(written);
    begun.add(written);
    tape.addCount(tree.size());
    tape.addCount(written.number());
    tape.addCount(base == null ? SerialForm.NO_BASE : base.number());
    return base == null ? null : base.tree();
  }

  private void addOrder(Tree<?, ?> tree) {
    tape.addSetting("comparator", tree.order.customComparator());
  }

  private void addFallback(Fallback<?, ?> fallback) {
    if (fallback.value().isDefined()) {
      tape.addCode(SerialForm.DEFAULT_VALUE);
      tape.addSetting("default value", fallback.value().get());
    } else if (fallback.proc().isDefined()) {
      tape.addCode(SerialForm.DEFAULT_PROC);
      tape.addSetting("default proc", fallback.proc().get());
    } else {
      tape.addCode(SerialForm.NO_DEFAULT);
    }
  }
}
