package dev.bristlecone.internal.serial;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A recording of the bytes, ints and objects that make up one collection's serialized data.
 *
 * <p>The recording is played twice. {@link #writeAhead} writes only the user's objects, so that the
 * JDK can deserialize them with the user's class loader (see {@code SerialPrelude}). {@link
 * #writeAll} then writes everything, and the stream turns the repeated objects into back
 * references.
 */
final class SerialTape {
  private record Code(int value) {}

  private record Count(int value) {}

  /** A comparator or a default. The role names the setting in error messages. */
  private record Setting(String role, @Nullable Object value) {}

  private final List<@Nullable Object> items = new ArrayList<>();

  void addCode(int code) {
    items.add(new Code(code));
  }

  void addCount(int count) {
    items.add(new Count(count));
  }

  void addObject(@Nullable Object object) {
    items.add(object);
  }

  void addSetting(String role, @Nullable Object setting) {
    items.add(new Setting(role, setting));
  }

  /** Writes the objects that may be, or may contain, instances of a user's classes. */
  void writeAhead(ObjectOutputStream out) throws IOException {
    for (Object item : items) {
      if (item instanceof Setting setting) {
        writeSetting(out, setting);
      } else if (!(item instanceof Code || item instanceof Count || isSimpleValue(item))) {
        out.writeObject(item);
      }
    }
  }

  /**
   * Throws if a comparator or default function is not serializable. XStream would write a
   * non-serializable lambda as null, and a null comparator would be read back as natural order.
   */
  void requireSerializableFunctions() throws IOException {
    for (Object item : items) {
      if (item instanceof Setting setting
          && (setting.value instanceof Comparator || setting.value instanceof BiFunction)) {
        writeSetting(new ObjectOutputStream(new ByteArrayOutputStream()), setting);
      }
    }
  }

  void writeAll(ObjectOutputStream out) throws IOException {
    for (Object item : items) {
      if (item instanceof Code code) {
        out.writeByte(code.value);
      } else if (item instanceof Count count) {
        out.writeInt(count.value);
      } else {
        out.writeObject(item instanceof Setting setting ? setting.value : item);
      }
    }
  }

  private static boolean isSimpleValue(@Nullable Object item) {
    return item == null
        || item instanceof String
        || item instanceof Long
        || item instanceof Integer
        || item instanceof Double;
  }

  private static void writeSetting(ObjectOutputStream out, Setting setting) throws IOException {
    try {
      if (!isSimpleValue(setting.value)) {
        out.writeObject(setting.value);
      }
    } catch (NotSerializableException cause) {
      NotSerializableException failure =
          new NotSerializableException(
              "The " + setting.role + " is not serializable: " + cause.getMessage());
      failure.initCause(cause);
      throw failure;
    }
  }
}
