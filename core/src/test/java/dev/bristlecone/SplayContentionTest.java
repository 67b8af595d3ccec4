package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One operation is held inside its comparator or function, while another thread works. */
class SplayContentionTest {
  private static final int SIZE = 100;

  /** Lets another thread act during each comparison that the test's own thread makes. */
  private static final class Turnstile implements Comparator<Integer> {
    private final Thread held = Thread.currentThread();
    private Runnable meanwhile = () -> {};
    private int comparisons;

    @Override
    public int compare(Integer a, Integer b) {
      if (Thread.currentThread().equals(held)) {
        assertTrue(++comparisons < 100 * SIZE, "The operation starts again and again");
        meanwhile.run();
      }
      return a.compareTo(b);
    }

    int comparisonsOf(Runnable operation, Runnable otherThread) {
      comparisons = 0;
      meanwhile = () -> CompletableFuture.runAsync(otherThread).join();
      operation.run();
      meanwhile = () -> {};
      return comparisons;
    }
  }

  private final Turnstile order = new Turnstile();

  /** The least key is at the end of a path through all the others. */
  private SplayMap<Integer, Integer> chain(boolean samples) {
    SplayMap<Integer, Integer> map = samples ? SplayMap.sampling(order) : SplayMap.create(order);
    IntStream.rangeClosed(1, SIZE).forEach(key -> map.set(key, key));
    return map;
  }

  private SplayMultimap<Integer, Integer> multimapChain() {
    SplayMultimap<Integer, Integer> map = SplayMultimap.create(order);
    IntStream.rangeClosed(1, SIZE).forEach(key -> map.put(key, key));
    return map;
  }

  private static void splayTheGreatest(SplayMap<Integer, Integer> map) {
    int other = map.shape().root().key() == SIZE ? SIZE - 1 : SIZE;
    while (map.shape().root().key() != other) {
      assertEquals(other, map.get(other));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsMakeNoWriteStartAgain(boolean samples) {
    for (Consumer<SplayMap<Integer, Integer>> write :
        List.<Consumer<SplayMap<Integer, Integer>>>of(
            map -> map.set(1, -1),
            map -> map.put(0, 0),
            map -> map.remove(1),
            map -> map.replace(1, -1))) {
      SplayMap<Integer, Integer> alone = chain(samples);
      SplayMap<Integer, Integer> read = chain(samples);
      assertEquals(
          order.comparisonsOf(() -> write.accept(alone), () -> {}),
          order.comparisonsOf(() -> write.accept(read), () -> splayTheGreatest(read)));
      assertEquals(alone.toString(), read.toString());
    }
  }

  @Test
  void readsMakeNoWriteToAMultimapStartAgain() {
    for (Consumer<SplayMultimap<Integer, Integer>> write :
        List.<Consumer<SplayMultimap<Integer, Integer>>>of(
            map -> map.put(1, -1), map -> map.remove(1), map -> map.replace(1, -1))) {
      SplayMultimap<Integer, Integer> alone = multimapChain();
      SplayMultimap<Integer, Integer> read = multimapChain();
      assertEquals(
          order.comparisonsOf(() -> write.accept(alone), () -> {}),
          order.comparisonsOf(
              () -> write.accept(read),
              () -> assertEquals(read.get(SIZE - 1) + 1, read.lastEntry().getValue())));
      assertEquals(alone.toString(), read.toString());
      assertEquals(alone.size(), read.size());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anUpdateRunsOnceAmongReads(boolean samples) {
    SplayMap<Integer, Integer> map = chain(samples);
    AtomicInteger runs = new AtomicInteger();
    order.comparisonsOf(
        () -> map.update(1, value -> -runs.incrementAndGet()), () -> splayTheGreatest(map));
    assertEquals(List.of(1, -1), List.of(runs.get(), map.get(1)));
  }

  @Test
  void aWriteThatAnotherOvertakesStartsAgainAndBothAreKept() {
    SplayMap<Integer, Integer> map = chain(false);
    int comparisons =
        order.comparisonsOf(
            () -> map.set(1, -1),
            () -> {
              if (map.size() == SIZE) {
                map.set(SIZE + 1, 0);
              }
            });
    assertTrue(comparisons > 2 * SIZE, comparisons + " comparisons");
    assertEquals(List.of(-1, 0), map.valuesAt(List.of(1, SIZE + 1)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void quickReadsDoNotKeepADeepPathFromMending(boolean samples) {
    for (Function<SplayMap<Integer, Integer>, Integer> deepRead :
        List.<Function<SplayMap<Integer, Integer>, Integer>>of(
            map -> map.get(1), map -> map.ceilingKey(0))) {
      SplayMap<Integer, Integer> map = chain(samples);
      order.comparisonsOf(() -> assertEquals(1, deepRead.apply(map)), () -> splayTheGreatest(map));
      assertTrue(map.shape().height() < SIZE * 2 / 3, map.shape().height() + " high");
    }
  }

  @Test
  void aSlowReadUndoesNoWrite() {
    SplayMap<Integer, Integer> map = chain(false);
    order.comparisonsOf(() -> assertEquals(1, map.get(1)), () -> map.set(SIZE, 0));
    assertEquals(0, map.get(SIZE));
  }
}
