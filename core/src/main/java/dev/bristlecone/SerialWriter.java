package dev.bristlecone;

import dev.bristlecone.internal.read.Tree;
import dev.bristlecone.shape.TreeNode;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.util.Iterator;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/** Writes the present format: entries and settings, and nothing of how nodes are laid out. */
final class SerialWriter {
  private final ObjectOutputStream out;

  SerialWriter(ObjectOutputStream out) {
    this.out = out;
  }

  void write(Object collection) throws IOException {
    out.writeByte(SerialForm.VERSION);
    if (collection instanceof OrderedMap<?, ?> map) {
      writeHead(SerialForm.ORDERED_MAP, map);
      writeFallback(map.fallback);
      writeEntries(map, true);
    } else if (collection instanceof OrderedSet<?> set) {
      writeHead(SerialForm.ORDERED_SET, set.map);
      writeEntries(set.map, false);
    } else if (collection instanceof PlainMap<?, ?> map) {
      writeShaped(SerialForm.PLAIN_MAP, map);
    } else if (collection instanceof SplayMap<?, ?> map) {
      writeShaped(SerialForm.SPLAY_MAP, map.snapshot());
    } else {
      writeGrid((GridMap<?, ?, ?>) collection);
    }
  }

  private void writeHead(int kind, OrderedMap<?, ?> map) throws IOException {
    out.writeByte(kind);
    out.writeByte(map.balancing() == Balancing.AVL ? SerialForm.AVL : SerialForm.RED_BLACK);
    writeOrder(map.tree);
  }

  private void writeEntries(OrderedMap<?, ?> map, boolean withValues) throws IOException {
    out.writeInt(map.size());
    for (Entry<?, ?> entry : map) {
      out.writeObject(entry.getKey());
      if (withValues) {
        out.writeObject(entry.getValue());
      }
    }
  }

  private <K, V extends @Nullable Object> void writeShaped(int kind, PlainMap<K, V> map)
      throws IOException {
    out.writeByte(kind);
    writeOrder(map.tree);
    writeFallback(map.fallback);
    out.writeInt(map.size());
    for (Iterator<TreeNode<K, V>> nodes = map.shape().postOrder().iterator(); nodes.hasNext(); ) {
      TreeNode<K, V> node = nodes.next();
      out.writeByte(
          (node.left() == null ? 0 : SerialForm.HAS_LEFT)
              | (node.right() == null ? 0 : SerialForm.HAS_RIGHT));
      out.writeObject(node.key());
      out.writeObject(node.value());
    }
  }

  private <X, Y, V extends @Nullable Object> void writeGrid(GridMap<X, Y, V> grid)
      throws IOException {
    out.writeByte(SerialForm.GRID_MAP);
    writeOrder(grid.columns().tree);
    writeOrder(grid.emptyColumn.tree);
    out.writeInt(grid.columns().size());
    for (Entry<X, OrderedMap<Y, V>> column : grid.columns()) {
      out.writeObject(column.getKey());
      writeEntries(column.getValue(), true);
    }
  }

  private void writeOrder(Tree<?, ?> tree) throws IOException {
    writeSetting("comparator", tree.order.customComparator());
  }

  private void writeFallback(Fallback<?, ?> fallback) throws IOException {
    if (fallback.value().isDefined()) {
      out.writeByte(SerialForm.DEFAULT_VALUE);
      writeSetting("default value", fallback.value().get());
    } else if (fallback.proc().isDefined()) {
      out.writeByte(SerialForm.DEFAULT_PROC);
      writeSetting("default proc", fallback.proc().get());
    } else {
      out.writeByte(SerialForm.NO_DEFAULT);
    }
  }

  private void writeSetting(String role, @Nullable Object setting) throws IOException {
    try {
      out.writeObject(setting);
    } catch (NotSerializableException cause) {
      NotSerializableException failure =
          new NotSerializableException(
              "The " + role + " is not serializable: " + cause.getMessage());
      failure.initCause(cause);
      throw failure;
    }
  }
}
