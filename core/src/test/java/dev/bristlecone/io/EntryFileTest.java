package dev.bristlecone.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bristlecone.OrderedMap;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntryFileTest {
  private static final Path SAMPLES = Path.of("src/test/resources/samples");
  private static final String CLEAN = "71,Café\n9\n100,Salt, Smoke\n";

  @TempDir Path folder;

  private Path file(String text, Charset charset) throws IOException {
    return Files.write(folder.resolve("entries"), text.getBytes(charset));
  }

  private static Loaded<String, String> asText(Path file) throws IOException {
    return EntryFile.read(file, key -> key, value -> value);
  }

  private Loaded<String, String> read(String text) throws IOException {
    return asText(file(text, UTF_8));
  }

  private static void assertFails(String phrase, Executable action) {
    String message = assertThrows(IOException.class, action).getMessage();
    assertTrue(message.contains(phrase), message);
  }

  @Test
  void theSamples() throws IOException {
    Loaded<Integer, String> text =
        EntryFile.read(SAMPLES.resolve("films.txt"), Integer::valueOf, title -> title);
    assertEquals(
        "[71=The Long Harbour, 9=Paper Kites, 100=Salt, Smoke and Cedar, 38=Café Meridian, 55=Nobody's Orchard]",
        text.entries().toString());
    assertEquals(
        List.of(
            new Rejected(5, "71, A Second Film Rated Seventy-One", "key 71 is already on line 1")),
        text.rejected());
    Loaded<Integer, String> csv =
        EntryFile.read(SAMPLES.resolve("films.csv"), Integer::valueOf, title -> title);
    assertEquals(5, csv.entries().size());
    assertEquals(Map.entry(100, "Salt, Smoke and Cedar"), csv.entries().get(2));
    assertTrue(
        csv.rejected().get(0).line() == 1 && csv.rejected().get(0).reason().startsWith("not data"));
    Loaded<BigDecimal, String> numbers =
        EntryFile.read(SAMPLES.resolve("numbers.txt"), BigDecimal::new, none -> none);
    assertEquals(
        "[-4, 3.5, 7, 12, 100]",
        numbers.entries().stream().map(Entry::getKey).sorted().toList().toString());
    assertEquals(List.of(4, 6), numbers.rejected().stream().map(Rejected::line).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF" + CLEAN,
        "71,Café\r\n9\r100,Salt, Smoke",
        "\n \n71,Café\n,,\n;;\n\t\n9\n100,Salt, Smoke\n\n\032",
        "71;Café\n9\n100;Salt, Smoke\n",
        "71\tCafé\t\n9\t\t\n100\tSalt, Smoke\t\n",
        "  71 ,\u00A0Café \n\t9\n100,\tSalt, Smoke\t\n",
        "\"71\",\"Café\"\n\"9\",\n \"100\" , \"Salt, Smoke\" ,,\n",
        "71,Café,\n9,\n100,Salt, Smoke,\n",
        "sep=;\r\n71;Café\n9\n100;Salt, Smoke\n",
        "sep=|\n71|Café\n||\n9\n100|Salt, Smoke\n"
      })
  void untidyFilesReadAsTheCleanOneDoes(String text) throws IOException {
    Loaded<String, String> loaded = read(text);
    assertEquals("[71=Café, 9=null, 100=Salt, Smoke]", loaded.entries().toString());
    assertEquals(List.of(List.of(), List.of()), List.of(loaded.rejected(), loaded.warnings()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String name) throws IOException {
    assertEquals(
        read(CLEAN).entries(), asText(file("\uFEFF" + CLEAN, Charset.forName(name))).entries());
    assertFails("line 1", () -> asText(file("1,a\n", Charset.forName(name))));
  }

  @Test
  void otherEncodingsMustBeNamed() throws IOException {
    Path file = file("x\r\n".repeat(50_000) + "y\ré", StandardCharsets.ISO_8859_1);
    assertFails("not valid UTF-8; name the file's encoding", () -> asText(file));
    assertEquals(
        "é",
        EntryFile.read(file, StandardCharsets.ISO_8859_1, key -> key, value -> value)
            .entries()
            .get(2)
            .getKey());
  }

  @Test
  void quotes() throws IOException {
    Loaded<String, String> loaded =
        read(
            "a,\"say \"\"hi\"\"\r\n\r\nthere\"\nb,\"Heroes\" and 12\" singles\nc,\"\"\nd,x,\"y\nz\"\na,again\n,orphan");
    assertEquals(
        "[a=say \"hi\"\r\n\r\nthere, b=\"Heroes\" and 12\" singles, c=, d=x,\"y\nz\"]",
        loaded.entries().toString());
    assertEquals(List.of(8, 9), loaded.rejected().stream().map(Rejected::line).toList());
    assertFails("line 2: a quote", () -> read("a\nb,\"open\nc\n"));
    assertFails("line 2: a quote", () -> read("a\nb,\"open\nc,\"x, y\"\n"));
  }

  @Test
  void aValueThatCannotBeReadFreesItsKey() throws IOException {
    Loaded<String, Integer> loaded =
        EntryFile.read(file("a,x\na,1\n", UTF_8), key -> key, Integer::valueOf);
    assertEquals(List.of(Map.entry("a", 1)), loaded.entries());
    assertTrue(loaded.rejected().get(0).reason().startsWith("value x cannot be read"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3,5;a/4,25;b|3,5|0",
        "3,5;a/4,25|3,5|1",
        "1,a;b/2,c|1|0",
        "1, a; b/2, c; d|1|0",
        "Films, all/1;a, b/2;c, d|Films, all|0",
        "Films; all/1,a; b/2,c; d|Films; all|1",
        "a,b\t/c,d\t|a|0",
        "Fir, red;1/Oak, red;2|Fir, red|1",
        "12/3,5/7|12|1",
        "a,1/b,2/c;3|a|1",
        "1,a,x/2,b,y|1|1"
      })
  void doubtAboutHowToSplitLinesIsSaid(String lines, String firstKey, int warnings)
      throws IOException {
    Loaded<String, String> loaded = read(lines.replace('/', '\n'));
    assertEquals(firstKey, loaded.entries().get(0).getKey());
    assertEquals(warnings, loaded.warnings().size());
  }

  @Test
  void whatCanBeWrittenIsWithinTheLimitForReading() throws IOException {
    Path file = folder.resolve("long");
    for (Entry<String, String> longest :
        List.of(Map.entry("k", "v".repeat(999_998)), Map.entry("k", "v\n".repeat(499_998)))) {
      EntryFile.write(file, List.of(longest));
      assertEquals(List.of(longest), asText(file).entries());
      assertFails(
          "entry 1: longer than",
          () -> EntryFile.write(file, List.of(Map.entry("kk", longest.getValue()))));
    }
    assertFails(
        "line 2: longer than the limit of 1000000", () -> read("a\n" + "b".repeat(1_000_001)));
    assertFails("line 1: a quote", () -> read("\"" + "b\n".repeat(600_000) + "\""));
  }

  @Test
  void format1IsWhatIsWrittenAndOpensWhole() throws IOException {
    Path stored = Path.of("src/test/resources/format-1/entries.csv");
    OrderedMap<String, String> entries =
        OrderedMap.of("", "", "alone", null, "café", "two words", "sep=|", " a;b, \"c\"\r\n");
    EntryFile.write(folder.resolve("new"), entries);
    assertEquals(Files.readString(stored), Files.readString(folder.resolve("new")));
    assertEquals(entries.stream().toList(), asText(stored).entries());
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = file(CLEAN, UTF_8);
    Iterable<Entry<Integer, Integer>> failing =
        () -> IntStream.range(0, 100_000).mapToObj(i -> Map.entry(i, 1 / (i - 99_999))).iterator();
    assertThrows(ArithmeticException.class, () -> EntryFile.write(file, failing));
    assertFails("surrogate", () -> EntryFile.write(file, OrderedMap.of("a", "\uD800")));
    assertEquals(CLEAN, Files.readString(file));
    assertArrayEquals(new String[] {"entries"}, folder.toFile().list());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aWriteKeepsLinksAndPermissions() throws IOException {
    Path file =
        Files.setPosixFilePermissions(
            file(CLEAN, UTF_8), PosixFilePermissions.fromString("rw-r-----"));
    EntryFile.write(Files.createSymbolicLink(folder.resolve("link"), file), OrderedMap.of(1, 2));
    assertEquals("1,2\n", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aWriteCreatesTheTargetOfADanglingLink() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("second"), Path.of("target"));
    Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("inner", "second"));
    EntryFile.write(link, OrderedMap.of(1, 2));
    assertEquals("1,2\n", Files.readString(inner.resolve("target")));
    assertTrue(Files.isSymbolicLink(link) && Files.isSymbolicLink(inner.resolve("second")));
  }

  @Test
  void aFileInAZipIsReplaced() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("zip"), Map.of("create", true))) {
      Path file = zip.getPath("entries");
      EntryFile.write(file, Map.of(1, "a").entrySet());
      EntryFile.write(file, Map.of(2, "b").entrySet());
      assertEquals("2,b\n", Files.readString(file));
    }
  }

  @Test
  void aLinkToItselfIsRefusedAndKept() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    IOException failure =
        assertThrows(IOException.class, () -> EntryFile.write(loop, OrderedMap.of(1, 2)));
    assertTrue(failure.getMessage().contains("symbolic links") && Files.isSymbolicLink(loop));
  }

  @Test
  void aWriteKeepsOwnerAndGroup() throws IOException {
    Path file = file(CLEAN, UTF_8);
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "Only root may give a file away");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    EntryFile.write(file, OrderedMap.of(1, 2));
    assertEquals(Map.of("uid", 1234, "gid", 5678), Files.readAttributes(file, "unix:uid,gid"));
  }

  @Test
  void aLastCharacterThatTheDecoderHoldsBackIsRead() throws IOException {
    // This decoder waits to see whether a vowel is followed by a mark that changes it.
    Charset iscii = Charset.forName("x-ISCII91");
    Loaded<String, String> loaded =
        EntryFile.read(file("a,\u0907", iscii), iscii, key -> key, value -> value);
    assertEquals(List.of(Map.entry("a", "\u0907")), loaded.entries());
  }

  @Test
  void aSurrogatePairIsWholeWhereverAPageOfTheTextEnds() throws IOException {
    for (int padding = 65_530; padding <= 65_535; padding++) {
      String value = "x".repeat(padding) + "\uD83C\uDF32";
      Loaded<String, String> loaded =
          EntryFile.read(file("a," + value, UTF_8), key -> key, text -> text);
      assertEquals(List.of(Map.entry("a", value)), loaded.entries());
    }
  }
}
