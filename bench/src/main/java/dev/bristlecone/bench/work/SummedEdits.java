package dev.bristlecone.bench.work;

import dev.bristlecone.Aggregate;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.bench.contender.Library;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** As {@link Edits}, with a sum to keep up to date, or on the bare map. */
public class SummedEdits extends Probing {
  private static final Long NEW_VALUE = 1L;

  private UnaryOperator<Object> edit;

  @Setup
  public void setUp() {
    boolean present = !job.equals("insert");
    boolean removes = job.equals("remove");
    OrderedMap<Object, Object> map = Sums.mapOf(library, keys, drawKeys(present));
    if (library == Library.BARE_AVL) {
      edit = removes ? map::remove : key -> map.put(key, NEW_VALUE);
      checkProbes(
          probe ->
              ((OrderedMap<?, ?>) edit.apply(probe)).size()
                  == size + (removes ? -1 : present ? 0 : 1));
    } else {
      Aggregate<Object, Object, Long> sums = Sums.of(map);
      edit = removes ? sums::remove : key -> sums.put(key, NEW_VALUE);
      checkProbes(
          probe -> {
            long gain = (removes ? 0 : NEW_VALUE) - (present ? (Long) probe : 0);
            return Long.valueOf(sums.total() + gain)
                .equals(((Aggregate<?, ?, ?>) edit.apply(probe)).total());
          });
    }
    settle();
  }

  @Benchmark
  public Object run() {
    return edit.apply(nextProbe());
  }
}
