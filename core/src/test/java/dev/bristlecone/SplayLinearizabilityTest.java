package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The splay maps among threads. */
@Tag("slow")
public class SplayLinearizabilityTest {
  @Param(name = "key", gen = IntGen.class, conf = "1:3")
  public static class SplayMapOperations {
    private final SplayMap<Integer, Integer> map;

    public SplayMapOperations() {
      // Not empty at the start, so that most reads have something to restructure.
      this(SplayMap.copyOf(OrderedMap.of(0, 0, 1, 0, 2, 0, 3, 0)));
    }

    SplayMapOperations(SplayMap<Integer, Integer> map) {
      this.map = map;
    }

    @Operation
    public String contents() {
      return map.asMap().headMap(4).toString();
    }

    @Operation
    public Integer put(@Param(name = "key") int key, int value) {
      return map.put(key, value);
    }

    @Operation
    public Integer get(@Param(name = "key") int key) {
      return map.get(key);
    }

    @Operation
    public Integer remove(@Param(name = "key") int key) {
      return map.remove(key);
    }

    @Operation
    public boolean replace(@Param(name = "key") int key, int value) {
      return map.replace(key, value);
    }

    @Operation
    public Integer increment(@Param(name = "key") int key) {
      return map.update(key, value -> value + 1);
    }

    @Operation
    public String floor(@Param(name = "key") int key) {
      return String.valueOf(map.floorEntry(key));
    }

    @Operation
    public String last() {
      return String.valueOf(map.lastEntry());
    }

    @Operation
    public void setDefault(int value) {
      map.setDefaultValue(value);
    }
  }

  @Param(name = "key", gen = IntGen.class, conf = "1:3")
  public static class SamplingOperations extends SplayMapOperations {
    public SamplingOperations() {
      super(chain());
    }

    /** Deep enough for a lookup of the least keys to splay, whatever the sample. */
    private static SplayMap<Integer, Integer> chain() {
      SplayMap<Integer, Integer> map = SplayMap.sampling();
      for (int key = 1; key <= 15; key++) {
        map.set(key, 0);
      }
      return map;
    }
  }

  @Param(name = "key", gen = IntGen.class, conf = "1:3")
  public static class MultimapOperations {
    private final SplayMultimap<Integer, Integer> map = SplayMultimap.create();

    public MultimapOperations() {
      List.of(1, 2, 3).forEach(key -> map.put(key, 0));
    }

    @Operation
    public void put(@Param(name = "key") int key, int value) {
      map.put(key, value);
    }

    @Operation
    public Integer remove(@Param(name = "key") int key) {
      return map.remove(key);
    }

    @Operation
    public String duplicates(@Param(name = "key") int key) {
      return map.duplicates(key).toString();
    }

    @Operation
    public String first() {
      return String.valueOf(map.firstEntry());
    }

    @Operation
    public int size() {
      return map.size();
    }
  }

  static Stream<Arguments> operationsAndScenarios() {
    return Stream.of(
        Arguments.of(SplayMapOperations.class, 7),
        Arguments.of(SamplingOperations.class, 3),
        Arguments.of(MultimapOperations.class, 3));
  }

  @ParameterizedTest
  @MethodSource("operationsAndScenarios")
  void isLinearizableAndTakesNoLock(Class<?> operations, int scenarios) {
    Interleavings.check(operations, scenarios);
  }

  @Test
  void restructuringByAReaderLosesNoWrite() throws InterruptedException {
    SplayMap<Integer, Integer> map = SplayMap.create();
    map.setDefaultValue(0);
    List<Thread> threads =
        Stream.<IntConsumer>of(
                i -> map.update(i % 50, n -> n + 1),
                i -> map.update(i % 10, n -> n + 1),
                i -> map.floorEntry(i % 47))
            .map(step -> new Thread(() -> IntStream.range(0, 50_000).forEach(step)))
            .toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertEquals(100_000, map.fold(0, (sum, key, count) -> sum + count));
  }
}
