package dev.bristlecone.storage;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.Balancing;
import dev.bristlecone.Fixtures;
import dev.bristlecone.OrderedMap;
import examples.Autosave;
import java.io.IOException;
import java.io.NotSerializableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the manual's Autosave.java. */
class AutosaveTest {
  private final OrderedMap<Integer, Object> document =
      Fixtures.range(Balancing.AVL, 1, 100).mapValues((key, n) -> "line " + n);

  @TempDir Path folder;
  private Path file;
  private Autosave autosave;

  @BeforeEach
  void chooseAFile() {
    file = folder.resolve("document");
    autosave = new Autosave(file);
  }

  @Test
  void aFileCutAtAnyByteOpensAsItsLastCompleteVersion() throws Exception {
    NavigableMap<Integer, Object> versionByEnd = saveSomeVersions();
    byte[] bytes = Files.readAllBytes(file);
    for (int length = 0; length <= bytes.length; length++) {
      Files.write(file, Arrays.copyOf(bytes, length));
      var complete = versionByEnd.floorEntry(length);
      if (complete == null) {
        assertFails(IOException.class, "no complete version", () -> Autosave.load(file));
      } else {
        assertEquals(complete.getValue(), Autosave.load(file));
      }
    }
  }

  @Test
  void zerosAfterACrashAreIgnoredAndSavingGoesOn() throws Exception {
    NavigableMap<Integer, Object> versionByEnd = saveSomeVersions();
    byte[] bytes = Arrays.copyOf(Files.readAllBytes(file), versionByEnd.lastKey() + 512);
    Files.write(file, bytes);
    assertEquals(versionByEnd.lastEntry().getValue(), Autosave.load(file));

    new Autosave(file).save(document.remove(1));
    assertEquals(document.remove(1), Autosave.load(file));
  }

  @Test
  void damageBeforeTheLastRecordIsReported() throws Exception {
    NavigableMap<Integer, Object> versionByEnd = saveSomeVersions();
    byte[] bytes = Files.readAllBytes(file);
    int second = versionByEnd.firstKey();
    for (int position = second - 9; position < versionByEnd.higherKey(second); position++) {
      byte[] damaged = bytes.clone();
      damaged[position] ^= 0x40;
      Files.write(file, damaged);
      assertFails(IOException.class, "damaged", () -> Autosave.load(file));
    }
  }

  @Test
  void aFailedSaveLosesNothingAndTheNextOneWorks() throws Exception {
    autosave.save(document);
    OrderedMap<Integer, Object> edited = document.put(1, "new");
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThrows(
          NotSerializableException.class, () -> autosave.save(edited.put(2, new Object())));
      assertEquals(document, Autosave.load(file));
    }
    autosave.save(edited);
    assertEquals(edited, Autosave.load(file));
  }

  @Test
  void theFileStaysNearTwiceTheDocument() throws Exception {
    autosave.save(document);
    long first = Files.size(file);
    OrderedMap<Integer, Object> version = document;
    for (int line = 1; line <= 60; line++) {
      version = version.put(line, "edit " + line);
      autosave.save(version);
      assertTrue(Files.size(file) < 2.2 * first, Files.size(file) + " bytes after " + first);
      assertEquals(version, Autosave.load(file));
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  /** Returns the versions by the length of the file after each was saved. One is an undo. */
  private NavigableMap<Integer, Object> saveSomeVersions() throws IOException {
    NavigableMap<Integer, Object> versionByEnd = new TreeMap<>();
    OrderedMap<Integer, Object> edited = document.put(50, "edited");
    for (var version : List.of(document, edited, edited.remove(3), edited, edited.put(0, null))) {
      autosave.save(version);
      versionByEnd.put((int) Files.size(file), version);
    }
    assertEquals(5, versionByEnd.size());
    return versionByEnd;
  }
}
