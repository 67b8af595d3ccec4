package dev.bristlecone;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;

/** Lincheck explores interleavings, and fails if no serial order explains a result. */
public final class Interleavings {
  /** No switch of threads within these can matter, so all the tries go to those that can. */
  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "dev\\.bristlecone\\.(Interleavings\\$Witness|OrderedMap(\\$Builder)?|history\\.History"
              + "|internal\\.(Identity|tree\\.Tree|(node|order|balanced|view|scan|diff)\\..*))");

  /** The shared map uses each instance of these classes in one thread only. */
  private static final Pattern UNSHARED =
      Pattern.compile("java\\.util\\.(ArrayList|Collections?|StringJoiner|stream\\..*)");

  /** Counts how often a rare path was taken, in a place that Lincheck does not reset. */
  public static final class Witness {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private Witness() {}

    public static void record() {
      COUNT.incrementAndGet();
    }

    public static int count() {
      return COUNT.get();
    }
  }

  private Interleavings() {}

  /** It fails on a lock too. */
  public static void check(Class<?> operations, int scenarios) {
    options(scenarios).checkObstructionFreedom(true).check(operations);
  }

  public static void checkAllowingLocks(Class<?> operations, int scenarios) {
    options(scenarios)
        .addGuarantee(forClasses(UNSHARED.asMatchPredicate()::test).allMethods().ignore())
        .check(operations);
  }

  /** For a check of the state in which the threads end, which a later operation might mend. */
  public static void checkEndState(Class<?> operations, int scenarios) {
    options(scenarios).actorsPerThread(1).actorsAfter(0).check(operations);
  }

  private static ModelCheckingOptions options(int scenarios) {
    return new ModelCheckingOptions()
        .addGuarantee(forClasses(IMMUTABLE.asMatchPredicate()::test).allMethods().ignore())
        .iterations(scenarios)
        .invocationsPerIteration(100)
        .actorsBefore(1)
        .threads(2)
        .actorsPerThread(3)
        .actorsAfter(3);
  }
}
