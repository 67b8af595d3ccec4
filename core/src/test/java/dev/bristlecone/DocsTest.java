package dev.bristlecone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the Java examples of the manual and the Javadoc. A comment after a println is
 * what that line must print.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern JAVA_BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern JAVADOC_BLOCK =
      Pattern.compile("<pre>\\{@code\n(.*?)}</pre>", Pattern.DOTALL);
  private static final Pattern PRINTED = Pattern.compile("println\\(.*; +// (.*)");
  private static final String USUAL_IMPORTS =
      Stream.of(
              "dev.bristlecone",
              "dev.bristlecone.history",
              "dev.bristlecone.io",
              "dev.bristlecone.shape",
              "io.vavr.control",
              "java.nio.file",
              "java.util",
              "java.util.stream")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  @TempDir Path folder;

  private record Snippet(Path file, String code) {}

  /** Returns the READMEs, the changelog and the pages of the manual. */
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(
                  ROOT.resolve("README.md"),
                  ROOT.resolve("CHANGELOG.md"),
                  ROOT.resolve("bench/README.md")),
              docs.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> examplesPrintWhatTheySay() throws IOException {
    return testsOf(snippetsIn(pages().stream(), JAVA_BLOCK));
  }

  @TestFactory
  List<DynamicTest> javadocExamplesPrintWhatTheySay() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      return testsOf(
          snippetsIn(files.filter(Files::isRegularFile), JAVADOC_BLOCK).stream()
              .map(each -> new Snippet(each.file, each.code.replaceAll("(?m)^ *\\* ?", "")))
              .toList());
    }
  }

  private static List<Snippet> snippetsIn(Stream<Path> files, Pattern block) throws IOException {
    List<Snippet> snippets = new ArrayList<>();
    for (Path file : files.toList()) {
      block
          .matcher(Files.readString(file))
          .results()
          .forEach(match -> snippets.add(new Snippet(file, match.group(1))));
    }
    return snippets;
  }

  /** Compiles all the snippets together, because starting the compiler takes most of the time. */
  private List<DynamicTest> testsOf(List<Snippet> snippets) throws IOException {
    assertFalse(snippets.isEmpty());
    List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none"));
    List<DynamicTest> tests = new ArrayList<>();
    for (Snippet snippet : snippets) {
      String name = snippet.file.getFileName().toString().replaceAll("\\W", "_") + tests.size();
      Path source = folder.resolve(name + ".java");
      arguments.add(Files.writeString(source, programOf(name, snippet.code)).toString());
      tests.add(DynamicTest.dynamicTest(name, () -> check(name, snippet.code)));
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertEquals(0, status, errors.toString(UTF_8));
    return tests;
  }

  private static String programOf(String name, String code) {
    Map<Boolean, String> parts =
        code.lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    return "%s%s public class %s { public static void run() throws Exception {%n%s%n}}"
        .formatted(USUAL_IMPORTS, parts.get(true), name, parts.get(false));
  }

  private void check(String name, String code) throws Throwable {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      List<String> expected = PRINTED.matcher(code).results().map(match -> match.group(1)).toList();
      assertTrue(!expected.isEmpty() || code.contains("assertThat("), code);
      assertEquals(expected, printedBy(() -> loader.loadClass(name).getMethod("run").invoke(null)));
    }
  }

  private static List<String> printedBy(Executable program) throws Throwable {
    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      program.execute();
    } finally {
      System.setOut(usual);
    }
    return printed.toString(UTF_8).lines().toList();
  }

  @Test
  void theWordCountExampleCountsDiffsAndUndoes() throws Throwable {
    Path text =
        Files.writeString(
            folder.resolve("text.txt"),
            "Map the map.\r\n\r\nMerge, café; the END\r\n \r\nthe mix\r\n");
    assertEquals(
        List.of(
            "3 paragraphs, 6 distinct words",
            "\"the\": 3, \"xyzzy\": 0",
            "From \"m\" up to \"n\": {map=2, merge=1, mix=1}",
            "After paragraph 1, still: 2 distinct words, \"the\": 1",
            "The last paragraph made 2 changes: [Added[key=mix, value=1], Updated[key=the, before=2, after=3]]",
            "After undoing it: 5 distinct words"),
        printedBy(() -> examples.WordCount.main(new String[] {text.toString()})));
  }

  @Test
  void theEditorExampleJoinsKeystrokesJumpsAndReopens() throws Throwable {
    assertEquals(
        List.of(
            "Step 5 of 5: {1=Dear Ann,, 2=come to tea}",
            "Step 2 of 5: {1=Dear Ann,}",
            "Step 4 of 5: {1=Dear Ann,, 2=come to }",
            "Step 0 of 0: {1=Dear Ann,, 2=come to }"),
        printedBy(() -> examples.Editor.main(new String[0])));
  }

  @Test
  void theBankExampleRejectsBadTransactions() throws Throwable {
    assertEquals(
        List.of(
            "The label ann@a.org is not unique: keys 1 and 3 both have it",
            "Account 2 has only 30",
            "{1=ann@a.org, 2=bo@c.org} {1=70, 2=30}",
            "bo@c.org has 30; bo@b.org has null"),
        printedBy(() -> examples.Bank.main(new String[0])));
  }

  @Test
  void theDataflowExampleFindsTheConstants() throws Throwable {
    assertEquals(
        List.of("After the if: {size=4, step=2}", "After the loop: {step=2}"),
        printedBy(() -> examples.Constants.main(new String[0])));
  }

  @Test
  void theBanksReadersNeverSeeItsPartsDisagree() {
    examples.Bank bank = new examples.Bank();
    IntStream.range(0, 10).forEach(id -> bank.open(id, "user" + id, 10_000));
    IntStream.range(0, 6000)
        .parallel()
        .forEach(
            n -> {
              bank.changeEmail(n % 10, "renamed" + n);
              bank.transfer(n % 10, n % 7, 1);
              examples.Bank.State seen = bank.snapshot();
              assertEquals(seen.emails().invert(String::compareTo), seen.byEmail().result());
              assertEquals(seen.emails().keySet(), seen.balances().keySet());
              assertEquals(100_000, seen.balances().values().stream().mapToLong(sum -> sum).sum());
            });
  }

  @Test
  void thePicturesAreWhatTheLibraryDraws() throws IOException {
    assertEquals(
        Fixtures.plain(12, 2, 6, 4, 9, 15, 17).rebalance().shape().toSvg(),
        Files.readString(ROOT.resolve("docs/img/plain.svg")));
    OrderedSet<String> trees =
        OrderedSet.<String>redBlack()
            .addAll(
                List.of(
                    "ash",
                    "birch",
                    "bristlecone pine",
                    "cedar",
                    "elm",
                    "fir",
                    "giant sequoia",
                    "oak",
                    "rowan",
                    "yew"));
    assertEquals(trees.shape().toSvg(), Files.readString(ROOT.resolve("docs/img/red-black.svg")));
  }
}
