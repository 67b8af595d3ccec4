package dev.bristlecone.bench.work;

import dev.bristlecone.bench.analysis.Analyser;
import dev.bristlecone.bench.analysis.Program;
import dev.bristlecone.bench.contender.Contender;
import dev.bristlecone.bench.contender.Library;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One interval analysis of a generated program, whose number of global variables is the size. */
public class Analyses extends Workload {
  /** The end of the job's name if its rival is our own map, used through diff and put. */
  public static final String AGAINST_DIFF = ", against diff and put";

  private record Run<M>(Contender<M, ?> maps, Supplier<M> analysis) {
    static <M> Run<M> of(Contender<M, ?> maps, Program program) {
      Analyser<M> analyser = new Analyser<>(maps);
      M start = analyser.initialState(program);
      return new Run<>(maps, () -> analyser.run(program.body(), start));
    }

    Map<Object, Object> result() {
      Map<Object, Object> intervals = new HashMap<>();
      maps.iterate(analysis.get(), intervals::put);
      return intervals;
    }
  }

  private Program program;
  private Run<?> run;

  @Setup
  public void setUp() {
    program = Program.generate(List.of(keys.first(size + Program.LOCAL_NAMES)));
    run = Run.of(keys.contender(library), program);
    settle();
  }

  /** Checks that the result is the one that another library reaches. */
  @Override
  void checkAfterTiming() {
    Library other = library == Library.AVL ? Library.SCALA : Library.AVL;
    check(run.result().equals(Run.of(keys.contender(other), program).result()));
  }

  @Benchmark
  public Object run() {
    return run.analysis.get();
  }
}
