package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.concurrent.ConcurrentNavigableMap;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Test;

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
    public boolean removeOdd() {
      return map.values().removeIf(value -> value % 2 == 1);
    }

    @Operation
    public void doubleView() {
      view.replaceAll((key, value) -> 2 * value);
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

  @Test
  void mapViewsAndSnapshotsAreLinearizable() {
    int before = Interleavings.Witness.count();
    Interleavings.checkAllowingLocks(Operations.class, 10);
    assertTrue(Interleavings.Witness.count() > before, "No interleaving reached the lock");
  }
}
