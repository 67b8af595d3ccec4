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
 * What one stream has carried so far, so that a later version can be stored as its changes. It is
 * in the stream as an empty object, and so lives just as long as the stream remembers objects.
 * Stored data names this class.
 */
final class SerialLedger implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final Map<ObjectOutputStream, WeakReference<SerialLedger>> BY_STREAM =
      new WeakHashMap<>();

  private transient @Nullable WrittenTrees written;
  private transient @Nullable RestoredTrees restored;

  /** In an imitation of a stream each collection has its own, and so stands alone. */
  static SerialLedger of(ObjectOutputStream out) {
    if (ObjectStreams.include(out)) {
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

  /** Runs again only after a reset, when the reader too starts afresh. */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    written = null;
    out.defaultWriteObject();
  }
}
