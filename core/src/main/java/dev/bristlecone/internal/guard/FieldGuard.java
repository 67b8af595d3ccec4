package dev.bristlecone.internal.guard;

import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Iterator;

/**
 * The one field of a collection that is not transient. Gson, Kryo, Moshi and their like would
 * otherwise write no entries and report nothing. They all walk a collection, and this one then
 * throws. The field must be declared as a {@code Collection}, since Moshi goes by that.
 */
public final class FieldGuard extends AbstractCollection<Object> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  public static final FieldGuard INSTANCE = new FieldGuard();

  private FieldGuard() {}

  /** Also for the constructor that such a serializer would call, to fill in the fields later. */
  public static UnsupportedOperationException notSupported() {
    return new UnsupportedOperationException(
        "A Bristlecone collection cannot be stored or restored field by field. Register an adapter"
            + " for it, as the manual's page on stored data shows.");
  }

  @Override
  public Iterator<Object> iterator() {
    throw notSupported();
  }

  @Override
  public int size() {
    throw notSupported();
  }

  @Override
  public String toString() {
    return "FieldGuard";
  }

  /** XStream walks only the collections that it knows, but calls this. */
  @Serial
  private Object writeReplace() {
    throw notSupported();
  }
}
