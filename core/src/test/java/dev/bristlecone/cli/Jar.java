package dev.bristlecone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar, in an ASCII locale, with German number formats and a small heap. */
abstract class Jar {
  private static final Path JAR = Path.of("target/bristlecone-cli.jar").toAbsolutePath();

  @TempDir Path folder;

  record Run(int status, String out, String errors) {}

  Run run(String arguments, String input) throws Exception {
    return run(arguments, input.getBytes(UTF_8));
  }

  /** Standard input is redirected from the file named stdin. */
  Run run(String arguments, byte[] input) throws Exception {
    Process process =
        command(arguments)
            .redirectInput(Files.write(folder.resolve("stdin"), input).toFile())
            .redirectOutput(folder.resolve("stdout").toFile())
            .start();
    return new Run(process.waitFor(), read("stdout"), read("stderr"));
  }

  ProcessBuilder command(String arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx128m",
                "-Duser.language=de",
                "-jar",
                JAR.toString()));
    command.addAll(
        Pattern.compile(" ").splitAsStream(arguments).filter(word -> !word.isEmpty()).toList());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder.environment().keySet().retainAll(Set.of("SystemRoot"));
    builder.environment().put("LC_ALL", "C");
    return builder;
  }

  void write(String name, String text) throws Exception {
    Files.writeString(folder.resolve(name), text);
  }

  String read(String name) throws Exception {
    return Files.readString(folder.resolve(name));
  }

  static void assertTrouble(String phrase, Run run) {
    assertEquals(
        List.of(2, "", 1L),
        List.of(run.status, run.out, run.errors.lines().count()),
        run.toString());
    assertTrue(run.errors.contains(phrase), run.errors);
  }
}
