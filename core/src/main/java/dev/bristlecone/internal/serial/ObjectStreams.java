package dev.bristlecone.internal.serial;

import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Method;

/**
 * Detects imitations of the JDK's object streams. An imitation is a subclass that replaces the
 * JDK's implementation with another serializer's, as the streams of Fory and XStream do. An
 * ordinary subclass, which keeps the JDK's implementation, is not an imitation.
 *
 * <p>An imitation may be reused for many independent messages, and need not preserve object
 * identity. It also does not skip unread data, or report where an object's data ends.
 */
public final class ObjectStreams {
  private ObjectStreams() {}

  /** Returns true if the stream is an imitation, and false if it uses the JDK's implementation. */
  public static boolean isImitation(ObjectOutputStream out) {
    return overrides(out.getClass(), ObjectOutputStream.class, "writeObjectOverride");
  }

  /** Returns true if the stream is an imitation, and false if it uses the JDK's implementation. */
  static boolean isImitation(ObjectInputStream in) {
    return overrides(in.getClass(), ObjectInputStream.class, "readObjectOverride");
  }

  private static boolean overrides(Class<?> type, Class<?> original, String name) {
    for (Class<?> each = type; each != null && each != original; each = each.getSuperclass()) {
      for (Method method : each.getDeclaredMethods()) {
        if (method.getName().equals(name)) {
          return true;
        }
      }
    }
    return false;
  }
}
