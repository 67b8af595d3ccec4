package dev.bristlecone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs each batch in a JVM of its own, whose heap is at most twice the result plus 20 MB. */
@Tag("slow")
class SmallHeapTest {
  @ParameterizedTest
  @CsvSource({
    "ascending merges, 5000000, 160m",
    "scattered merges, 1000000, 48m",
    "scattered puts,   1000000, 44m",
    "index,            2000000, 256m",
    "multimap,         1000000, 32m"
  })
  void aBatchFitsInAboutTwiceTheHeapOfItsResult(String job, String size, String heap)
      throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseG1GC",
                "-cp",
                System.getProperty("java.class.path"),
                Job.class.getName(),
                job,
                size)
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertEquals(size, output.lines().reduce("", (earlier, last) -> last));
  }

  static final class Job {
    private Job() {}

    /** Prints the size of the result. */
    public static void main(String[] args) {
      System.out.println(run(args[0], LongStream.range(0, Long.parseLong(args[1]))));
    }

    private static int run(String job, LongStream numbers) {
      OrderedMap.Builder<Long, Integer> builder = OrderedMap.<Long, Integer>empty().toBuilder();
      switch (job) {
        case "ascending merges" -> numbers.forEach(n -> builder.merge(n, 1, Integer::sum));
        case "scattered merges" -> numbers.forEach(n -> builder.merge(scatter(n), 1, Integer::sum));
        case "scattered puts" -> numbers.forEach(n -> builder.put(scatter(n), 1));
        case "index" -> {
          numbers.forEach(n -> builder.put(n, 1));
          return Derived.index(builder.build(), (key, value) -> key / 10).result().size();
        }
        default -> {
          return numbers
              .boxed()
              .collect(OrderedMultimap.toOrderedMultimap(n -> n % 20, Job::scatter))
              .size();
        }
      }
      return builder.build().size();
    }

    /** Multiplying by an odd number maps distinct longs to distinct longs. */
    private static long scatter(long number) {
      return number * 0x9E3779B97F4A7C15L;
    }
  }
}
