package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.bristlecone.history.History;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Work on versions of one large map pays only for what they do not share. It is shown by the bytes
 * allocated: a copy of the map takes megabytes. {@link CostTest} counts the entries that a walk
 * visits.
 */
@ParameterizedClass
@EnumSource(Balancing.class)
class SharingTest {
  private static final int SIZE = 200_000;
  private static final int FEW_PATHS = 32_000;

  @Parameter Balancing balancing;

  private OrderedMap<Integer, Integer> base;
  private OrderedMap<Integer, Integer> edited;

  @BeforeEach
  void makeVersions() {
    OrderedMap.Builder<Integer, Integer> builder =
        Fixtures.<Integer, Integer>empty(balancing).toBuilder();
    IntStream.range(0, SIZE).forEach(key -> builder.put(key, 0));
    base = builder.build();
    edited = base.put(-1, 1).put(77_777, 1).remove(150_000);
  }

  private static long bytesAllocatedBy(Supplier<?> work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Object first = work.get(); // This call also loads classes.
    long before = threads.getCurrentThreadAllocatedBytes();
    Object second = work.get();
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertEquals(first, second);
    return bytes;
  }

  private static void assertCheap(Object expected, Supplier<?> work) {
    assertEquals(expected, work.get());
    long bytes = bytesAllocatedBy(work);
    assertTrue(bytes < FEW_PATHS, bytes + " bytes");
  }

  @Test
  void aCopyIsFarOverTheLimit() {
    assertTrue(bytesAllocatedBy(() -> base.clear().putAll(base.getEntries())) > 50 * FEW_PATHS);
  }

  @Test
  void diffPatchAndThreeWayMerge() {
    List<Change<Integer, Integer>> changes =
        List.of(
            new Change.Added<>(-1, 1),
            new Change.Updated<>(77_777, 0, 1),
            new Change.Removed<>(150_000, 0));
    assertCheap(changes, () -> base.diff(edited));
    assertCheap(true, () -> base.patch(changes).equals(edited));
    assertCheap(1, () -> base.put(5, 5).mergeThreeWay(base, edited, Conflict::ours).get(77_777));
  }

  @Test
  void setAlgebraAndEquality() {
    assertCheap(SIZE + 1, () -> base.merge(edited).size());
    assertCheap(SIZE - 1, () -> base.intersect(edited).size());
    assertCheap(1, () -> base.subtract(edited).size());
    assertCheap(true, () -> base.keySet().equals(base.put(77_777, 1).keySet()));
  }

  @Test
  void editsSlicesAndJoins() {
    assertCheap(SIZE - 2, () -> base.removeFirst().removeLast().size());
    assertCheap(SIZE + 1, () -> base.toBuilder().put(-1, 1).build().size());
    assertCheap(100_000, () -> base.subMap(50_000, 150_000).size());
    assertCheap(true, () -> base.take(77_777).concat(base.drop(77_777)).equals(base));
    assertCheap(true, () -> History.of(base).commit(edited).undo().current().equals(base));
  }

  @Test
  void scansAndViewsBuildNoSlice() {
    assertTrue(bytesAllocatedBy(() -> base.entriesFrom(77_777).iterator().next()) < 400);
    assertTrue(bytesAllocatedBy(() -> base.descendingFrom(77_777).iterator().next()) < 400);
    assertTrue(bytesAllocatedBy(() -> base.asMap().subMap(50_000, 150_000).size()) < 600);
  }
}
