package dev.bristlecone;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * What stands in a stream for each serializable collection. Stored data names this class, so its
 * name and serial version must never change. The format is in docs/stored-data.md.
 */
final class SerialForm extends SerialPrelude {
  @Serial private static final long serialVersionUID = 1;

  static final int VERSION = 2;

  static final int ORDERED_MAP = 1;
  static final int ORDERED_SET = 2;
  static final int PLAIN_MAP = 3;
  static final int SPLAY_MAP = 4;
  static final int GRID_MAP = 5;
  static final int SPLAY_MULTIMAP = 6;
  static final int SAMPLING_SPLAY_MAP = 7;

  static final int AVL = 1;
  static final int RED_BLACK = 2;

  static final int NO_DEFAULT = 0;
  static final int DEFAULT_VALUE = 1;
  static final int DEFAULT_PROC = 2;

  static final int HAS_LEFT = 1;
  static final int HAS_RIGHT = 2;
  static final int SUBTREE_OF_BASE = 4;

  static final int NO_BASE = 0;

  private transient Object collection;

  /** Handed from the prelude to the rest. */
  private transient @Nullable SerialWriter writer;

  SerialForm(Object collection) {
    this.collection = collection;
  }

  /** For a stream that holds a collection's own class, which no writer of ours produces. */
  static InvalidObjectException bypassed() {
    return new InvalidObjectException("A collection must be stored through its serial form");
  }

  static InvalidObjectException overlong() {
    return new InvalidObjectException("The stream holds more than its stored size says");
  }

  @Override
  void prepare(ObjectOutputStream out, SerialLedger streamLedger) throws IOException {
    SerialWriter prepared = new SerialWriter(collection, streamLedger.written());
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
    collection = SerialReader.read(in, ledger);
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    if (collection == null) {
      throw new InvalidObjectException("The stream holds no collection");
    }
    return collection;
  }
}
