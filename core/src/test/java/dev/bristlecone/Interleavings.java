package dev.bristlecone;

import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;

/**
 * Lincheck explores interleavings, and fails on a lock, or if no serial order explains a result.
 */
public final class Interleavings {
  private Interleavings() {}

  public static void check(Class<?> operations, int scenarios) {
    new ModelCheckingOptions()
        .iterations(scenarios)
        .invocationsPerIteration(100)
        .actorsBefore(1)
        .threads(2)
        .actorsPerThread(3)
        .actorsAfter(3)
        .checkObstructionFreedom(true)
        .check(operations);
  }
}
