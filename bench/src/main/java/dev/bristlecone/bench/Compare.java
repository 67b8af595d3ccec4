package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.bench.work.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the plan, and writes results.md, chart.svg and missed.txt. */
@Command(name = "compare", description = "Measures Bristlecone beside other sorted maps.")
public final class Compare implements Callable<Integer> {
  private static final Meter METER = new Meter(true, 4, 8, 100);

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  @Option(names = "--quick", description = "One fork on each row of the chart.")
  boolean quick;

  @Option(
      names = "--forks",
      description = "Forks for our maps and the fastest peers of each row (default: 2).")
  int forks = 2;

  @Option(
      names = "--words",
      description =
          "A UTF-8 list of 340,000 or more words, one a line. Without it, words are generated.")
  @Nullable Path words;

  @Option(
      names = "--rows",
      description = "Only rows whose name has a match for this regular expression.")
  Pattern rowPattern = Pattern.compile("");

  @Option(
      names = "--libraries",
      split = ",",
      description = "Just these, on every row that they suit: ${COMPLETION-CANDIDATES}.")
  List<Library> libraries = new ArrayList<>();

  @Option(names = "--out", description = "Where to write (default: bench/target).")
  Path out = Path.of("bench", "target");

  public static void main(String[] args) {
    System.exit(new CommandLine(new Compare()).execute(args));
  }

  @Override
  public Integer call() throws IOException, RunnerException {
    if (words != null) {
      if (!Files.isReadable(words)) {
        System.err.println("Cannot read the word list " + words);
        return 2;
      }
      System.setProperty(Keys.WORD_LIST, words.toAbsolutePath().toString());
    }
    Files.createDirectories(out);
    List<Row> rows =
        (quick ? Plan.headlines() : Plan.rows())
            .stream().filter(row -> rowPattern.matcher(row.id()).find()).toList();
    if (rows.isEmpty()) {
      System.err.println(
          "No row matches " + rowPattern + "; names look like \"" + Plan.rows().get(0).id() + "\"");
      return 2;
    }
    Results results = new Results();
    // Forks of one figure lie a whole round apart, so a noisy minute cannot favour one library.
    for (int round = 1; round <= rounds(); round++) {
      for (Row row : rows) {
        measure(row, round, results);
        Files.writeString(out.resolve("results.md"), describeRun(results) + Tables.of(results));
        Files.writeString(out.resolve("chart.svg"), Chart.of(results));
        Files.writeString(out.resolve("missed.txt"), Targets.missed(results));
      }
    }
    System.out.println("Wrote results.md, chart.svg and missed.txt in " + out);
    return 0;
  }

  private int rounds() {
    return quick ? 1 : forks;
  }

  private void measure(Row row, int round, Results results) throws RunnerException {
    List<Library> entrants =
        libraries.isEmpty()
            ? Entrants.of(row, round, results)
            : row.libraries().stream().filter(libraries::contains).toList();
    if (entrants.isEmpty()) {
      return;
    }
    System.out.print("[" + round + "/" + rounds() + "] " + row.id() + ":");
    for (Library library : entrants) {
      double value = METER.measure(row, library);
      results.add(row, library, value);
      System.out.printf(Locale.ROOT, " %s %.3f", library.label, value);
    }
    System.out.println();
  }

  private String describeRun(Results results) {
    return String.format(
        Locale.ROOT,
        "JDK %s on %s %s, %d cores. Forks: %d, each with %d or more warm-up and %d measured iterations of %d ms.%nWords: %s.%n%s",
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        rounds(),
        METER.warmUps(),
        METER.iterations(),
        METER.millis(),
        words == null ? "generated, since no list was named" : words.getFileName(),
        describeNoise(results.spreads()));
  }

  private static String describeNoise(List<Double> spreads) {
    return spreads.isEmpty()
        ? ""
        : String.format(
            Locale.ROOT,
            "Forks differ by at most %.0f%% for half the figures, and %.0f%% for nine in ten.%n",
            100 * (spreads.get(spreads.size() / 2) - 1),
            100 * (spreads.get(spreads.size() * 9 / 10) - 1));
  }
}
