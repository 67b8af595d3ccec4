package dev.bristlecone;

import dev.bristlecone.internal.serial.WrittenTrees;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link SerialForm} that comes first in a stream, and holds the user's objects.
 *
 * <p>The JDK looks for a class in the nearest loader on the stack, which is ours while a {@code
 * readObject} of ours runs. So this class must never have one. The JDK then reads these objects by
 * itself, as data to skip, and the form's own part only refers back to them.
 */
abstract sealed class SerialPrelude implements Serializable permits SerialForm {
  @Serial private static final long serialVersionUID = 1;

  /** The stream's {@link SerialLedger}, unless it is damaged or in format 1. */
  @Nullable Serializable ledger;

  /** Writes the objects that the form is going to refer to. */
  abstract void prepare(ObjectOutputStream out, WrittenTrees earlier) throws IOException;

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialLedger streamLedger = SerialLedger.of(out);
    ledger = streamLedger;
    out.defaultWriteObject();
    prepare(out, streamLedger.written());
  }
}
