package dev.bristlecone;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * Thrown by {@link OrderedMap#patch} when a change does not fit the map, because the key has
 * changed since the patch was computed. Catch this class, and not its superclass, to decide whether
 * to compute the patch again.
 *
 * <pre>{@code
 * var seen = OrderedMap.of("ann", 100);
 * var debit = seen.diff(seen.put("ann", 70));
 * try {
 *   seen = seen.put("ann", 90).patch(debit);
 * } catch (StalePatchException stale) {
 *   System.out.println("start again"); // start again
 * }
 * }</pre>
 *
 * @since 0.5.0
 */
public final class StalePatchException extends IllegalStateException {
  @Serial private static final long serialVersionUID = 1;

  /** The key. It is transient, so that the exception is serializable even if the key is not. */
  private final transient @Nullable Object key;

  /** The key's {@code toString}, which stands in for the key after deserialization. */
  private final String keyText;

  StalePatchException(Object key, String message) {
    super(message);
    this.key = key;
    this.keyText = key.toString();
  }

  /**
   * Returns the key of the first change that does not fit. An exception that has been deserialized
   * returns the key's {@code toString} instead.
   *
   * <pre>{@code
   * try {
   *   var patched = OrderedMap.of("fig", 3).patch(List.of(new Change.Added<>("fig", 4)));
   * } catch (StalePatchException stale) {
   *   System.out.println(stale.key()); // fig
   * }
   * }</pre>
   *
   * @since 0.5.0
   */
  public Object key() {
    return key == null ? keyText : key;
  }
}
