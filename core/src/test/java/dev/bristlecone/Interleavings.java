package dev.bristlecone;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.util.regex.Pattern;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;

/** Lincheck explores interleavings, and fails if no serial order explains a result. */
public final class Interleavings {
  /** No switch of threads within these can matter, so all the tries go to those that can. */
  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "dev\\.bristlecone\\.(OrderedMap|history\\.History"
              + "|internal\\.(node|order|balanced|view)\\..*|internal\\.read\\.(Tree|Range|Span|Diff))");

  private Interleavings() {}

  /** It fails on a lock too. */
  public static void check(Class<?> operations, int scenarios) {
    options(scenarios).checkObstructionFreedom(true).check(operations);
  }

  public static void checkAllowingLocks(Class<?> operations, int scenarios) {
    options(scenarios).check(operations);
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
