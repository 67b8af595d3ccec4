package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.concurrent.ConcurrentNavigableMap;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
public class ConcurrentLinearizabilityTest {
  @Param(name = "key", gen = IntGen.class, conf = "1:3")
  public static class Operations {
    /** A writer that fails once takes the lock. Users' maps would need eight failures. */
    private final ConcurrentOrderedMap<Integer, Integer> map =
        Fixtures.lockingAfter(1, OrderedMap.of(1, 1, 2, 2));

    private final ConcurrentNavigableMap<Integer, Integer> view = map.tailMap(2).descendingMap();

    @Operation
    public Integer merge(@Param(name = "key") int key) {
      return map.merge(key, 1, Integer::sum);
    }

    @Operation
    public boolean removeIfOne(@Param(name = "key") int key) {
      return map.remove(key, 1);
    }

    @Operation
    public void putTwo(@Param(name = "key") int key) {
      view.putAll(Map.of(2, key, 3, key));
    }

    @Operation
    public String poll() {
      return String.valueOf(view.pollFirstEntry());
    }

    @Operation
    public void clearView() {
      view.clear();
    }

    @Operation
    public String move(@Param(name = "key") int key) {
      int[] calls = {0};
      return map.getAndUpdate(
              now -> {
                if (++calls[0] > 1) {
                  Interleavings.Witness.record();
                }
                return now.removeFirst().put(key, now.size());
              })
          .toString();
    }

    @Operation
    public String snapshot() {
      return map.snapshot().toString();
    }

    @Operation
    public String readView() {
      return view.entrySet().toString();
    }
  }

  /**
   * A bulk method does not go back for an added key, or for an entry that it left alone. So here no
   * key is added, and the bulk methods edit every entry that they visit.
   */
  @Param(name = "key", gen = IntGen.class, conf = "1:3")
  public static class BulkOperations {
    private final ConcurrentOrderedMap<Integer, Integer> map =
        Fixtures.lockingAfter(1, OrderedMap.of(1, 1, 2, 2, 3, 3));

    @Operation
    public Integer increment(@Param(name = "key") int key) {
      return map.computeIfPresent(key, (same, value) -> value + 1);
    }

    @Operation
    public boolean removeFirstValue() {
      return map.headMap(2).values().removeIf(value -> value > 0);
    }

    @Operation
    public void doubleAll() {
      map.descendingMap().replaceAll((key, value) -> 2 * value);
    }

    @Operation
    public String snapshot() {
      return map.snapshot().toString();
    }
  }

  @Test
  void bulkMethodsLoseNoWriteAndShowNoHalfState() {
    Interleavings.checkAllowingLocks(BulkOperations.class, 3);
  }

  @Test
  void mapViewsAndSnapshotsAreLinearizable() {
    int before = Interleavings.Witness.count();
    Interleavings.checkAllowingLocks(Operations.class, 8);
    assertTrue(Interleavings.Witness.count() > before, "No interleaving reached the lock");
  }
}
