package dev.bristlecone;

import java.util.Map;
import java.util.concurrent.ConcurrentNavigableMap;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Test;

public class ConcurrentLinearizabilityTest {
  @Param(name = "key", gen = IntGen.class, conf = "1:3")
  public static class Operations {
    private final ConcurrentOrderedMap<Integer, Integer> map =
        ConcurrentOrderedMap.from(OrderedMap.of(1, 1, 2, 2));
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
    public String move(@Param(name = "key") int key) {
      return map.getAndUpdate(now -> now.removeFirst().put(key, now.size())).toString();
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
    Interleavings.checkAllowingLocks(Operations.class, 10);
  }
}
