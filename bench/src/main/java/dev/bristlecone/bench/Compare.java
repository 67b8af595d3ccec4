package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.bench.turns.Side;
import dev.bristlecone.bench.work.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the plan, and writes its tables, its chart and a list of the missed targets. */
@Command(name = "compare", description = "Measures Bristlecone beside other sorted maps.")
public final class Compare implements Callable<Integer> {
  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  @Option(names = "--quick", description = "Run only the chart's rows, with one fork per library.")
  boolean quick;

  @Option(
      names = "--forks",
      description = "Forks for our maps and the fastest peers of each row (default: 2).")
  int forks = 2;

  @Option(
      names = "--baseline",
      paramLabel = "JAR",
      description = "Race this build against another build of core, instead of the peers.")
  @Nullable Path baseline;

  @Option(
      names = "--longer-turns",
      description = "Race each library against itself with turns four times as long.")
  boolean longerTurns;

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
  public Integer call() {
    try {
      if (forks < 1) {
        throw new IOException("--forks must be at least 1");
      } else if (baseline != null && longerTurns) {
        throw new IOException("Use either --baseline or --longer-turns, not both");
      }
      useWordList();
      Files.createDirectories(out);
      Meter meter = new Meter(quick ? 1 : forks);
      if (baseline != null) {
        compareWith(Baseline.ofJar(baseline), meter);
      } else if (longerTurns) {
        compareWith(Baseline.ofLongerTurns(), meter);
      } else {
        compareWithPeers(meter);
      }
      return 0;
    } catch (IOException failure) {
      System.err.println(failure.getMessage());
      return 2;
    }
  }

  private void useWordList() throws IOException {
    if (words != null) {
      if (!Files.isReadable(words)) {
        throw new IOException("Cannot read the word list " + words);
      }
      System.setProperty(Keys.WORD_LIST, words.toAbsolutePath().toString());
    }
  }

  private List<Row> selectedRows() throws IOException {
    List<Row> rows =
        (quick ? Plan.headlines() : Plan.rows())
            .stream()
                .filter(row -> rowPattern.matcher(row.id()).find() && !entrants(row).isEmpty())
                .toList();
    if (rows.isEmpty()) {
      throw new IOException(
          "No row matches %s and the libraries; names look like \"%s\""
              .formatted(rowPattern, Plan.rows().get(0).id()));
    }
    return rows;
  }

  private List<Library> entrants(Row row) {
    if (!libraries.isEmpty()) {
      return row.libraries().stream().filter(libraries::contains).toList();
    }
    return baseline == null && !longerTurns
        ? Entrants.of(row)
        : row.libraries().stream().filter(row.section().ours()::contains).toList();
  }

  /** Measures and reports one row. */
  private interface RowTask {
    void run(Row row) throws IOException;
  }

  /**
   * Runs the task on every selected row. A row that fails does not end a long run: an older
   * baseline, for example, may lack a method that only that row calls.
   */
  private void forEachRow(String files, RowTask task) throws IOException {
    List<String> failed = new ArrayList<>();
    for (Row row : selectedRows()) {
      try {
        task.run(row);
      } catch (IOException failure) {
        System.err.println(row.id() + ": " + failure.getMessage());
        failed.add(row.id());
      }
    }
    if (!failed.isEmpty()) {
      throw new IOException(
          "These rows failed, and are not in " + files + ": " + String.join("; ", failed));
    }
    System.out.println("Wrote " + files + " in " + out);
  }

  private void compareWithPeers(Meter meter) throws IOException {
    Results results = new Results();
    forEachRow(
        "summary.md, results.md, chart.svg and missed.txt",
        row -> {
          List<Side> sides = entrants(row).stream().map(row::sideOf).toList();
          results.addAll(
              row,
              libraries.isEmpty()
                  ? meter.measureFinalists(row, sides, scouted -> finalists(row, scouted))
                  : meter.measure(row, sides));
          System.out.println(Tables.progress(results, row));
          Files.writeString(out.resolve("summary.md"), describeRun(meter) + Tables.brief(results));
          Files.writeString(out.resolve("results.md"), describeRun(meter) + Tables.full(results));
          Files.writeString(out.resolve("chart.svg"), Chart.of(results));
          Files.writeString(out.resolve("missed.txt"), Targets.missed(results));
        });
  }

  private static List<Side> finalists(Row row, Map<Side, Double> scouted) {
    Results results = new Results();
    results.addAll(row, scouted);
    List<Library> chosen = Entrants.finalists(row, results);
    return scouted.keySet().stream()
        .filter(side -> chosen.contains(side.trial().library()))
        .toList();
  }

  private void compareWith(Baseline other, Meter meter) throws IOException {
    forEachRow(
        "baseline.md",
        row -> {
          System.out.print(other.measure(row, entrants(row), meter));
          Files.writeString(out.resolve("baseline.md"), describeRun(meter) + other.report());
        });
  }

  private String describeRun(Meter meter) {
    return String.format(
        Locale.ROOT,
        "JDK %s on %s %s, %d cores. Forks: %d.%nWords: %s.%n",
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        meter.forks(),
        words == null ? "generated, since no list was named" : words.getFileName());
  }
}
