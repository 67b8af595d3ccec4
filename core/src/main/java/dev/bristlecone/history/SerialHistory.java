package dev.bristlecone.history;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The object that Java serialization writes in place of a {@link History}. Stored data contains the
 * names of this class and its fields, so they must not change.
 *
 * <p>It deliberately has no {@code readObject} method. With one on the stack, the JDK would look
 * for the versions' classes in this library's class loader.
 */
final class SerialHistory implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /**
   * All versions, oldest first. A linked list allocates memory only for the elements that have been
   * read, whereas an array would be allocated at whatever length the stream claims.
   */
  private final Serializable versions;

  private final int size;
  private final int position;
  private final int limit;

  @SuppressWarnings("JdkObsolete")
  SerialHistory(History<?> history) {
    versions = new LinkedList<@Nullable Object>(history.allVersions());
    size = history.size();
    position = history.position();
    limit = history.limit();
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    if (!(versions instanceof List<?> stored) || stored.size() != size) {
      throw new InvalidObjectException(
          "The stream does not hold the " + size + " versions of a history");
    } else if (position < 0 || position >= size || position > limit) {
      throw new InvalidObjectException("The stored place in a history is impossible: " + position);
    }
    return History.<@Nullable Object>at(position, new ArrayList<@Nullable Object>(stored), limit);
  }
}
