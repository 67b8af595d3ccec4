package dev.bristlecone.bench.work;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentNavigableMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One thread removes every second entry with {@code values().removeIf}, while another replaces the
 * values of random keys as fast as it can. The removed entries are put back outside the timing.
 */
public class Sweeps extends Workload {
  private record Session(boolean isExpired) {}

  private ConcurrentNavigableMap<Object, Object> map;
  private Map<Object, Object> expired;
  private Company writer;

  @Setup
  public void setUp() {
    Object[] all = keys.first(size);
    map = SharedMaps.mapOf(library, all);
    expired = new TreeMap<>(keys.order());
    Object[] sorted = all.clone();
    Arrays.sort(sorted, keys.order());
    for (int index = 0; index < size; index++) {
      (index % 2 == 0 ? expired : map).put(sorted[index], new Session(index % 2 == 0));
    }
    writer = new Company(all, key -> map.computeIfPresent(key, Sweeps::touched));
    settle();
  }

  private static Object touched(Object key, Object session) {
    return new Session(isExpired(session));
  }

  private static boolean isExpired(Object session) {
    return ((Session) session).isExpired;
  }

  @Setup(Level.Invocation)
  public void refillAndStartWriter() {
    map.putAll(expired);
    writer.start();
  }

  @TearDown(Level.Invocation)
  public void stopWriter() throws InterruptedException {
    writer.stop();
    check(map.size() == size - expired.size());
  }

  @Benchmark
  public boolean run() {
    return map.values().removeIf(Sweeps::isExpired);
  }
}
