package dev.bristlecone.bench.work;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A benchmark that asks about one random key after another. */
public abstract class Probing extends Workload {
  Object[] probes = {};
  private int next;

  /** Returns the keys to store, and draws probes from among them or from as many others. */
  final Object[] drawKeys(boolean probePresent) {
    Object[] all = keys.first(probePresent ? size : 2 * size);
    probes = Keys.probes(all, all.length - size, all.length);
    return Arrays.copyOf(all, size);
  }

  final void checkProbes(Predicate<Object> isRight) {
    check(Stream.of(probes).limit(1000).allMatch(isRight));
  }

  final Object nextProbe() {
    return probes[next++ & (probes.length - 1)];
  }
}
