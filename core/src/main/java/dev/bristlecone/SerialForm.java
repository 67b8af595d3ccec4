package dev.bristlecone;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;

/**
 * What stands in a stream for each serializable collection. Stored data names this class, so its
 * name and serial version must never change. The format is in docs/stored-data.md.
 */
final class SerialForm implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  static final int VERSION = 1;

  static final int ORDERED_MAP = 1;
  static final int ORDERED_SET = 2;
  static final int PLAIN_MAP = 3;
  static final int SPLAY_MAP = 4;
  static final int GRID_MAP = 5;

  static final int AVL = 1;
  static final int RED_BLACK = 2;

  static final int NO_DEFAULT = 0;
  static final int DEFAULT_VALUE = 1;
  static final int DEFAULT_PROC = 2;

  static final int HAS_LEFT = 1;
  static final int HAS_RIGHT = 2;

  private transient Object collection;

  SerialForm(Object collection) {
    this.collection = collection;
  }

  /** For a stream that holds a collection's own class, which no writer of ours produces. */
  static InvalidObjectException bypassed() {
    return new InvalidObjectException("A collection must be stored through its serial form");
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    new SerialWriter(out).write(collection);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    collection = new SerialReader(in).read();
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    if (collection == null) {
      throw new InvalidObjectException("The stream holds no collection");
    }
    return collection;
  }
}
