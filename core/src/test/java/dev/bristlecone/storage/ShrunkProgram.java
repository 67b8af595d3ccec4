package dev.bristlecone.storage;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DatabindException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bristlecone.Change;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.Orders;
import dev.bristlecone.ReadableMap;
import dev.bristlecone.history.UndoStack;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes {@link Samples} into a folder, or reads them from one. {@code .ci/shrink} runs one copy of
 * this program through each shrinker, and has the shrunk and the unshrunk copy read each other's
 * files.
 */
public final class ShrunkProgram {
  private ShrunkProgram() {}

  /** Takes {@code write} or {@code read}, and then the folder. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Path folder = Path.of(args[1]);
    Path two = folder.resolve("jackson-2.json");
    Path three = folder.resolve("jackson-3.json");
    Path serialized = folder.resolve("samples.ser");
    Samples samples = Samples.filled();
    OrderedSet<String> urls = OrderedSet.avl(Orders.textAfter("https://").reversed());
    List<Object> all =
        List.of(
            samples,
            urls.add("https://a").add("https://b"),
            samples.map.asMap().tailMap(2L),
            samples.set.asSet());
    if (args[0].equals("write")) {
      Files.writeString(two, new ObjectMapper().writeValueAsString(samples));
      Files.writeString(three, new JsonMapper().writeValueAsString(samples));
      try (var out = new ObjectOutputStream(Files.newOutputStream(serialized))) {
        out.writeObject(all);
      }
    } else {
      requireEqual(samples, new ObjectMapper().readValue(two.toFile(), Samples.class), two);
      requireEqual(samples, new JsonMapper().readValue(three, Samples.class), three);
      requireEqual(
          samples.map,
          new ObjectMapper()
              .readValue("{\"1\":10,\"2\":20}", new TypeReference<ReadableMap<Long, Long>>() {}),
          two);
      String changes =
          new ObjectMapper()
              .writerFor(new TypeReference<List<Change<Long, Long>>>() {})
              .writeValueAsString(samples.changes);
      requireEqual(
          samples.changes,
          new ObjectMapper().readValue(changes, new TypeReference<List<Change<Long, Long>>>() {}),
          two);
      try {
        Object step =
            new ObjectMapper().readValue("{\"label\":\"a\",\"after\":1}", UndoStack.Step.class);
        throw new AssertionError("A step that lacks a field was read as " + step);
      } catch (DatabindException expected) {
        requireEqual(true, expected.getMessage().contains("'before'"), two);
      }
      try (var in = new ObjectInputStream(Files.newInputStream(serialized))) {
        requireEqual(all, in.readObject(), serialized);
      }
    }
  }

  private static void requireEqual(Object expected, Object read, Path file) {
    if (!expected.equals(read)) {
      throw new AssertionError(file + " holds " + read + ", but should hold " + expected);
    }
  }
}
