package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.bench.work.Footprint;
import dev.bristlecone.bench.work.Iteration;
import dev.bristlecone.bench.work.Keys;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * Takes one measurement of one library on one row.
 *
 * @param forked whether to start a fresh JVM, without which the figures mean nothing
 */
record Meter(boolean forked, int warmUps, int iterations, int millis) {
  /**
   * The best iteration, in the unit of the row's section: noise only ever slows a thread. Of two
   * threads it may slow the one that is in the way, so there the median counts.
   */
  double measure(Row row, Library library) throws RunnerException {
    if (row.isMemory()) {
      return Footprint.measure(library, row.keys(), row.size(), row.job());
    }
    // Two busy threads leave the compiler no core, so they need longer to warm up.
    TimeValue time = TimeValue.milliseconds(row.hasTwoThreads() ? 2L * millis : millis);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(row.benchmark().getName() + ".run"))
            .param("library", library.name())
            .param("keys", row.keys().name())
            .param("size", String.valueOf(row.size()))
            .param("job", row.job())
            .param("mixed", String.valueOf(row.section() == Section.MIXED))
            .threads(row.timedThreads())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(forked ? 1 : 0)
            .warmupIterations(warmUps * row.section().warmUpFactor())
            .warmupTime(time)
            .measurementIterations(iterations)
            .measurementTime(time)
            .jvmArgs(jvmOptions(row))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    Statistics scores = new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
    double nanos = row.hasTwoThreads() ? scores.getPercentile(50) : scores.getMin();
    return nanos
        / row.section().nanosPerUnit
        / (row.benchmark() == Iteration.class ? row.size() : 1);
  }

  private static String[] jvmOptions(Row row) {
    String heap = row.section() == Section.SCALE ? "4g" : "1g";
    // Touching the heap first keeps page faults out of the figures of whoever allocates most.
    return new String[] {
      "-Xms" + heap,
      "-Xmx" + heap,
      "-XX:+UseG1GC",
      "-XX:+AlwaysPreTouch",
      "-D" + Keys.WORD_LIST + "=" + System.getProperty(Keys.WORD_LIST, "")
    };
  }
}
