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

/** Runs the plan, and writes results.md and chart.svg. */
@Command(name = "compare", description = "Measures Bristlecone beside other sorted maps.")
public final class Compare implements Callable<Integer> {
  private static final Meter FULL = new Meter(true, 9, 4, 200);
  private static final Meter QUICK = new Meter(true, 4, 1, 200);
  private static final List<Library> QUICK_PEERS =
      List.of(Library.SCALA, Library.PCOLLECTIONS, Library.BIFURCAN);

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  @Option(
      names = "--quick",
      description = "One short fork on the main rows, beside the three fastest peers.")
  boolean quick;

  @Option(
      names = "--forks",
      description = "Forks for our maps and the two fastest peers of each row (default: 3).")
  int forks = 3;

  @Option(
      names = "--words",
      description =
          "A UTF-8 list of 340,000 or more words, one a line. Without it, words are generated.")
  @Nullable Path words;

  @Option(
      names = "--rows",
      description = "Only rows whose name has a match for this regular expression.")
  Pattern rowPattern = Pattern.compile("");

  @Option(names = "--libraries", split = ",", description = "Only these: ${COMPLETION-CANDIDATES}.")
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
    Results results = new Results();
    // Forks of one figure lie a whole round apart, so a noisy minute cannot favour one library.
    for (int round = 1; round <= rounds(); round++) {
      for (Row row : Plan.rows()) {
        if (isDue(row, round)) {
          measure(row, round, results);
          Files.writeString(out.resolve("results.md"), describeRun() + Tables.of(results));
          Files.writeString(out.resolve("chart.svg"), Chart.of(results));
        }
      }
    }

    System.out.println("Wrote results.md and chart.svg in " + out);
    return 0;
  }

  private int rounds() {
    return quick ? 1 : forks;
  }

  private boolean isDue(Row row, int round) {
    // Weighing a million entries takes longer than timing them.
    boolean isQuickToWeigh = row.job().equals("random") && row.size() < 1_000_000;
    boolean isMain =
        row.target() > 0 && row.section() != Section.MIXED && (!row.isMemory() || isQuickToWeigh);
    boolean runsOnce = row.isMemory() || row.section() == Section.SCALE;
    return rowPattern.matcher(row.id()).find() && (isMain || !quick) && (round == 1 || !runsOnce);
  }

  private void measure(Row row, int round, Results results) throws RunnerException {
    System.out.print("[" + round + "/" + rounds() + "] " + row.id() + ":");
    for (Library library : entrants(row, round, results)) {
      double value = (quick ? QUICK : FULL).measure(row, library);
      results.add(row, library, value);
      System.out.printf(Locale.ROOT, " %s %.2f", library.label, value);
    }
    System.out.println();
  }

  /** Later rounds sharpen the ratio, so they pass over those that cannot be the best peer. */
  private List<Library> entrants(Row row, int round, Results results) {
    List<Library> entrants = new ArrayList<>(row.libraries());
    if (!libraries.isEmpty()) {
      entrants.retainAll(libraries);
    } else if (entrants.contains(Library.PCOLLECTIONS) && (quick || round > 1)) {
      List<Library> kept = new ArrayList<>(Library.ours());
      kept.addAll(quick ? QUICK_PEERS : results.fastest(row, Library.peers(), 2));
      kept.addAll(quick ? List.of() : results.fastest(row, Library.longPeers(), 1));
      entrants.retainAll(kept);
    }
    return entrants;
  }

  private String describeRun() {
    Meter meter = quick ? QUICK : FULL;
    return String.format(
        Locale.ROOT,
        "JDK %s on %s %s, %d cores. Forks: %d, each with %d warm-up and %d measured iterations of %d ms.%nWords: %s.%n",
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        rounds(),
        meter.warmUps(),
        meter.iterations(),
        meter.millis(),
        words == null ? "generated, since no list was named" : words.getFileName());
  }
}
