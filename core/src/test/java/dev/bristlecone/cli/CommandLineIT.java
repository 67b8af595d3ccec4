package dev.bristlecone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar, in an ASCII locale and with German number formats. */
class CommandLineIT {
  private static final Path JAR = Path.of("target/bristlecone-cli.jar").toAbsolutePath();

  @TempDir Path folder;

  private record Run(int status, String out, String errors) {}

  @BeforeEach
  void copySamples() throws IOException {
    for (String name : List.of("films.txt", "films.csv", "numbers.txt")) {
      Files.copy(Path.of("src/test/resources/samples", name), folder.resolve(name));
    }
  }

  private Run run(String arguments, String input) throws Exception {
    return run(arguments, input.getBytes(UTF_8));
  }

  private Run run(String arguments, byte[] input) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=de",
                "-jar",
                JAR.toString()));
    command.addAll(
        Pattern.compile(" ").splitAsStream(arguments).filter(word -> !word.isEmpty()).toList());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(Files.write(folder.resolve("stdin"), input).toFile())
            .redirectOutput(folder.resolve("stdout").toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder.environment().keySet().retainAll(Set.of("SystemRoot"));
    builder.environment().put("LC_ALL", "C");
    return new Run(
        builder.start().waitFor(),
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")));
  }

  private void assertTrouble(String phrase, Run run) {
    assertEquals(
        List.of(2, "", 1L),
        List.of(run.status, run.out, run.errors.lines().count()),
        run.toString());
    assertTrue(run.errors.contains(phrase), run.errors);
  }

  @Test
  void theManualsSessionsAreTrue() throws Exception {
    Matcher session =
        Pattern.compile("^\\$ bristlecone (.*)\n((?:[^$`].*\n)*)", Pattern.MULTILINE)
            .matcher(Files.readString(Path.of("../docs/entry-files.md")));
    int count = 0;
    for (; session.find(); count++) {
      Run run = run(session.group(1), "");
      assertEquals(session.group(2), run.errors + run.out);
    }
    assertTrue(count >= 4);
  }

  @Test
  void numbersAreComparedExactlyAndPrintedAsTyped() throws Exception {
    Run run =
        run(
            "sort -",
            "1e2\n100.0\n100\n9007199254740993\n9007199254740992\n-0\n0\n1e999999999\n.5");
    assertEquals("-0\n.5\n1e2\n9007199254740992\n9007199254740993\n1e999999999\n", run.out);
    assertEquals(3, run.errors.lines().count());
  }

  @Test
  void decimalCommasSurviveASecondSort() throws Exception {
    Run sorted = run("sort -", "10;a\n3,5;b\n1,250;c\n");
    assertEquals(new Run(0, "\"1,250\",c\n\"3,5\",b\n10,a\n", ""), sorted);
    assertEquals(sorted, run("sort -", sorted.out));
    assertTrue(run("sort -", "\"1,250\",a\n7,b\n").errors.contains("thousands or decimals"));
    assertTrue(run("sort -", "1.250;a\n7,5;b\n").errors.contains("thousands or decimals"));
  }

  @Test
  void optionsOverrideTheGuesses() throws Exception {
    byte[] legacy = "k|v\n9|é,x\n10|b,y\n".getBytes(StandardCharsets.ISO_8859_1);
    assertEquals(
        new Run(0, "10,\"b,y\"\n9,\"é,x\"\n", ""),
        run("sort - --keys text --separator | --header --encoding latin1 --strict", legacy));
    assertEquals("1\n", run("sort - --keys number", "a\nb\n1\n").out);
    assertTrouble("line 2: byte 0xE9", run("sort -", legacy));
  }

  @Test
  void anOutputFileIsWrittenOnlyIfNothingWouldBeLost() throws Exception {
    assertEquals(2, run("sort numbers.txt out --strict", "").status);
    assertFalse(Files.exists(folder.resolve("out")));
    assertEquals(2, run("sort numbers.txt numbers.txt", "").status);
    assertEquals(0, run("sort numbers.txt out", "").status);
    assertEquals(new Run(0, "", ""), run("sort out out", ""));
    assertEquals("-4\n3.5\n7\n12\n100\n", Files.readString(folder.resolve("out")));
    assertEquals(7, Files.readAllLines(folder.resolve("numbers.txt")).size());
  }

  @Test
  void diffExitsAsDiffDoes() throws Exception {
    Files.writeString(folder.resolve("old"), "1,a\n2,b\n3\n");
    assertEquals(new Run(0, "", ""), run("diff old -", "3.0\n2;b\n1;a"));
    assertEquals(
        new Run(1, "- 1,a\n~ 3, -> \"x->y\"\n+ 4\n", ""), run("diff old -", "2,b\n3,x->y\n4"));
    assertTrouble("only once", run("diff - -", ""));
  }

  @Test
  void everyKindOfTreeAndPicture() throws Exception {
    assertEquals("└── 3\n    └── 2\n        └── 1\n", run("draw - --tree splay", "1\n2\n3").out);
    assertTrue(
        run("draw - --tree red-black --format svg", "a<b\nc").out.contains(">a&lt;b</text>"));
    assertTrue(run("draw - --format dot", "a").out.startsWith("digraph"));
    assertTrue(run("stats -", "").out.startsWith("count: 0\nleast: (none)"));
    String sorted =
        IntStream.range(0, 100_000).mapToObj(Integer::toString).collect(Collectors.joining("\n"));
    assertTrue(run("stats - --tree plain", sorted).out.contains("height: 100000"));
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
        run("sort -", "\"\033[2J\n\"\n\"\033[2J\n\"").errors.strip());
  }

  @Test
  void helpHasExamples() throws Exception {
    assertTrue(run("--help", "").out.contains("bristlecone sort films.csv"));
    assertTrue(run("draw --help", "").out.contains("Examples:"));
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
}
