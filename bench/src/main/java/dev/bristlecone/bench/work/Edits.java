package dev.bristlecone.bench.work;

import dev.bristlecone.bench.contender.Contender;
import dev.bristlecone.bench.contender.Library;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One put of a new key, replacement of a value, or removal, always from the same version. */
public class Edits extends Probing {
  private static final Object NEW_VALUE = "new";

  private UnaryOperator<Object> edit;

  @Setup
  public void setUp() {
    warmUpOnMix();
    boolean present = !job.equals("insert");
    boolean removes = job.equals("remove");
    Contender<Object, ?> contender = keys.contender(library);
    Object map = contender.grow(drawKeys(present));
    edit = removes ? key -> contender.remove(map, key) : key -> contender.put(map, key, NEW_VALUE);
    checkProbes(
        probe -> {
          Object before = present ? probe : null;
          Object after = library == Library.TREE_MAP ? before : removes ? null : NEW_VALUE;
          return Objects.equals(after, contender.get(edit.apply(probe), probe))
              && Objects.equals(before, contender.get(map, probe));
        });
    settle();
  }

  @Benchmark
  public Object run() {
    return edit.apply(nextProbe());
  }
}
