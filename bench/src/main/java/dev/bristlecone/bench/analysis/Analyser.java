package dev.bristlecone.bench.analysis;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.bench.analysis.Program.Add;
import dev.bristlecone.bench.analysis.Program.Assign;
import dev.bristlecone.bench.analysis.Program.If;
import dev.bristlecone.bench.analysis.Program.Statement;
import dev.bristlecone.bench.analysis.Program.While;
import dev.bristlecone.bench.contender.Contender;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interval analysis. Its state is a map from each variable to an {@link Interval}. It merges two
 * states after each branch, and repeats each loop until the state at the loop's head is a fixpoint.
 * A merge drops the variables that only one state has, which ends the scope of a local variable.
 *
 * @param <M> the type of the map
 */
public record Analyser<M>(Contender<M, ?> maps) {
  /** Returns the state in which every global variable is zero. */
  public M initialState(Program program) {
    M state = maps.empty();
    for (Object global : program.globals()) {
      state = maps.put(state, global, Interval.of(0));
    }
    return state;
  }

  /** Returns the state after the statements. */
  public M run(List<Statement> statements, M start) {
    M state = start;
    for (Statement statement : statements) {
      state = run(statement, state);
    }
    return state;
  }

  private M run(Statement statement, M state) {
    if (statement instanceof Assign assign) {
      return maps.put(state, assign.target(), Interval.of(assign.value()));
    } else if (statement instanceof Add add) {
      return maps.put(state, add.target(), valueOf(add.source(), state).plus(add.amount()));
    } else if (statement instanceof If branch) {
      return maps.mergeDifferences(
          run(branch.then(), assume(branch.variable(), branch.bound(), true, state)),
          run(branch.otherwise(), assume(branch.variable(), branch.bound(), false, state)),
          Analyser::join);
    }
    return runLoop((While) statement, state);
  }

  private M runLoop(While loop, M start) {
    M head = start;
    while (true) {
      M next = run(loop.body(), assume(loop.variable(), loop.bound(), true, head));
      if (maps.allDifferences(head, next, Analyser::covers)) {
        return assume(loop.variable(), loop.bound(), false, head);
      }
      head = maps.mergeDifferences(head, next, Analyser::widen);
    }
  }

  /** Returns the state in which the test {@code variable < bound} has had the given outcome. */
  private M assume(Object variable, int bound, boolean outcome, M state) {
    Interval known = valueOf(variable, state);
    Interval narrowed = outcome ? known.below(bound) : known.from(bound);
    return narrowed.equals(known) ? state : maps.put(state, variable, narrowed);
  }

  private Interval valueOf(Object variable, M state) {
    return (Interval) requireNonNull(maps.get(state, variable));
  }

  private static @Nullable Object join(Object key, @Nullable Object one, @Nullable Object other) {
    return one == null || other == null ? null : ((Interval) one).join((Interval) other);
  }

  private static @Nullable Object widen(Object key, @Nullable Object old, @Nullable Object next) {
    return old == null || next == null ? null : ((Interval) old).widen((Interval) next);
  }

  private static boolean covers(Object key, @Nullable Object old, @Nullable Object next) {
    return old == null || (next != null && ((Interval) old).covers((Interval) next));
  }
}
