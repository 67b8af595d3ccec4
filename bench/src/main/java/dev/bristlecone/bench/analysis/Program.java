package dev.bristlecone.bench.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A random program with assignments, branches and loops. Its shape is the same for any number of
 * global variables.
 */
public record Program(List<Object> globals, List<Statement> body) {
  /** The number of names that the program needs for its local variables. */
  public static final int LOCAL_NAMES = 64;

  private static final int TOP_LEVEL_STATEMENTS = 100;
  private static final int MOST_NESTING = 3;

  /** One statement. */
  public sealed interface Statement {}

  /** {@code target = value}, which also declares a local variable. */
  record Assign(Object target, int value) implements Statement {}

  /** {@code target = source + amount}. */
  record Add(Object target, Object source, int amount) implements Statement {}

  /** {@code if (variable < bound) then else otherwise}. */
  record If(Object variable, int bound, List<Statement> then, List<Statement> otherwise)
      implements Statement {}

  /** {@code while (variable < bound) body}. */
  record While(Object variable, int bound, List<Statement> body) implements Statement {}

  /** Generates a program. The last {@link #LOCAL_NAMES} names are for its local variables. */
  public static Program generate(List<Object> names) {
    List<Object> globals = names.subList(0, names.size() - LOCAL_NAMES);
    Generator generator = new Generator(globals, names.subList(globals.size(), names.size()));
    return new Program(globals, generator.statements(TOP_LEVEL_STATEMENTS, List.of(), 0));
  }

  private static final class Generator {
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Object> globals;
    private final List<Object> localNames;
    private int declared;

    Generator(List<Object> globals, List<Object> localNames) {
      this.globals = globals;
      this.localNames = localNames;
    }

    List<Statement> statements(int count, List<Object> locals, int depth) {
      List<Statement> statements = new ArrayList<>();
      while (statements.size() < count) {
        statements.add(statement(locals, depth));
      }
      return statements;
    }

    private Statement statement(List<Object> locals, int depth) {
      Object variable = variable(locals);
      int number = random.nextInt(100);
      return switch (random.nextInt(depth < MOST_NESTING ? 10 : 7)) {
        case 0, 1, 2 -> new Assign(variable, number);
        case 3, 4, 5, 6 -> new Add(variable, variable(locals), number - 50);
        case 7, 8 -> new If(variable, number, block(locals, depth), block(locals, depth));
        default -> {
          List<Statement> body = block(locals, depth);
          body.add(new Add(variable, variable, 1));
          yield new While(variable, number, body);
        }
      };
    }

    /** Returns up to two declarations of local variables, and then one to four statements. */
    private List<Statement> block(List<Object> outerLocals, int outerDepth) {
      List<Statement> block = new ArrayList<>();
      List<Object> locals = new ArrayList<>(outerLocals);
      for (int count = random.nextInt(3); count > 0; count--) {
        Object local = localNames.get(declared++ % LOCAL_NAMES);
        locals.add(local);
        block.add(new Assign(local, 0));
      }
      block.addAll(statements(1 + random.nextInt(4), locals, outerDepth + 1));
      return block;
    }

    /** Returns a local variable a third of the time, if there is one, and otherwise a global. */
    private Object variable(List<Object> locals) {
      List<Object> among = random.nextInt(3) == 0 && !locals.isEmpty() ? locals : globals;
      return among.get((int) (random.nextDouble() * among.size()));
    }
  }
}
