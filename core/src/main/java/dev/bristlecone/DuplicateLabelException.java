package dev.bristlecone;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when two entries of a {@linkplain Derived#uniqueIndex(OrderedMap,
 * java.util.function.BiFunction) unique index} would have the same label. The message names the
 * label and both keys.
 *
 * <pre>{@code
 * var byEmail = Derived.uniqueIndex(OrderedMap.of(7, "ann@a.org"), (id, email) -> email);
 * try {
 *   byEmail = byEmail.put(9, "ann@a.org");
 * } catch (DuplicateLabelException duplicate) {
 *   System.out.println(duplicate.label() + " is taken"); // ann@a.org is taken
 * }
 * }</pre>
 *
 * @since 0.5.0
 */
public final class DuplicateLabelException extends IllegalStateException {
  @Serial private static final long serialVersionUID = 1;

  /** The label. It is transient, so that the exception is serializable even if the label is not. */
  private final transient @Nullable Object label;

  /** The label's {@code toString}, which stands in for the label after deserialization. */
  private final String labelText;

  DuplicateLabelException(Object label, Object owner, Object key) {
    super("The label " + label + " is not unique: keys " + owner + " and " + key + " both have it");
    this.label = label;
    this.labelText = label.toString();
  }

  /**
   * Returns the label that two entries would have. An exception that has been deserialized returns
   * the label's {@code toString} instead.
   *
   * <pre>{@code
   * try {
   *   Derived.uniqueIndex(OrderedMap.of(1, "oak", 2, "elm"), (id, name) -> name.length());
   * } catch (DuplicateLabelException duplicate) {
   *   System.out.println(duplicate.label()); // 3
   * }
   * }</pre>
   *
   * @since 0.5.0
   */
  public Object label() {
    return label == null ? labelText : label;
  }
}
