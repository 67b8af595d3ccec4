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

/** The data of one collection, recorded so that its objects can be written ahead of it. */
final class SerialTape {
  private record Code(int value) {}

  private record Count(int value) {}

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

  /** Writes the objects that may be, or hold, some of a user's classes. */
  void writeAhead(ObjectOutputStream out) throws IOException {
    for (Object item : items) {
      if (item instanceof Setting setting) {
        writeSetting(out, setting);
      } else if (!(item instanceof Code || item instanceof Count || isPlain(item))) {
        out.writeObject(item);
      }
    }
  }

  /** XStream would write null for a lambda that is not, and null means natural order. */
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

  private static boolean isPlain(@Nullable Object item) {
    return item == null
        || item instanceof String
        || item instanceof Long
        || item instanceof Integer
        || item instanceof Double;
  }

  private static void writeSetting(ObjectOutputStream out, Setting setting) throws IOException {
    try {
      if (!isPlain(setting.value)) {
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
