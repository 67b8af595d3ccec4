package dev.bristlecone.storage;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.Balancing;
import dev.bristlecone.ConcurrentOrderedMap;
import dev.bristlecone.Fixtures;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.SplayMap;
import examples.Autosave;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aFileCutAtAnyByteOpensAsItsLastCompleteVersion(int format) throws Exception {
    NavigableMap<Integer, Object> versionByEnd = saveSomeVersions(format);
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

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void zerosAfterACrashAreIgnoredAndSavingGoesOn(int format) throws Exception {
    NavigableMap<Integer, Object> versionByEnd = saveSomeVersions(format);
    byte[] bytes = Arrays.copyOf(Files.readAllBytes(file), versionByEnd.lastKey() + 512);
    Files.write(file, bytes);
    assertEquals(versionByEnd.lastEntry().getValue(), Autosave.load(file));

    new Autosave(file).save(document.remove(1));
    assertEquals(document.remove(1), Autosave.load(file));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void damageBeforeTheLastRecordIsReported(int format) throws Exception {
    NavigableMap<Integer, Object> versionByEnd = saveSomeVersions(format);
    byte[] bytes = Files.readAllBytes(file);
    int lastRecord = versionByEnd.lowerKey(bytes.length);
    for (int position = versionByEnd.firstKey() - 9; position < lastRecord; position++) {
      byte[] damaged = bytes.clone();
      damaged[position] ^= 0x40;
      Files.write(file, damaged);
      assertFails(IOException.class, "damaged", () -> Autosave.load(file));
    }
    bytes[versionByEnd.firstKey() + 20] ^= 0x40;
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 1));
    assertFails(IOException.class, "damaged", () -> Autosave.load(file));
  }

  @Test
  void aDocumentsDataIsNotMistakenForARecord() throws Exception {
    saveSomeVersions(2);
    // In format 1, the ints 4, -1 and -1 are a record's length, checksum and body.
    var tricky = document.put(0, new int[] {4, -1, -1}).put(1, Files.readAllBytes(file));
    autosave = new Autosave(file);
    autosave.save(document);
    int end = (int) Files.size(file);
    autosave.save(tricky);
    byte[] bytes = Files.readAllBytes(file);
    for (int length = end; length < bytes.length; length += length < end + 300 ? 1 : 97) {
      Files.write(file, Arrays.copyOf(bytes, length));
      assertEquals(document, Autosave.load(file));
    }
    Arrays.fill(bytes, end, end + 12, (byte) 0);
    Files.write(file, bytes);
    assertEquals(document, Autosave.load(file));
  }

  /** A search of the tail for entire records would compute the checksums of 1,000 GB here. */
  @Test
  @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
  void aLongTornRecordOfFormat1IsPassedOver() throws Exception {
    Object last = saveSomeVersions(1).lastEntry().getValue();
    ByteBuffer torn = ByteBuffer.allocate(4_000_012).putInt(5_000_000);
    while (torn.remaining() > 12) {
      torn.putInt(0x1F7373);
    }
    Files.write(file, torn.putInt(4).putInt(-1).putInt(-1).array(), StandardOpenOption.APPEND);
    assertEquals(last, Autosave.load(file));
  }

  private record Holder(ConcurrentOrderedMap<Integer, Object> map) implements Serializable {}

  @Test
  void aMutableMapThatIsSavedAgainIsSavedAsItIsNow() throws Exception {
    var shared = ConcurrentOrderedMap.from(document);
    SplayMap<Integer, Object> splay = SplayMap.copyOf(document);
    Holder holder = new Holder(ConcurrentOrderedMap.from(document));
    for (int edit = 0; edit < 3; edit++) {
      holder.map.put(0, edit);
      autosave.save(holder);
      assertEquals(holder, Autosave.load(file));
    }
    for (int edit = 0; edit < 3; edit++) {
      shared.put(0, edit);
      autosave.save(shared);
      assertEquals(shared, Autosave.load(file));
      splay.put(0, edit);
      autosave.save(splay);
      assertEquals(splay.toString(), Autosave.load(file).toString());
    }
  }

  @Test
  void savingGoesOnAfterTheFileIsReplacedOrDeleted() throws Exception {
    autosave.save(document.put(1, "mine"));
    new Autosave(file).save(document.put(1, "hers"));
    autosave.save(document.put(2, "mine"));
    assertEquals(document.put(2, "mine"), Autosave.load(file));

    Files.delete(file);
    autosave.save(document.put(3, "mine"));
    assertEquals(document.put(3, "mine"), Autosave.load(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsFollowedAndThePermissionsAreKept() throws Exception {
    Path real = Files.createDirectory(folder.resolve("elsewhere")).resolve("real");
    Files.createSymbolicLink(file, real);
    autosave.save(document);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw-r--"));
    new Autosave(file).save(document.take(1));
    assertTrue(Files.isSymbolicLink(file));
    assertEquals(document.take(1), Autosave.load(real));
    assertEquals("rw-rw-r--", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
  }

  @Test
  void theTemporaryFileThatACrashLeftIsReused() throws Exception {
    Path left = Files.write(folder.resolve(".document.saving"), new byte[100_000]);
    autosave.save(document);
    assertFalse(Files.exists(left));
    assertTrue(Files.size(file) < 100_000);
    assertEquals(document, Autosave.load(file));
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
  private NavigableMap<Integer, Object> saveSomeVersions(int format) throws IOException {
    NavigableMap<Integer, Object> versionByEnd = new TreeMap<>();
    OrderedMap<Integer, Object> edited = document.put(50, "edited");
    Iterator<Integer> endsInTheSample = List.of(2265, 2347, 2413, 2426, 2517).iterator();
    if (format == 1) {
      Files.copy(Path.of("src/test/resources/autosave-1/five-saves.autosave"), file);
    }
    for (var version : List.of(document, edited, edited.remove(3), edited, edited.put(0, null))) {
      if (format == 2) {
        autosave.save(version);
      }
      versionByEnd.put(format == 1 ? endsInTheSample.next() : (int) Files.size(file), version);
    }
    assertEquals(Files.size(file), (long) versionByEnd.lastKey());
    assertEquals(5, versionByEnd.size());
    return versionByEnd;
  }

  @Test
  void theSampleOfFormat2Opens() throws Exception {
    Path sample = Path.of("src/test/resources/autosave-2/five-saves.autosave");
    assertEquals(document.put(50, "edited").put(0, null), Autosave.load(sample));
  }
}
