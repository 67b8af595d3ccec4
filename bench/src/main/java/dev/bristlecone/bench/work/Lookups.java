package dev.bristlecone.bench.work;

import dev.bristlecone.bench.contender.Contender;
import dev.bristlecone.bench.contender.Library;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One get, of a key that is present or absent. */
public class Lookups extends Probing {
  private Function<Object, @Nullable Object> get;

  @Setup
  public void setUp() {
    warmUpOnMix();
    boolean present = !job.equals("absent");
    Object[] stored = drawKeys(present);
    if (library == Library.SORTED_ARRAY) {
      Comparator<Object> order = keys.order();
      Arrays.sort(stored, order);
      get =
          key -> {
            int index = Arrays.binarySearch(stored, key, order);
            return index < 0 ? null : stored[index];
          };
    } else {
      Contender<Object, ?> contender = keys.contender(library);
      Object map = contender.grow(stored);
      get = key -> contender.get(map, key);
    }
    checkProbes(probe -> Objects.equals(present ? probe : null, get.apply(probe)));
    settle();
  }

  @Benchmark
  public @Nullable Object run() {
    return get.apply(nextProbe());
  }
}
