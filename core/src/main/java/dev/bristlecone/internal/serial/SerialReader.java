package dev.bristlecone.internal.serial;

import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.range.Extent;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.serial.Contents.Role;
import dev.bristlecone.internal.serial.SerialFamily.Payload;
import dev.bristlecone.internal.serial.TreeReader.ValueSource;
import dev.bristlecone.internal.tree.Tree;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.io.OptionalDataException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads one collection from an object stream, in any released version of the serial format.
 *
 * <p>The reader does not trust the stream. It allocates memory only for entries that it has
 * actually read, never for a stored size, and it checks the order of the keys.
 */
public final class SerialReader {
  /** Builds one kind of collection from the {@link Contents} that it requests from the reader. */
  public interface Assembly {
    Object from(SerialReader in) throws IOException, ClassNotFoundException;
  }

  private static final String NO_VALUE = "A key of the multimap has no value";

  private final ObjectInputStream in;

  /** The trees already read from this stream. */
  private final RestoredTrees earlier;

  private final List<ObjectInputValidation> checks = new ArrayList<>();

  /** The collection's format version, which is the first thing that is read. */
  private int version;

  private SerialReader(ObjectInputStream in, RestoredTrees earlier) {
    this.in = in;
    this.earlier = earlier;
  }

  /**
   * Reads one collection. The order of its keys is checked later, when the stream has read the
   * entire object graph.
   *
   * @param ledger the trees already read from this stream, or null if the stream has no ledger
   * @param kinds returns the assembly for a collection's kind code, or null if the code is unknown
   */
  public static Object read(
      ObjectInputStream in, @Nullable RestoredTrees ledger, IntFunction<@Nullable Assembly> kinds)
      throws IOException, ClassNotFoundException {
    SerialReader reader = new SerialReader(in, ledger == null ? new RestoredTrees() : ledger);
    // Fory accepts only one validation per object, and only before any other object is read.
    in.registerValidation(reader::runChecks, 0);
    if (ObjectStreams.isImitation(in)) {
      reader.readVersion(ledger != null);
      return reader.readCollection(kinds);
    }
    try {
      reader.readVersion(ledger != null);
      Object collection = reader.readCollection(kinds);
      reader.requireEnd();
      return collection;
    } catch (IOException failure) {
      reader.skipUnreadBytes(failure);
      throw failure;
    }
  }

  public Contents.Entries<Object, @Nullable Object> entries()
      throws IOException, ClassNotFoundException {
    Joiner joiner = readJoiner();
    KeyOrder<Object> order = readOrder();
    Contents.Default fallback = readDefault();
    return new Contents.Entries<>(joiner, readFlat(order, true, joiner), fallback);
  }

  public Contents.Keys<Object> keys() throws IOException, ClassNotFoundException {
    Joiner joiner = readJoiner();
    return new Contents.Keys<>(joiner, readFlat(readOrder(), false, joiner));
  }

  public Contents.Shaped<Object, @Nullable Object> shaped()
      throws IOException, ClassNotFoundException {
    KeyOrder<Object> order = readOrder();
    Contents.Default fallback = readDefault();
    SerialFamily family = SerialFamily.of(Payload.VALUES_AND_SHAPE, Joiner.AVL, order);
    return new Contents.Shaped<>(
        new TreeReader<@Nullable Object>(
                in, version, earlier, family, order, in::readObject, checks)
            .readShaped(),
        fallback);
  }

  /**
   * Reads the parts of a grid or an ordered multimap. {@code columnOf} wraps a tree in a column,
   * and {@code treeOf} is its inverse.
   */
  public <C> Contents.Columns<Object, Object, C> columns(
      boolean hasValues,
      Function<Tree<Object, @Nullable Object>, C> columnOf,
      Function<C, Tree<Object, ?>> treeOf)
      throws IOException, ClassNotFoundException {
    KeyOrder<Object> xOrder = readOrder();
    KeyOrder<Object> yOrder = readOrder();
    ValueSource<C> columns = () -> columnOf.apply(readColumn(yOrder, hasValues));
    Payload content = hasValues ? Payload.COLUMNS : Payload.SETS;
    return new Contents.Columns<>(
        readTree(content, xOrder, Joiner.AVL, columns), yOrder, hasValues, treeOf);
  }

  public Contents.Lists<Object, @Nullable Object> lists()
      throws IOException, ClassNotFoundException {
    return new Contents.Lists<Object, @Nullable Object>(
        this.<List<@Nullable Object>>readTree(
            Payload.LISTS, readOrder(), Joiner.AVL, this::readList));
  }

  public Contents.Ranges<Object, Object> ranges() throws IOException, ClassNotFoundException {
    return new Contents.Ranges<>(readTree(Payload.RANGES, readOrder(), Joiner.AVL, new Extents()));
  }

  /**
   * Returns the sum of the sizes of a tree's values. Nodes that were already counted for an earlier
   * tree in the stream are not visited again.
   */
  public <C> int totalSize(Tree<?, C> tree, ToIntFunction<C> sizeOf) {
    return earlier.totalSize(tree.root, sizeOf);
  }

  private void readVersion(boolean hasLedger) throws IOException {
    version = in.readUnsignedByte();
    if (version < 1 || version > FormatCodes.VERSION) {
      throw new InvalidObjectException(
          "Unknown format version "
              + version
              + "; this release reads up to "
              + FormatCodes.VERSION);
    } else if (hasLedger != (version >= FormatCodes.FIRST_VERSION_WITH_BASES)) {
      throw new InvalidObjectException("The stream does not fit its format version, " + version);
    }
  }

  private Object readCollection(IntFunction<@Nullable Assembly> kinds)
      throws IOException, ClassNotFoundException {
    int kind = in.readUnsignedByte();
    Assembly assembly = kinds.apply(kind);
    if (assembly == null) {
      throw unknown("kind of collection", kind);
    }
    try {
      return assembly.from(this);
    } catch (RuntimeException cause) {
      // The tree is built before its keys are checked, so a key of the wrong class can make any
      // step of the building fail.
      throw invalid("The stored collection cannot be rebuilt", cause);
    }
  }

  private void runChecks() throws InvalidObjectException {
    for (ObjectInputValidation check : checks) {
      check.validateObject();
    }
  }

  /**
   * Skips the bytes left unread after a failure. Otherwise, if the collection is in a field of
   * another object, the JDK would throw its own exception about the unread bytes and hide the
   * original failure.
   */
  private void skipUnreadBytes(IOException failure) {
    try {
      in.skipBytes(Integer.MAX_VALUE);
    } catch (IOException damaged) {
      failure.addSuppressed(damaged);
    }
  }

  /**
   * Throws if any of the collection's data remains unread. The stream would otherwise skip that
   * data silently, and entries would be lost.
   */
  private void requireEnd() throws IOException, ClassNotFoundException {
    try {
      in.readObject();
    } catch (OptionalDataException end) {
      if (end.eof) {
        return;
      }
    }
    throw TreeReader.overlong();
  }

  private Tree<Object, @Nullable Object> readColumn(KeyOrder<Object> order, boolean hasValues)
      throws IOException, ClassNotFoundException {
    Tree<Object, @Nullable Object> column = readFlat(order, hasValues, Joiner.AVL);
    if (column.size() == 0) {
      throw new InvalidObjectException(hasValues ? "A column of the grid is empty" : NO_VALUE);
    }
    return column;
  }

  private List<@Nullable Object> readList() throws IOException, ClassNotFoundException {
    List<@Nullable Object> values = new ArrayList<>();
    for (int left = TreeReader.readCount(in); left > 0; left--) {
      values.add(in.readObject());
    }
    if (values.isEmpty()) {
      throw new InvalidObjectException(NO_VALUE);
    }
    return values;
  }

  private Tree<Object, @Nullable Object> readFlat(
      KeyOrder<Object> order, boolean hasValues, Joiner joiner)
      throws IOException, ClassNotFoundException {
    return hasValues
        ? this.<@Nullable Object>readTree(Payload.VALUES, order, joiner, in::readObject)
        : this.<@Nullable Object>readTree(Payload.NOTHING, order, joiner, () -> null);
  }

  private <V extends @Nullable Object> Tree<Object, V> readTree(
      Payload content, KeyOrder<Object> order, Joiner joiner, ValueSource<V> values)
      throws IOException, ClassNotFoundException {
    SerialFamily family = SerialFamily.of(content, joiner, order);
    return new TreeReader<V>(in, version, earlier, family, order, values, checks)
        .readBalanced(joiner);
  }

  private Joiner readJoiner() throws IOException {
    int code = in.readUnsignedByte();
    return switch (code) {
      case FormatCodes.AVL -> Joiner.AVL;
      case FormatCodes.RED_BLACK -> Joiner.RED_BLACK;
      default -> throw unknown("balancing", code);
    };
  }

  @SuppressWarnings("unchecked") // The later order check tries the comparator on the keys.
  private KeyOrder<Object> readOrder() throws IOException, ClassNotFoundException {
    Object comparator = in.readObject();
    if (comparator != null && !(comparator instanceof Comparator)) {
      throw new InvalidObjectException(
          "The stored comparator is a " + comparator.getClass().getName());
    }
    return KeyOrder.ofNullable((Comparator<Object>) comparator);
  }

  private Contents.Default readDefault() throws IOException, ClassNotFoundException {
    int code = in.readUnsignedByte();
    return switch (code) {
      case FormatCodes.NO_DEFAULT -> new Contents.Default(Role.NONE, null);
      case FormatCodes.DEFAULT_VALUE -> new Contents.Default(Role.VALUE, in.readObject());
      case FormatCodes.DEFAULT_PROC -> {
        if (!(in.readObject() instanceof BiFunction<?, ?, ?> proc)) {
          throw new InvalidObjectException("The stored default proc is not a function");
        }
        yield new Contents.Default(Role.PROC, proc);
      }
      default -> throw unknown("kind of default", code);
    };
  }

  public static InvalidObjectException invalid(String problem, RuntimeException cause) {
    InvalidObjectException failure = new InvalidObjectException(problem + ": " + cause);
    failure.initCause(cause);
    return failure;
  }

  private static InvalidObjectException unknown(String what, int code) {
    return new InvalidObjectException("Unknown " + what + ": " + code);
  }

  private final class Extents implements ValueSource<Extent<Object, Object>> {
    @Override
    public Extent<Object, Object> read() throws IOException, ClassNotFoundException {
      Object to = in.readObject();
      Object value = in.readObject();
      if (to == null || value == null) {
        throw new InvalidObjectException("The end or the value of a stored range is null");
      }
      return new Extent<>(to, value);
    }

    @Override
    public @Nullable String flawIn(
        IndexRange<Object, Extent<Object, Object>> ranges, KeyOrder<Object> order) {
      return Extent.flawIn(ranges.entryIterator(), order);
    }
  }
}
