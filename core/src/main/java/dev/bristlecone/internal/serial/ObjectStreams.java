package dev.bristlecone.internal.serial;

import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Method;

/**
 * Tells the JDK's object streams, and their subclasses, from those that only share their methods,
 * as Fory's and XStream's do. An imitation may serve many messages, need not keep identities, and
 * neither skips what is left unread nor tells where an object's data ends.
 */
public final class ObjectStreams {
  private ObjectStreams() {}

  public static boolean include(ObjectOutputStream out) {
    return overrides(out.getClass(), ObjectOutputStream.class, "writeObjectOverride");
  }

  static boolean include(ObjectInputStream in) {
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
