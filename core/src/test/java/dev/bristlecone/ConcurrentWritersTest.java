package dev.bristlecone;

import static java.util.concurrent.CompletableFuture.runAsync;
import static java.util.concurrent.CompletableFuture.supplyAsync;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Real threads on a shared map. A hang fails by the time limit. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConcurrentWritersTest {
  private static final Executor OWN_THREAD = task -> new Thread(task).start();

  private final ConcurrentOrderedMap<String, Integer> map =
      new ConcurrentOrderedMap<>(Map.of("busy", 0));
  private Thread busyWriter;

  @Test
  void aSlowUpdateFinishesBesideABusyWriterAndNeitherLosesAWrite() throws Exception {
    AtomicInteger runs = new AtomicInteger();
    int writes = besideABusyWriter(() -> slowly(runs, () -> 1));
    assertEquals(Map.of("busy", writes, "slow", 1), map);
    assertTrue(runs.get() > 1 && runs.get() <= 12, runs + " runs");
  }

  @Test
  void readersGoOnWhileWritersWait() throws Exception {
    Supplier<Integer> reader =
        () -> {
          assertTrue(map.toString().startsWith("{busy="));
          assertTrue(map.computeIfAbsent("busy", key -> -1) >= 0);
          return map.headMap("z").size() + map.clone().size();
        };
    besideABusyWriter(
        () -> slowly(new AtomicInteger(), () -> supplyAsync(reader, OWN_THREAD).join()));
    assertEquals(2, map.get("slow"));
  }

  @Test
  void aFunctionThatThrowsWhileWritersWaitLetsThemGoOn() throws Exception {
    UnaryOperator<OrderedMap<String, Integer>> failing =
        now -> {
          if (!awaitWriteAfter(now)) {
            throw new ArithmeticException();
          }
          return now.put("slow", 1);
        };
    int writes =
        besideABusyWriter(() -> assertThrows(ArithmeticException.class, () -> map.update(failing)));
    assertEquals(Map.of("busy", writes), map);
  }

  @Test
  void manyWritersKeepATotalThatReadersAlwaysSeeWhole() {
    map.put("busy", 1000);
    List<CompletableFuture<Void>> writers =
        IntStream.range(0, 4)
            .mapToObj(thread -> runAsync(() -> transfer("to " + thread), OWN_THREAD))
            .toList();
    do {
      assertEquals(1000, map.descendingMap().values().stream().mapToInt(n -> n).sum());
    } while (!writers.stream().allMatch(CompletableFuture::isDone));
    writers.forEach(CompletableFuture::join);
    assertEquals(1000 - 4 * 5000, map.get("busy"));
  }

  private void transfer(String account) {
    for (int i = 0; i < 5000; i++) {
      map.update(now -> now.update("busy", n -> n - 1).merge(account, 1, Integer::sum));
    }
  }

  /** An update that loses for as long as the busy writer is let through. */
  private void slowly(AtomicInteger runs, Supplier<Integer> value) {
    map.update(
        now -> {
          runs.incrementAndGet();
          awaitWriteAfter(now);
          return now.put("slow", value.get());
        });
  }

  /** False if the busy writer is held up instead. */
  private boolean awaitWriteAfter(OrderedMap<String, Integer> version) {
    while (map.get("busy").equals(version.get("busy"))) {
      if (busyWriter.getState() == Thread.State.WAITING) {
        return false;
      }
      Thread.onSpinWait();
    }
    return true;
  }

  /** Gives the number of that writer's writes. */
  private int besideABusyWriter(Runnable action) throws InterruptedException {
    AtomicBoolean stop = new AtomicBoolean();
    AtomicInteger writes = new AtomicInteger();
    busyWriter =
        new Thread(
            () -> {
              for (; !stop.get(); writes.incrementAndGet()) {
                map.merge("busy", 1, Integer::sum);
              }
            });
    busyWriter.start();
    try {
      action.run();
    } finally {
      stop.set(true);
    }
    busyWriter.join();
    return writes.get();
  }

  /**
   * A write happens before later reads only if it really sets the map's reference. This test sees
   * that from the outside: such a write must notice a write that overtakes it, and try again.
   */
  @Test
  void storingTheSameObjectAgainIsARealWrite() {
    AtomicReference<Runnable> overtake = new AtomicReference<>(() -> {});
    var boxes =
        new ConcurrentOrderedMap<Integer, Object>(
            (one, other) -> {
              overtake.getAndSet(() -> {}).run();
              return one.compareTo(other);
            });
    Object box = new Object();
    Runnable clear = () -> Threads.inAnotherThread(boxes::clear);
    boxes.put(1, box);

    overtake.set(clear);
    assertNull(boxes.put(1, box));
    assertEquals(Map.of(1, box), boxes);

    BiFunction<Integer, Object, Object> keep =
        (key, old) -> {
          overtake.set(clear);
          return old;
        };
    assertNull(boxes.computeIfPresent(1, keep));
  }
}
