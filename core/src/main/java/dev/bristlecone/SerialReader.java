package dev.bristlecone;

import dev.bristlecone.SerialFamily.Content;
import dev.bristlecone.TreeReader.ValueSource;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Version;
import dev.bristlecone.internal.unbalanced.Splaying;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.OptionalDataException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads every format that was ever released. It trusts nothing: memory is taken only for entries
 * that have arrived, and the order of the keys is checked.
 */
final class SerialReader {
  private final ObjectInputStream in;

  /** Null in format 1. */
  private final @Nullable RestoredTrees earlier;

  private SerialReader(ObjectInputStream in, @Nullable RestoredTrees earlier) {
    this.in = in;
    this.earlier = earlier;
  }

  static Object read(ObjectInputStream in, @Nullable Object ledger)
      throws IOException, ClassNotFoundException {
    int version = in.readUnsignedByte();
    if (version < 1 || version > SerialForm.VERSION) {
      throw new InvalidObjectException(
          "Unknown format version " + version + "; this release reads up to " + SerialForm.VERSION);
    }
    RestoredTrees earlier = ledger instanceof SerialLedger found ? found.restored() : null;
    if ((earlier == null) != (version == 1)) {
      throw new InvalidObjectException("The stream does not fit its format version, " + version);
    }
    SerialReader reader = new SerialReader(in, earlier);
    Object collection = reader.readCollection();
    reader.requireEnd();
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
    throw SerialForm.overlong();
  }

  private Object readCollection() throws IOException, ClassNotFoundException {
    int kind = in.readUnsignedByte();
    return switch (kind) {
      case SerialForm.ORDERED_MAP -> readMap();
      case SerialForm.ORDERED_SET -> readSet();
      case SerialForm.PLAIN_MAP -> readShaped();
      case SerialForm.SPLAY_MAP -> SplayMap.copyOf(readShaped());
      case SerialForm.SAMPLING_SPLAY_MAP -> new SplayMap<>(readShaped().tree, Splaying.SAMPLED);
      case SerialForm.GRID_MAP -> readGrid();
      case SerialForm.SPLAY_MULTIMAP -> readMultimap();
      default -> throw unknown("kind of collection", kind);
    };
  }

  private OrderedMap<Object, @Nullable Object> readMap()
      throws IOException, ClassNotFoundException {
    Joiner joiner = readJoiner();
    KeyOrder<Object> order = readOrder();
    Fallback<Object, @Nullable Object> fallback = readFallback();
    return readValues(order, joiner).withFallback(fallback);
  }

  private OrderedSet<Object> readSet() throws IOException, ClassNotFoundException {
    Joiner joiner = readJoiner();
    return OrderedSet.over(
        this.<@Nullable Object>readEntries(Content.NOTHING, readOrder(), joiner, () -> null));
  }

  private GridMap<Object, Object, @Nullable Object> readGrid()
      throws IOException, ClassNotFoundException {
    KeyOrder<Object> xOrder = readOrder();
    KeyOrder<Object> yOrder = readOrder();
    OrderedMap<Object, OrderedMap<Object, @Nullable Object>> columns =
        readEntries(Content.COLUMNS, xOrder, Joiner.AVL, () -> readColumn(yOrder));
    OrderedMap<Object, @Nullable Object> emptyColumn = OrderedMap.empty(yOrder, Joiner.AVL);
    return earlier == null
        ? GridMap.of(columns, emptyColumn)
        : new GridMap<>(columns, emptyColumn, earlier.cellsIn(columns.tree.root));
  }

  private OrderedMap<Object, @Nullable Object> readColumn(KeyOrder<Object> order)
      throws IOException, ClassNotFoundException {
    OrderedMap<Object, @Nullable Object> column = readValues(order, Joiner.AVL);
    if (column.isEmpty()) {
      throw new InvalidObjectException("A column of the grid is empty");
    }
    return column;
  }

  private SplayMultimap<Object, @Nullable Object> readMultimap()
      throws IOException, ClassNotFoundException {
    return SplayMultimap.<Object, @Nullable Object>ungroup(
        this.<List<@Nullable Object>>readEntries(
            Content.LISTS, readOrder(), Joiner.AVL, this::readList));
  }

  private List<@Nullable Object> readList() throws IOException, ClassNotFoundException {
    List<@Nullable Object> values = new ArrayList<>();
    for (int left = TreeReader.readCount(in); left > 0; left--) {
      values.add(in.readObject());
    }
    if (values.isEmpty()) {
      throw new InvalidObjectException("A key of the multimap has no value");
    }
    return values;
  }

  private OrderedMap<Object, @Nullable Object> readValues(KeyOrder<Object> order, Joiner joiner)
      throws IOException, ClassNotFoundException {
    return this.<@Nullable Object>readEntries(Content.VALUES, order, joiner, in::readObject);
  }

  private <V extends @Nullable Object> OrderedMap<Object, V> readEntries(
      Content content, KeyOrder<Object> order, Joiner joiner, ValueSource<V> values)
      throws IOException, ClassNotFoundException {
    OrderedMap<Object, V> empty = OrderedMap.empty(order, joiner);
    SerialFamily family = SerialFamily.of(content, empty.balancing(), order);
    return empty.withTree(
        new TreeReader<V>(in, earlier, family, order, values).readBalanced(joiner));
  }

  private PlainMap<Object, @Nullable Object> readShaped()
      throws IOException, ClassNotFoundException {
    KeyOrder<Object> order = readOrder();
    Fallback<Object, @Nullable Object> fallback = readFallback();
    SerialFamily family = SerialFamily.of(Content.VALUES_AND_SHAPE, Balancing.AVL, order);
    return new PlainMap<>(
        Version.<Object, @Nullable Object, Fallback<Object, @Nullable Object>>of(
            new TreeReader<@Nullable Object>(in, earlier, family, order, in::readObject)
                .readShaped(),
            fallback));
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

  private static InvalidObjectException unknown(String what, int code) {
    return new InvalidObjectException("Unknown " + what + ": " + code);
  }
}
