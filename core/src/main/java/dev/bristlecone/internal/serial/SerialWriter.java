package dev.bristlecone.internal.serial;

import dev.bristlecone.internal.balanced.Balancer;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.range.Extent;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.serial.Overlap.Run;
import dev.bristlecone.internal.serial.SerialFamily.Payload;
import dev.bristlecone.internal.serial.WrittenTrees.Written;
import dev.bristlecone.internal.tree.Tree;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes one collection in the current serial format. The format holds the collection's entries and
 * settings. It holds the shape of an unbalanced tree, but nothing about the nodes of a balanced
 * tree.
 *
 * <p>The constructor records the data. The caller then calls {@link #writeAhead}, followed by
 * {@link #write}.
 */
public final class SerialWriter {
  private final SerialTape tape = new SerialTape();
  private final WrittenTrees earlier;

  /** The columns recorded so far, which the reader will have read before any later column. */
  private final WrittenTrees columns = new WrittenTrees();

  private final List<Written<?, ?>> begun = new ArrayList<>();

  public SerialWriter(int kind, Contents parts, WrittenTrees earlier) {
    this.earlier = earlier;
    tape.addCode(FormatCodes.VERSION);
    tape.addCode(kind);
    if (parts instanceof Contents.Entries<?, ?> map) {
      addBalancing(map.joiner());
      addOrder(map.tree().order);
      addDefault(map.fallback());
      addFlat(map.tree(), true, map.joiner());
    } else if (parts instanceof Contents.Keys<?> set) {
      addBalancing(set.joiner());
      addOrder(set.tree().order);
      addFlat(set.tree(), false, set.joiner());
    } else if (parts instanceof Contents.Shaped<?, ?> map) {
      addOrder(map.tree().order);
      addDefault(map.fallback());
      addShaped(map.tree());
    } else if (parts instanceof Contents.Lists<?, ?> lists) {
      addOrder(lists.tree().order);
      addEntries(lists.tree(), Payload.LISTS, Joiner.AVL, this::addList);
    } else if (parts instanceof Contents.Ranges<?, ?> ranges) {
      addOrder(ranges.tree().order);
      addEntries(ranges.tree(), Payload.RANGES, Joiner.AVL, this::addExtent);
    } else {
      addColumns((Contents.Columns<?, ?, ?>) parts);
    }
  }

  /**
   * Writes the user's objects that {@link #write} will refer back to. An imitation of an object
   * stream (see {@link ObjectStreams}) cannot skip those objects when reading, so for an imitation
   * this method only checks that the collection's functions are serializable.
   */
  public void writeAhead(ObjectOutputStream out) throws IOException {
    if (ObjectStreams.isImitation(out)) {
      tape.requireSerializableFunctions();
    } else {
      tape.writeAhead(out);
    }
  }

  public void write(ObjectOutputStream out) throws IOException {
    tape.writeAll(out);
    // These trees can be bases only from this point on. A collection nested in the values is read
    // before the collection that contains it, so it must not use the outer tree as its base.
    begun.forEach(earlier::add);
  }

  private <X, Y, C> void addColumns(Contents.Columns<X, Y, C> grid) {
    addOrder(grid.tree().order);
    addOrder(grid.yOrder());
    addEntries(
        grid.tree(),
        grid.hasValues() ? Payload.COLUMNS : Payload.SETS,
        Joiner.AVL,
        column -> {
          addFlat(grid.treeOf().apply(column), grid.hasValues(), Joiner.AVL);
          columns.add(begun.get(begun.size() - 1));
        });
  }

  private void addFlat(Tree<?, ?> tree, boolean hasValues, Joiner joiner) {
    if (hasValues) {
      addEntries(tree, Payload.VALUES, joiner, tape::addObject);
    } else {
      addEntries(tree, Payload.NOTHING, joiner, ignored -> {});
    }
  }

  private void addList(List<?> values) {
    tape.addCount(values.size());
    values.forEach(tape::addObject);
  }

  private void addExtent(Extent<?, ?> extent) {
    tape.addObject(extent.to());
    tape.addObject(extent.value());
  }

  /**
   * Records a balanced tree. Entries written in full alternate with references to runs of entries
   * in the tree's base (the earlier tree that it shares entries with).
   */
  private <K, V extends @Nullable Object> void addEntries(
      Tree<K, V> tree, Payload content, Joiner joiner, Consumer<V> addValue) {
    Tree<K, V> base = begin(tree, content, joiner);
    List<Run> runs = base == null ? List.of() : Overlap.of(base, tree, content != Payload.NOTHING);
    int done = 0;
    for (Run run : runs) {
      addOwn(tree, done, run.at(), addValue);
      tape.addCount(run.from());
      tape.addCount(run.count());
      done = run.at() + run.count();
    }
    if (done < tree.size()) {
      addOwn(tree, done, tree.size(), addValue);
    }
  }

  private <K, V extends @Nullable Object> void addOwn(
      Tree<K, V> tree, int from, int to, Consumer<V> addValue) {
    tape.addCount(to - from);
    for (Cursor<K, V> at = IndexRange.all(tree).part(from, to).cursor(); at.advance(); ) {
      tape.addObject(at.key());
      addValue.accept(at.value());
    }
  }

  private <K, V extends @Nullable Object> void addShaped(Tree<K, V> tree) {
    Tree<K, V> base = begin(tree, Payload.VALUES_AND_SHAPE, Joiner.AVL);
    // Visiting parent, right, left yields post-order in reverse, and needs no recursion.
    ArrayDeque<Runnable> postOrder = new ArrayDeque<>();
    ArrayDeque<Node<K, V>> agenda = new ArrayDeque<>(List.of(tree.root));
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
        (node.left.isEmpty() ? 0 : FormatCodes.HAS_LEFT)
            | (node.right.isEmpty() ? 0 : FormatCodes.HAS_RIGHT));
    tape.addObject(node.key);
    tape.addObject(node.value);
  }

  private void addSubtree(int from, int count) {
    tape.addCode(FormatCodes.SUBTREE_OF_BASE);
    tape.addCount(from);
    tape.addCount(count);
  }

  /**
   * Records a tree's header: its size, its number and the number of its base. Returns the base, or
   * null if the tree has none.
   */
  private <K, V extends @Nullable Object> @Nullable Tree<K, V> begin(
      Tree<K, V> tree, Payload content, Joiner joiner) {
    Written<K, V> written = earlier.begin(SerialFamily.of(content, joiner, tree.order), tree);
    Written<K, V> base = WrittenTrees.baseFor(written, earlier, columns);
    begun.add(written);
    tape.addCount(tree.size());
    tape.addCount(written.number());
    tape.addCount(base == null ? FormatCodes.NO_BASE : base.number());
    return base == null ? null : base.tree();
  }

  private void addBalancing(Joiner joiner) {
    tape.addCode(joiner.balancer().equals(Balancer.AVL) ? FormatCodes.AVL : FormatCodes.RED_BLACK);
  }

  private void addOrder(KeyOrder<?> order) {
    tape.addSetting("comparator", order.customComparator());
  }

  private void addDefault(Contents.Default fallback) {
    switch (fallback.role()) {
      case NONE -> tape.addCode(FormatCodes.NO_DEFAULT);
      case VALUE -> {
        tape.addCode(FormatCodes.DEFAULT_VALUE);
        tape.addSetting("default value", fallback.content());
      }
      case PROC -> {
        tape.addCode(FormatCodes.DEFAULT_PROC);
        tape.addSetting("default proc", fallback.content());
      }
    }
  }
}
