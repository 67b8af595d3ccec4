package dev.bristlecone.bench.work;

import dev.bristlecone.SplayMap;
import dev.bristlecone.bench.contender.Contender;
import dev.bristlecone.bench.contender.Library;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * Gets whose keys are uniform, follow Zipf's law, or come in runs of a hundred: a splay tree's
 * case.
 */
public class SkewedLookups extends Probing {
  private Function<Object, @Nullable Object> get;

  @Setup
  public void setUp() {
    Object[] stored = drawKeys(true);
    Object[] uniform = probes.clone();
    SplittableRandom random = new SplittableRandom(2);
    switch (job) {
      case "uniform" -> {}
      // A rank whose logarithm is uniform has a chance close to 1/rank.
      case "zipf" ->
          Arrays.setAll(
              probes, i -> Keys.copy(stored[size - (int) Math.pow(size, random.nextDouble())]));
      case "repeated" -> Arrays.setAll(probes, i -> uniform[i / 100]);
      default -> throw unknownJob();
    }
    if (library == Library.SPLAY) {
      SplayMap<Object, Object> map = SplayMap.create(keys.order());
      Stream.of(stored).forEach(key -> map.set(key, key));
      get = map::get;
    } else {
      Contender<Object, ?> contender = keys.contender(library);
      Object map = contender.grow(stored);
      get = key -> contender.get(map, key);
    }
    checkProbes(probe -> probe.equals(get.apply(probe)));
    settle();
  }

  @Benchmark
  public @Nullable Object run() {
    return get.apply(nextProbe());
  }
}
