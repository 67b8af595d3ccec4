package dev.bristlecone.internal.guard;

import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Iterator;

/**
 * A collection that throws when it is read, which Bristlecone's collections hold in their only
 * non-transient field.
 *
 * <p>Serializers that copy fields by reflection, such as Gson, Kryo and Moshi, skip transient
 * fields. Without this guard they would write no entries and report no error. They all iterate over
 * any collection that they find in a field, so the guard makes them fail instead. The field must be
 * declared as a {@code Collection}, because Moshi chooses its adapter by the declared type.
 */
public final class FieldGuard extends AbstractCollection<Object> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final String REGISTER_AN_ADAPTER =
      "A Bristlecone collection cannot be stored or restored field by field. Register an adapter"
          + " for it, as the manual's page on stored data shows.";

  /** The guard of every collection. */
  public static final FieldGuard INSTANCE = new FieldGuard(REGISTER_AN_ADAPTER);

  private final transient String message;

  /** Creates a guard whose exception has this message. */
  public FieldGuard(String message) {
    this.message = message;
  }

  /**
   * Returns the exception that a collection's guard throws. A collection's no-argument constructor
   * also throws it, because a reflective serializer calls that constructor before filling in the
   * fields.
   */
  public static UnsupportedOperationException notSupported() {
    return new UnsupportedOperationException(REGISTER_AN_ADAPTER);
  }

  @Override
  public Iterator<Object> iterator() {
    throw new UnsupportedOperationException(message);
  }

  @Override
  public int size() {
    throw new UnsupportedOperationException(message);
  }

  @Override
  public String toString() {
    return "FieldGuard";
  }

  /**
   * Throws to stop XStream, which iterates only over collection classes that it knows, but does
   * call {@code writeReplace}.
   */
  @Serial
  private Object writeReplace() {
    throw new UnsupportedOperationException(message);
  }
}
