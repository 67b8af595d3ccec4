package dev.bristlecone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineIT extends Jar {
  @BeforeEach
  void copySamples() throws IOException {
    for (String name : List.of("films.txt", "films.csv", "numbers.txt", "trees.csv")) {
      Files.copy(Path.of("src/test/resources/samples", name), folder.resolve(name));
    }
  }

  @Test
  void theManualsSessionsAreTrue() throws Exception {
    Matcher session =
        Pattern.compile("^\\$ bristlecone (.*)\n((?:[^$`].*\n)*)", Pattern.MULTILINE)
            .matcher(Files.readString(Path.of("../docs/command-line.md")));
    int count = 0;
    for (; session.find(); count++) {
      Run run = run(session.group(1), "");
      assertEquals(session.group(2), run.errors() + run.out());
    }
    assertTrue(count >= 4);
  }

  @Test
  void numbersAreComparedExactlyAndPrintedAsTyped() throws Exception {
    Run run =
        run(
            "sort -",
            "1e2\n100.0\n100\n9007199254740993\n9007199254740992\n-0\n0\n1e999999999\n.5");
    assertEquals("-0\n.5\n1e2\n9007199254740992\n9007199254740993\n1e999999999\n", run.out());
    assertEquals(3, run.errors().lines().count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/dev/stdout", "/dev/fd/1"})
  @EnabledOnOs(OS.LINUX)
  void aFileBehindADescriptorIsWrittenToAndNotReplaced(String name) throws Exception {
    write("f", "2\n1\n");
    write("log", "before\n");
    ProcessBuilder sort = command("sort f " + name);
    sort.redirectOutput(Redirect.appendTo(folder.resolve("log").toFile()));
    assertEquals(List.of(0, "before\n1\n2\n"), List.of(sort.start().waitFor(), read("log")));
  }

  @Test
  void optionsOverrideTheGuesses() throws Exception {
    byte[] legacy = "k|v\n9|é,x\n10|b,y\n".getBytes(StandardCharsets.ISO_8859_1);
    assertEquals(
        new Run(0, "10,\"b,y\"\n9,\"é,x\"\n", ""),
        run("sort - --keys text --separator | --header --encoding latin1 --strict", legacy));
    assertEquals("1\n", run("sort - --keys number", "a\nb\n1\n").out());
    assertTrouble("not valid UTF-8", run("sort -", legacy));
    assertTrouble("--encoding", run("sort -", legacy));
  }

  @Test
  void anOutputFileIsWrittenOnlyIfNothingWouldBeLost() throws Exception {
    assertEquals(2, run("sort numbers.txt out --strict", "").status());
    assertFalse(Files.exists(folder.resolve("out")));
    assertEquals(2, run("sort numbers.txt numbers.txt", "").status());
    assertEquals(0, run("sort numbers.txt out", "").status());
    assertEquals(new Run(0, "", ""), run("sort out out", ""));
    assertEquals("-4\n3.5\n7\n12\n100\n", Files.readString(folder.resolve("out")));
    assertEquals(7, Files.readAllLines(folder.resolve("numbers.txt")).size());
  }

  @Test
  void aHeaderHasNoSayInTheKindOfKey() throws Exception {
    assertEquals("9,b\n10,a\n", run("sort -", "id,v\n10,a\n9,b\nx,c\n").out());
  }

  @Test
  void noRouteReplacesAFileWithLessThanItHeld() throws Exception {
    for (String text : List.of("1,a\n1,b\n", "1,a\n1,a\n", "2,b,x\n1,a\n")) {
      Run redirected = run("sort - stdin", text);
      assertEquals(List.of(2, text), List.of(redirected.status(), read("stdin")));
      assertTrue(redirected.errors().contains("in place"), redirected.errors());
      write("f", text);
      assertEquals(2, run("sort f ./f", "").status());
      Process piped = command("sort - f").start();
      try (OutputStream pipe = piped.getOutputStream()) {
        pipe.write((text + "5,e,z\n6,f\n").getBytes(UTF_8));
      }
      assertEquals(List.of(2, text), List.of(piped.waitFor(), read("f")));
    }
    assertEquals(2, run("sort - stdin --header", "k,v\n1,a\n").status());
  }

  @Test
  void anEarlierOutputIsReplaced() throws Exception {
    write("out", "1,a\n7,old\n");
    assertEquals(0, run("sort - out", "1,a\n1,a\n1,b\n").status());
    assertEquals("1,a\n", read("out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "es"})
  void aReaderThatLeavesIsNoTrouble(String language) throws Exception {
    write(
        "big",
        IntStream.range(0, 100_000).mapToObj(Integer::toString).collect(Collectors.joining("\n")));
    ProcessBuilder sort = command("sort big");
    sort.environment().putAll(Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", language));
    Process process = sort.start();
    try (InputStream pipe = process.getInputStream()) {
      assertEquals('0', pipe.read());
    }
    assertEquals(List.of(141, ""), List.of(process.waitFor(), read("stderr")));
  }

  @Test
  void skippedLinesThatDifferAreADifference() throws Exception {
    write("old", "1,a\n1,b\n");
    assertEquals(0, run("diff old -", "1;a\n1;b\n").status());
    for (String newer : List.of("1,a\n1,c\n", "1,a\n", "1,a\n1,b\n1,b\n", "id,v\n1,a\n1,b\n")) {
      Run run = run("diff old -", newer);
      assertEquals(1, run.status());
      assertTrue(run.errors().contains("the skipped lines differ"), run.errors());
    }
  }

  @Test
  void treesAreThoseOfATextbook() throws Exception {
    assertTrue(run("draw -", "1\n2\n3\n4\n5\n6\n7\n8\n9\n10").out().contains("\n└── 4\n"));
    assertTrue(run("draw -", "10\n9\n8\n7\n6\n5\n4\n3\n2\n1").out().contains("\n└── 7\n"));
  }

  @Test
  void diffExitsAsDiffDoes() throws Exception {
    Files.writeString(folder.resolve("old"), "1,a\n2,b\n3\n");
    assertEquals(new Run(0, "", ""), run("diff old -", "3\n2;b\n1;a"));
    assertEquals(
        new Run(1, "- 1,a\n~ 3, -> \"x->y\"\n+ 4\n", ""), run("diff old -", "2,b\n3,x->y\n4"));
    assertTrouble("only once", run("diff - -", ""));
  }

  @Test
  void everyKindOfTreeAndPicture() throws Exception {
    assertEquals("└── 3\n    └── 2\n        └── 1\n", run("draw - --tree splay", "1\n2\n3").out());
    assertTrue(
        run("draw - --tree red-black --format svg", "a<b\nc").out().contains(">a&lt;b</text>"));
    assertTrue(run("draw - --format dot", "a").out().startsWith("digraph"));
    assertTrue(run("stats -", "").out().startsWith("count: 0\nleast: (none)"));
    String sorted =
        IntStream.range(0, 100_000).mapToObj(Integer::toString).collect(Collectors.joining("\n"));
    assertTrue(run("stats - --tree plain", sorted).out().contains("height: 100000"));
    assertTrouble("at most 2000", run("draw -", sorted));
  }

  @Test
  void troubleIsOneClearLine() throws Exception {
    assertTrouble("missing: no such file", run("sort missing", ""));
    assertTrouble("bristlecone: .: ", run("stats .", ""));
    assertTrouble("no such file or directory", run("sort - nowhere/out", "1"));
    assertTrouble("unknown encoding", run("sort - --encoding klingon", ""));
    assertTrouble("--tree", run("draw - --tree oak", ""));
    assertTrouble("--help", run("", ""));
    assertEquals(
        "standard input: line 3 skipped: key \\u001B[2J\\u000A is already on line 1",
        run("sort -", "\"\033[2J\n\"\n\"\033[2J\n\"").errors().strip());
  }

  @Test
  void helpHasExamples() throws Exception {
    assertTrue(run("--help", "").out().contains("bristlecone sort films.csv"));
    assertEquals(run("sort --help", ""), run("help sort", ""));
    assertTrue(run("draw --help", "").out().contains("Examples:"));
  }

  @Test
  void theLibraryJarHoldsNoCommandLineAndNoExample() throws IOException {
    try (ZipFile jar = new ZipFile(System.getProperty("library.jar"))) {
      assertNotNull(jar.getEntry("dev/bristlecone/OrderedMap.class"));
      assertEquals(
          List.of(),
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches(".*(cli/|examples/).*"))
              .toList());
    }
  }

  @Test
  void theJarHasTheLicenceOfEachLibraryThatItBundles() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of("target/bristlecone-cli.jar"));
        Stream<Path> files = Files.walk(jar.getPath("/"))) {
      assertEquals(
          List.of("dev", "io", "picocli"),
          files
              .filter(file -> file.toString().endsWith(".class"))
              .map(file -> file.getName(0).toString())
              .distinct()
              .sorted()
              .toList());
      String notice = Files.readString(jar.getPath("META-INF/licenses/THIRD-PARTY.txt"));
      assertTrue(notice.contains("Vavr") && notice.contains("picocli"), notice);
      assertTrue(
          Files.readString(jar.getPath("META-INF/licenses/Apache-2.0.txt"))
              .contains("Version 2.0, January 2004"));
    }
  }

  @Test
  void spacesAroundACellAreIgnoredInsideQuotesToo() throws Exception {
    for (String plain :
        List.of("1,Ann,Ely \n", "1,Ely \n", "name,town,n\nAnn ,Ely , \n Bo,Rye,2\n", "Ann ,1\n")) {
      write("old", plain);
      String quoted = plain.replaceAll("[^,\\n]+", "\"$0\"");
      Run run = run("diff old -", quoted);
      assertEquals(List.of(0, ""), List.of(run.status(), run.out()), quoted);
    }
    write("old", "Ann ,Ely \n");
    assertEquals("~ Ann,Ely -> E ly\n", run("diff old -", "\"Ann \",\"E ly \"\n").out());
  }
}
