package dev.bristlecone;

import dev.bristlecone.internal.balanced.Appender;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.OptionalDataException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads every format that was ever released. It trusts nothing: memory is taken only for entries
 * that have arrived, and the order of the keys is checked.
 */
final class SerialReader {
  private final ObjectInputStream in;

  SerialReader(ObjectInputStream in) {
    this.in = in;
  }

  /** Reads what follows a key. */
  private interface ValueSource<V extends @Nullable Object> {
    V read() throws IOException, ClassNotFoundException;
  }

  Object read() throws IOException, ClassNotFoundException {
    int version = in.readUnsignedByte();
    if (version != SerialForm.VERSION) {
      throw new InvalidObjectException(
          "Unknown format version "
              + version
              + "; this release reads version "
              + SerialForm.VERSION);
    }
    Object collection = readCollection();
    requireEnd();
    return collection;
  }

  /** The stream would skip what is left without a word, and entries would be lost. */
  private void requireEnd() throws IOException, ClassNotFoundException {
    try {
      in.readObject();
    } catch (OptionalDataException end) {
      if (end.eof) {
        return;
      }
    }
    throw new InvalidObjectException("The stream holds more than its stored size says");
  }

  private Object readCollection() throws IOException, ClassNotFoundException {
    int kind = in.readUnsignedByte();
    return switch (kind) {
      case SerialForm.ORDERED_MAP -> readMap();
      case SerialForm.ORDERED_SET -> readSet();
      case SerialForm.PLAIN_MAP -> readShaped();
      case SerialForm.SPLAY_MAP -> SplayMap.copyOf(readShaped());
      case SerialForm.GRID_MAP -> readGrid();
      default -> throw unknown("kind of collection", kind);
    };
  }

  private OrderedMap<Object, @Nullable Object> readMap()
      throws IOException, ClassNotFoundException {
    Joiner joiner = readJoiner();
    KeyOrder<Object> order = readOrder();
    Fallback<Object, @Nullable Object> fallback = readFallback();
    return this.<@Nullable Object>readEntries(order, joiner, in::readObject).withFallback(fallback);
  }

  private OrderedSet<Object> readSet() throws IOException, ClassNotFoundException {
    Joiner joiner = readJoiner();
    return OrderedSet.keysOf(this.<@Nullable Object>readEntries(readOrder(), joiner, () -> null));
  }

  private GridMap<Object, Object, @Nullable Object> readGrid()
      throws IOException, ClassNotFoundException {
    KeyOrder<Object> xOrder = readOrder();
    KeyOrder<Object> yOrder = readOrder();
    OrderedMap<Object, OrderedMap<Object, @Nullable Object>> columns =
        readEntries(
            xOrder,
            Joiner.AVL,
            () -> this.<@Nullable Object>readEntries(yOrder, Joiner.AVL, in::readObject));
    if (columns.any((x, column) -> column.isEmpty())) {
      throw new InvalidObjectException("A column of the grid is empty");
    }
    return GridMap.of(columns, OrderedMap.<Object, @Nullable Object>empty(yOrder, Joiner.AVL));
  }

  private <V extends @Nullable Object> OrderedMap<Object, V> readEntries(
      KeyOrder<Object> order, Joiner joiner, ValueSource<V> values)
      throws IOException, ClassNotFoundException {
    StoredOrder keys = new StoredOrder(order);
    Appender<Object, V> entries = null;
    for (int left = readSize(); left > 0; left--) {
      Object key = readKey();
      long prefix = keys.prefix(key);
      if (entries == null) {
        entries = new Appender<>(joiner, keys.soFar());
      }
      entries.add(key, prefix, values.read());
    }
    OrderedMap<Object, V> empty = OrderedMap.empty(order, joiner);
    return entries == null ? empty : empty.withTree(keys.finish(entries.build(), in));
  }

  /** Nodes come in post-order, so each finds its children on top of the stack. */
  private PlainMap<Object, @Nullable Object> readShaped()
      throws IOException, ClassNotFoundException {
    StoredOrder keys = new StoredOrder(readOrder());
    Fallback<Object, @Nullable Object> fallback = readFallback();
    ArrayDeque<Node<Object, @Nullable Object>> subtrees = new ArrayDeque<>();
    for (int left = readSize(); left > 0; left--) {
      int children = in.readUnsignedByte();
      if (children > (SerialForm.HAS_LEFT | SerialForm.HAS_RIGHT)
          || Integer.bitCount(children) > subtrees.size()) {
        throw new InvalidObjectException("A node claims children that the stream does not hold");
      }
      Node<Object, @Nullable Object> higher =
          popIf((children & SerialForm.HAS_RIGHT) != 0, subtrees);
      Node<Object, @Nullable Object> lower = popIf((children & SerialForm.HAS_LEFT) != 0, subtrees);
      Object key = readKey();
      subtrees.push(
          Branch.of(
              lower,
              Branch.<Object, @Nullable Object>leaf(key, keys.prefix(key), in.readObject()),
              higher));
    }
    if (subtrees.size() > 1) {
      throw new InvalidObjectException("The nodes do not form one tree");
    }
    return new PlainMap<>(keys.finish(popIf(!subtrees.isEmpty(), subtrees), in), fallback);
  }

  private static <V extends @Nullable Object> Node<Object, V> popIf(
      boolean present, ArrayDeque<Node<Object, V>> subtrees) {
    return present ? subtrees.pop() : Block.<Object, V>empty();
  }

  private Joiner readJoiner() throws IOException {
    int code = in.readUnsignedByte();
    return switch (code) {
      case SerialForm.AVL -> Joiner.AVL;
      case SerialForm.RED_BLACK -> Joiner.RED_BLACK;
      default -> throw unknown("balancing", code);
    };
  }

  @SuppressWarnings("unchecked") // Checking the order tries the comparator on every key.
  private KeyOrder<Object> readOrder() throws IOException, ClassNotFoundException {
    Object comparator = in.readObject();
    if (comparator != null && !(comparator instanceof Comparator)) {
      throw new InvalidObjectException(
          "The stored comparator is a " + comparator.getClass().getName());
    }
    return KeyOrder.ofNullable((Comparator<Object>) comparator);
  }

  @SuppressWarnings(
      "unchecked") // As with any generic collection, a stream holds no type arguments.
  private Fallback<Object, @Nullable Object> readFallback()
      throws IOException, ClassNotFoundException {
    Fallback<Object, @Nullable Object> none = Fallback.none();
    int code = in.readUnsignedByte();
    return switch (code) {
      case SerialForm.NO_DEFAULT -> none;
      case SerialForm.DEFAULT_VALUE -> none.withValue(in.readObject());
      case SerialForm.DEFAULT_PROC -> {
        if (!(in.readObject() instanceof BiFunction<?, ?, ?> proc)) {
          throw new InvalidObjectException("The stored default proc is not a function");
        }
        yield none.withProc((BiFunction<Object, Object, ?>) proc);
      }
      default -> throw unknown("kind of default", code);
    };
  }

  private int readSize() throws IOException {
    int size = in.readInt();
    if (size < 0) {
      throw new InvalidObjectException("The stored size is negative: " + size);
    }
    return size;
  }

  private Object readKey() throws IOException, ClassNotFoundException {
    Object key = in.readObject();
    if (key == null) {
      throw new InvalidObjectException("A stored key is null");
    }
    return key;
  }

  private static InvalidObjectException unknown(String what, int code) {
    return new InvalidObjectException("Unknown " + what + ": " + code);
  }
}
