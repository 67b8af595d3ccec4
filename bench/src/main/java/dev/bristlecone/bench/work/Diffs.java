package dev.bristlecone.bench.work;

import dev.bristlecone.bench.contender.Contender;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Finds the ten changes between two versions. The peers have no way but to walk both. */
public class Diffs extends Workload {
  private static final int CHANGES = 10;

  private Contender<Object, ?> contender;
  private Object older;
  private Object newer;

  @Setup
  public void setUp() {
    Object[] all = keys.first(size + CHANGES);
    contender = keys.contender(library);
    older = contender.grow(Arrays.copyOf(all, size));
    newer = older;
    for (int i = 0; i < CHANGES; i++) {
      newer =
          switch (i % 3) {
            case 0 -> contender.put(newer, all[size + i], "added");
            case 1 -> contender.put(newer, all[i], "updated");
            default -> contender.remove(newer, all[i]);
          };
    }
    check(run() == CHANGES);
    settle();
  }

  @Benchmark
  public int run() {
    return contender.diff(older, newer);
  }
}
