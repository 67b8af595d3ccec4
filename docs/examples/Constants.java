package examples;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import java.util.List;

/**
 * A dataflow analysis that finds the variables whose values are constant. Its state is a map from
 * each such variable to its value. States are compared and merged wherever two paths of the program
 * meet, which takes time only for the variables in which the paths differ.
 */
public final class Constants {
  /** The statement {@code target = left + right}. Each operand is a variable or a number. */
  public record Sum(String target, String left, String right) {}

  /** Statements that run in a row, and the numbers of the blocks that may run next. */
  public record BasicBlock(List<Sum> statements, List<Integer> successors) {}

  private Constants() {}

  /** Returns the constants at the start of each block that can be reached from block 0. */
  public static OrderedMap<Integer, OrderedMap<String, Integer>> analyse(List<BasicBlock> program) {
    var states = OrderedMap.of(0, OrderedMap.<String, Integer>empty());
    var pending = OrderedSet.of(0);
    while (pending.isNotEmpty()) {
      int number = pending.elementAt(0);
      pending = pending.removeFirst();
      var arriving = run(program.get(number), states.getValue(number));
      for (int successor : program.get(number).successors()) {
        var known = states.get(successor);
        if (known == null || !stillHolds(known, arriving)) {
          states = states.put(successor, known == null ? arriving : inCommon(known, arriving));
          pending = pending.add(successor);
        }
      }
    }
    return states;
  }

  /** Returns whether each known constant has the same value on a path that has just arrived. */
  private static boolean stillHolds(
      OrderedMap<String, Integer> known, OrderedMap<String, Integer> arriving) {
    return known.allDifferences(arriving, (variable, old, now) -> old == null);
  }

  /** Drops each variable on which the two paths disagree. */
  private static OrderedMap<String, Integer> inCommon(
      OrderedMap<String, Integer> known, OrderedMap<String, Integer> arriving) {
    return known.mergeDifferences(arriving, (variable, old, now) -> null);
  }

  private static OrderedMap<String, Integer> run(
      BasicBlock block, OrderedMap<String, Integer> start) {
    var state = start;
    for (Sum sum : block.statements()) {
      Integer left = valueOf(sum.left(), state);
      Integer right = valueOf(sum.right(), state);
      state =
          left == null || right == null
              ? state.remove(sum.target())
              : state.put(sum.target(), left + right);
    }
    return state;
  }

  /** Returns the operand's value, or null if it is not a constant. */
  private static Integer valueOf(String operand, OrderedMap<String, Integer> state) {
    return operand.matches("-?[0-9]+") ? Integer.valueOf(operand) : state.get(operand);
  }

  public static void main(String[] args) {
    // step = 2; i = 0;
    // while (...) { if (...) { size = step + 2; } else { size = 4; spare = 1; } i = i + size; }
    var program =
        List.of(
            new BasicBlock(List.of(new Sum("step", "2", "0"), new Sum("i", "0", "0")), List.of(1)),
            new BasicBlock(List.of(), List.of(2, 3, 5)),
            new BasicBlock(List.of(new Sum("size", "step", "2")), List.of(4)),
            new BasicBlock(
                List.of(new Sum("size", "4", "0"), new Sum("spare", "1", "0")), List.of(4)),
            new BasicBlock(List.of(new Sum("i", "i", "size")), List.of(1)),
            new BasicBlock(List.of(), List.of()));
    var states = analyse(program);
    System.out.println("After the if: " + states.get(4));
    System.out.println("After the loop: " + states.get(5));
  }
}
