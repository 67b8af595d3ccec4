package dev.bristlecone.bench.work;

import dev.bristlecone.bench.contender.Contender;
import dev.bristlecone.bench.contender.Library;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The parameters of every benchmark, and the check that each makes of its result. */
@State(Scope.Benchmark)
public abstract class Workload {
  private static volatile boolean isCheckDue;

  @Param("AVL")
  public Library library;

  @Param("LONGS")
  public Keys keys;

  @Param("1000")
  public int size;

  /** Which of a benchmark's jobs to do. */
  @Param("present")
  public String job;

  /** Whether the JIT first sees other key types, and for us both balancings. */
  @Param("false")
  public boolean mixed;

  /** Makes every benchmark in this JVM check its result after its next iteration. */
  public static void checkAfterNextIteration() {
    isCheckDue = true;
  }

  @TearDown(Level.Iteration)
  public final void endIteration() {
    if (isCheckDue) {
      checkAfterTiming();
    }
  }

  /** Does the checks that would disturb the JIT's profile if they came before the timing. */
  void checkAfterTiming() {}

  final void check(boolean right) {
    if (!right) {
      throw new IllegalStateException(library + " gives a wrong result for " + job + " on " + keys);
    }
  }

  final IllegalArgumentException unknownJob() {
    return new IllegalArgumentException("Unknown job: " + job);
  }

  /** Ends the set-up with a compact heap. */
  final void settle() {
    System.gc();
  }

  /** Comes first in a set-up, so that the first code compiled has seen the whole mix. */
  final void warmUpOnMix() {
    if (!mixed) {
      return;
    }
    List<Library> libraries =
        Library.ours().contains(library) ? Library.ours() : List.of(library, library);
    for (int round = 0; round < 10; round++) {
      Stream.of(Keys.values())
          .filter(kind -> kind.suit(library))
          .forEach(kind -> libraries.forEach(each -> exercise(kind, each)));
    }
  }

  private void exercise(Keys kind, Library each) {
    Contender<Object, ?> contender = kind.contender(each);
    Object[] some = kind.generated(Math.min(size, 1000));
    Object map = contender.grow(some);
    for (Object key : some) {
      check(key.equals(contender.get(map, Keys.copy(key))));
      map = contender.remove(map, key);
    }
  }
}
