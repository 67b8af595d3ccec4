package dev.bristlecone;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.serial.Contents;
import dev.bristlecone.internal.serial.SerialReader;
import dev.bristlecone.internal.serial.SerialReader.Assembly;
import dev.bristlecone.internal.serial.SerialWriter;
import dev.bristlecone.internal.serial.WrittenTrees;
import dev.bristlecone.internal.unbalanced.Splaying;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The serialization proxy for the collections in this package. Each collection's {@code
 * writeReplace} returns a {@code SerialForm}, and {@code readResolve} turns the form back into the
 * collection.
 *
 * <p>Serialized data contains this class's name, so its name and {@code serialVersionUID} must
 * never change. The format is described in docs/formats.md.
 */
final class SerialForm extends SerialPrelude {
  @Serial private static final long serialVersionUID = 1;

  /**
   * The kinds of serializable collection. Each has a code, which is stored in serialized data and
   * must not change, and a function that reads the collection.
   */
  @SuppressWarnings("ImmutableEnumChecker") // No assembly has state.
  enum Kind {
    ORDERED_MAP(1, in -> OrderedMap.from(in.entries())),
    ORDERED_SET(2, in -> OrderedSet.from(in.keys())),
    PLAIN_MAP(3, in -> PlainMap.from(in.shaped())),
    SPLAY_MAP(4, in -> SplayMap.from(in.shaped(), Splaying.ALWAYS)),
    GRID_MAP(5, GridMap::from),
    SPLAY_MULTIMAP(6, in -> SplayMultimap.from(in.lists())),
    SAMPLING_SPLAY_MAP(7, in -> SplayMap.from(in.shaped(), Splaying.SAMPLED)),
    CONCURRENT_MAP(8, ConcurrentOrderedMap::read),
    ORDERED_MULTIMAP(9, OrderedMultimap::read),
    RANGE_MAP(10, OrderedRangeMap::read);

    private final int code;
    private final Assembly assembly;

    Kind(int code, Assembly assembly) {
      this.code = code;
      this.assembly = assembly;
    }

    private static @Nullable Assembly assemblyOf(int code) {
      for (Kind kind : values()) {
        if (kind.code == code) {
          return kind.assembly;
        }
      }
      return null;
    }
  }

  private final transient Kind kind;
  private final transient Supplier<Contents> parts;

  /** Created by {@link #prepare}, and kept until this class's {@code writeObject} has used it. */
  private transient @Nullable SerialWriter writer;

  private transient @Nullable Object restored;

  SerialForm(Kind kind, Contents parts) {
    this(kind, () -> parts);
  }

  /**
   * Creates the form of a mutable collection. A stream calls a collection's {@code writeReplace}
   * only once, but {@code writeUnshared} can write the resulting form again. The form must
   * therefore fetch the collection's current contents each time it is written.
   */
  SerialForm(Kind kind, Supplier<Contents> parts) {
    this.kind = kind;
    this.parts = parts;
  }

  /**
   * Returns the exception for a stream that contains a collection's own class instead of its serial
   * form. This library never writes such a stream.
   */
  static InvalidObjectException bypassed() {
    return new InvalidObjectException("A collection must be stored through its serial form");
  }

  @Override
  void prepare(ObjectOutputStream out, WrittenTrees earlier) throws IOException {
    SerialWriter prepared = new SerialWriter(kind.code, parts.get(), earlier);
    prepared.writeAhead(out);
    writer = prepared;
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    requireNonNull(writer).write(out);
    writer = null;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    restored =
        SerialReader.read(
            in, ledger instanceof SerialLedger found ? found.restored() : null, Kind::assemblyOf);
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    if (restored == null) {
      throw new InvalidObjectException("The stream holds no collection");
    }
    return restored;
  }
}
