package dev.bristlecone;

import dev.bristlecone.internal.serial.ObjectStreams;
import dev.bristlecone.internal.serial.RestoredTrees;
import dev.bristlecone.internal.serial.WrittenTrees;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Records the trees that one object stream has written or read so far, so that a later version of a
 * collection can be stored as its changes from an earlier version.
 *
 * <p>The ledger is written to the stream as an object with no data. The stream's table of objects
 * keeps the ledger alive, so the ledger lasts as long as the stream remembers the objects that it
 * has written or read. Serialized data contains this class's name, so the name must not change.
 */
final class SerialLedger implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final Map<ObjectOutputStream, WeakReference<SerialLedger>> BY_STREAM =
      new WeakHashMap<>();

  private transient @Nullable WrittenTrees written;
  private transient @Nullable RestoredTrees restored;

  /**
   * Returns the stream's ledger, creating it if necessary. For another library's imitation of an
   * object stream (see {@link ObjectStreams}), returns a new ledger on every call, so that no
   * stored collection depends on another.
   */
  static SerialLedger of(ObjectOutputStream out) {
    if (ObjectStreams.isImitation(out)) {
      return new SerialLedger();
    }
    synchronized (BY_STREAM) {
      WeakReference<SerialLedger> known = BY_STREAM.get(out);
      SerialLedger ledger = known == null ? null : known.get();
      if (ledger == null) {
        ledger = new SerialLedger();
        BY_STREAM.put(out, new WeakReference<>(ledger));
      }
      return ledger;
    }
  }

  WrittenTrees written() {
    if (written == null) {
      written = new WrittenTrees();
    }
    return written;
  }

  RestoredTrees restored() {
    if (restored == null) {
      restored = new RestoredTrees();
    }
    return restored;
  }

  /**
   * Forgets the trees written so far. The stream calls this a second time only after a {@code
   * reset}, and at that point the reader also starts with an empty ledger.
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    written = null;
    out.defaultWriteObject();
  }
}
