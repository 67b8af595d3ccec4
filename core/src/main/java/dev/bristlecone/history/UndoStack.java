package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.arguments.Decisions;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.InEveryView;
import dev.bristlecone.internal.json.JsonField;
import dev.bristlecone.internal.json.ParsedRecords.ParsedStep;
import dev.bristlecone.internal.json.ReadAsForm;
import java.io.NotSerializableException;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable undo stack for an editor in which some changes must not be undone. It works for any
 * immutable state, and each value of that state is called a <em>version</em>. There are two kinds
 * of change:
 *
 * <ul>
 *   <li>A <em>step</em> is a change that can be undone, and has a label for a menu. Add a step with
 *       {@link #commit} or {@link #update}. Undo reverts only what its step changed.
 *   <li>An <em>untracked</em> change, such as a collaborator's edit, a reload or a new selection,
 *       stays in place through undo and redo. Make such a change with {@link #commitUntracked}.
 * </ul>
 *
 * <pre>{@code
 * var stack = UndoStack.of(OrderedMap.of("title", "Draft"), OrderedMap::replay);
 * stack = stack.update("Rename", fields -> fields.put("title", "Plan"));
 * stack = stack.commitUntracked(stack.current().put("owner", "Bo"));
 * System.out.println(stack.undo().current()); // {owner=Bo, title=Draft}
 * }</pre>
 *
 * <p>To revert a step after untracked changes, the stack calls the {@link Replayer} function that
 * you pass to {@link #of}. If the replayer throws, the exception reaches the caller, and the stack
 * is unchanged. If every change can be undone and you need no labels, {@link History} is simpler.
 *
 * <p>A stack keeps every step unless you call {@link #withLimit}. Versions are kept by reference
 * and never copied, so they must not be mutated. In the costs below, n is the number of steps kept.
 *
 * <h2>Threads, equality and serialization</h2>
 *
 * <p>Any thread may read a stack without a lock. To let several threads update a stack, keep it in
 * an {@link java.util.concurrent.atomic.AtomicReference} or in Kotlin's {@code MutableStateFlow}.
 * Two stacks are equal only if they are the same instance.
 *
 * <p>A stack <b>cannot be serialized</b>, because it holds a function. Store its {@link
 * #undoSteps}, {@link #current} and {@link #redoSteps}, and pass them to {@link #restore}. The
 * class implements {@code Serializable} only so that an attempt to serialize it can fail with that
 * advice.
 *
 * @param <T> the type of the state
 */
public final class UndoStack<T extends @Nullable Object> implements Serializable {
  /**
   * A function that applies the change between two versions to a third version. An {@link
   * UndoStack} calls it to undo or redo a step while keeping the untracked changes that were made
   * since.
   *
   * <p>{@code OrderedMap::replay} and {@code OrderedSet::replay} are replayers. They work key by
   * key, and skip any key that has changed since the step. So if a collaborator has replaced a
   * value that the step also changed, undo keeps the collaborator's value. Their cost depends on
   * how many keys the step changed, and not on how many changes came after it.
   *
   * <p>If your state is a record, call {@code replay} on each of its maps and sets, and decide what
   * happens to its other components:
   *
   * <pre>{@code
   * record Page(OrderedMap<Integer, String> lines, int cursor) {}
   * UndoStack.Replayer<Page> keepingTheCursor =
   *     (now, from, to) -> new Page(now.lines().replay(from.lines(), to.lines()), now.cursor());
   * var blank = new Page(OrderedMap.empty(), 0);
   * var typed = new Page(OrderedMap.of(1, "Hi"), 1);
   * var stack = UndoStack.of(blank, keepingTheCursor).commit("Type", typed);
   * var moved = stack.commitUntracked(new Page(typed.lines(), 7));
   * System.out.println(moved.undo().current()); // Page[lines={}, cursor=7]
   * }</pre>
   *
   * @param <T> the type of the state
   */
  @FunctionalInterface
  public interface Replayer<T extends @Nullable Object> {
    /**
     * Applies to {@code current} the change that turns {@code from} into {@code to}, and returns
     * the result. Any part of {@code current} that differs from {@code from} should stay as it is.
     * The stack does not call this method if {@code current} is the same instance as {@code from},
     * and uses {@code to} as the result.
     *
     * @param current the stack's current version, which includes the untracked changes
     * @param from the version after the step for an undo, or before the step for a redo
     * @param to the version before the step for an undo, or after the step for a redo
     */
    T replay(T current, T from, T to);
  }

  /**
   * A labelled change that can be undone or redone. For a step that can be redone, {@code before}
   * is the result of the undo, and {@code after} is the version that was current just before the
   * undo. A step is serializable if its versions are.
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * var step = stack.update("Move", point -> point.put("x", 2)).nextUndo();
   * System.out.println(step); // Step[label=Move, before={x=1}, after={x=2}]
   * }</pre>
   *
   * @param label the text for a menu; never null
   * @param before the version without the change
   * @param after the version with the change
   * @param <T> the type of the state
   */
  @ReadAsForm
  @InEveryView
  public record Step<T extends @Nullable Object>(
      @JsonField String label, @JsonField T before, @JsonField T after) implements Serializable {
    /** Creates a step, or throws {@code NullPointerException} if the label is null. */
    public Step {
      requireLabel(label);
    }

    @FromJson(isFallback = true)
    private static <T extends @Nullable Object> Step<T> fromJson(ParsedStep<T> json) {
      return json.toStep();
    }
  }

  @Serial private static final long serialVersionUID = 1;

  private static final String STORE_ITS_STEPS =
      "An UndoStack cannot be stored, because it holds a function. Store its steps and its current"
          + " version, and pass them to UndoStack.restore.";

  private static final FieldGuard GUARD = new FieldGuard(STORE_ITS_STEPS);

  private final transient Versions<Step<T>> undoSteps;
  private final transient T current;
  private final transient Versions<Step<T>> redoSteps;
  private final transient Replayer<T> replayer;
  private final transient int limit;

  @SuppressWarnings({"unused", "serial"}) // Only serializers read it: see FieldGuard.
  private final Collection<Object> guard = GUARD;

  /** Throws, because only a serializer that is about to fill in the fields calls it. */
  @SuppressWarnings("unused")
  private UndoStack() {
    throw new UnsupportedOperationException(STORE_ITS_STEPS);
  }

  private UndoStack(
      Versions<Step<T>> undoSteps,
      T current,
      Versions<Step<T>> redoSteps,
      Replayer<T> replayer,
      int limit) {
    this.undoSteps = undoSteps.keepTop(limit);
    this.current = current;
    this.redoSteps = redoSteps;
    this.replayer = replayer;
    this.limit = limit;
  }

  /**
   * Returns a stack with an initial version, no steps, and no limit on the number of steps. Takes
   * O(1).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * System.out.println(stack); // UndoStack[{x=1}, 0 to undo, 0 to redo]
   * }</pre>
   *
   * @param replayer undoes or redoes a step after untracked changes. If the state is a map, pass
   *     {@code OrderedMap::replay}.
   */
  public static <T extends @Nullable Object> UndoStack<T> of(T initial, Replayer<T> replayer) {
    return UndoStack.<T>restore(List.of(), initial, List.of(), replayer);
  }

  /**
   * Returns a stack with the given steps and current version, and no limit on the number of steps.
   * Use this method to rebuild a stack from its stored parts, and then call {@link #withLimit} if
   * it had a limit. Takes O(n).
   *
   * <pre>{@code
   * var step = new UndoStack.Step<>("Add", OrderedSet.of(1), OrderedSet.of(1, 2));
   * var stack = UndoStack.restore(List.of(step), step.after(), List.of(), OrderedSet::replay);
   * System.out.println(stack.undo().current()); // [1]
   * }</pre>
   *
   * @param undoSteps the steps that can be undone, with the next to undo last, as {@link
   *     #undoSteps} returns them
   * @param redoSteps the steps that can be redone, with the next to redo first, as {@link
   *     #redoSteps} returns them
   * @param replayer undoes or redoes a step after untracked changes
   * @throws NullPointerException if a list, a step or the replayer is null
   */
  public static <T extends @Nullable Object> UndoStack<T> restore(
      List<Step<T>> undoSteps, T current, List<Step<T>> redoSteps, Replayer<T> replayer) {
    return new UndoStack<>(
        Versions.<Step<T>>of(requireSteps(undoSteps)),
        current,
        Versions.<Step<T>>ofTopFirst(requireSteps(redoSteps)),
        requireNonNull(replayer, "The replayer must not be null"),
        Integer.MAX_VALUE);
  }

  /**
   * Returns the current version. Takes O(1).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * System.out.println(stack.current()); // {x=1}
   * }</pre>
   */
  public T current() {
    return current;
  }

  /**
   * Returns a stack in which {@code next} is current, with a new step that leads to it. The steps
   * that could have been redone are dropped. If {@code next} is the same instance as the current
   * version, returns this stack. Takes O(log n).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * stack = stack.commit("Move", stack.current().put("x", 2));
   * System.out.println(stack.current() + " " + stack.undo().current()); // {x=2} {x=1}
   * }</pre>
   *
   * @param label the name of the step, for a menu; must not be null
   */
  @CheckReturnValue
  public UndoStack<T> commit(String label, T next) {
    requireLabel(label);
    return isSame(next, current)
        ? this
        : with(undoSteps.push(new Step<T>(label, current, next)), next, new Versions<>());
  }

  /**
   * Applies the function to the current version, and returns a stack in which the function's result
   * is {@linkplain #commit committed} as a new step. If the function returns its argument, returns
   * this stack. Takes O(log n), plus the time of the function.
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * System.out.println(stack.update("Clear", OrderedMap::clear).current()); // {}
   * }</pre>
   *
   * @param label the name of the step, for a menu; must not be null
   */
  @CheckReturnValue
  public UndoStack<T> update(String label, UnaryOperator<T> change) {
    Decisions.requireFunction(change);
    return commit(label, change.apply(current));
  }

  /**
   * Returns a stack in which {@code next} is current, and the change to {@code next} is part of the
   * last step. Use this method to join the many moves of a mouse drag into one step. The step keeps
   * its label. An untracked change in the middle of the drag stays untracked. If that change set a
   * key that the drag then sets again, undo restores the value from the untracked change.
   *
   * <p>If there is no step to undo, the current version is replaced and no step is added. In either
   * case, the steps that could have been redone are dropped. Takes O(log n), plus one call of the
   * replayer if there have been untracked changes since the last step.
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * stack = stack.update("Drag", point -> point.put("x", 2));
   * stack = stack.amend(stack.current().put("x", 3));
   * System.out.println(stack.undo().current()); // {x=1}
   * }</pre>
   */
  @CheckReturnValue
  public UndoStack<T> amend(T next) {
    Step<T> last = nextUndo();
    if (last == null || isSame(next, current)) {
      return canRedo() ? with(undoSteps, next, new Versions<>()) : commitUntracked(next);
    }
    // The joined step starts where an undo would lead, so both its ends have the untracked changes.
    Step<T> joined = new Step<T>(last.label, replay(last.after, last.before), next);
    return with(undoSteps.pop().push(joined), next, new Versions<>());
  }

  /**
   * Returns a stack in which {@code next} is current, without adding a step. Undo and redo leave
   * this change in place, and the steps that can be redone are kept. Use this method for another
   * user's edit, a reload or a selection. The replaced version stays in memory only if a step
   * refers to it. Takes O(1).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * stack = stack.update("Move", point -> point.put("x", 2)).undo();
   * stack = stack.commitUntracked(stack.current().put("y", 9));
   * System.out.println(stack.redo().current()); // {x=2, y=9}
   * }</pre>
   */
  @CheckReturnValue
  public UndoStack<T> commitUntracked(T next) {
    return isSame(next, current) ? this : with(undoSteps, next, redoSteps);
  }

  /**
   * Returns a stack in which the last step is reverted, or this stack if there is nothing to undo.
   * Untracked changes stay in place. If they have overwritten all that the step changed, the step
   * is still moved to the redo steps. Takes O(log n), plus at most one call of the replayer.
   *
   * <p>If the current version is the same instance as {@code step.after()}, the new version is
   * {@code step.before()}, and the replayer is not called. Otherwise the new version is {@code
   * replayer.replay(current(), step.after(), step.before())}.
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * stack = stack.update("Move", point -> point.put("x", 2).put("y", 2));
   * stack = stack.commitUntracked(stack.current().put("y", 9));
   * System.out.println(stack.undo().current()); // {x=1, y=9}
   * }</pre>
   */
  @CheckReturnValue
  public UndoStack<T> undo() {
    Step<T> step = nextUndo();
    if (step == null) {
      return this;
    }
    T undone = replay(step.after, step.before);
    return with(undoSteps.pop(), undone, redoSteps.push(new Step<T>(step.label, undone, current)));
  }

  /**
   * Returns a stack in which the last undo is reverted, or this stack if there is nothing to redo.
   * As with {@link #undo}, untracked changes stay in place. A redo directly after an undo restores
   * the same instance that was current before the undo, without calling the replayer. Takes O(log
   * n), plus at most one call of the replayer.
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * stack = stack.update("Move", point -> point.put("x", 2));
   * System.out.println(stack.undo().redo().current() == stack.current()); // true
   * }</pre>
   */
  @CheckReturnValue
  public UndoStack<T> redo() {
    Step<T> step = nextRedo();
    if (step == null) {
      return this;
    }
    T redone = replay(step.before, step.after);
    return with(undoSteps.push(new Step<T>(step.label, current, redone)), redone, redoSteps.pop());
  }

  /**
   * Returns whether there is a step to undo. Takes O(1).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * System.out.println(stack.update("Clear", OrderedMap::clear).canUndo()); // true
   * }</pre>
   */
  public boolean canUndo() {
    return undoSteps.size > 0;
  }

  /**
   * Returns whether there is a step to redo. Takes O(1).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * System.out.println(stack.update("Clear", OrderedMap::clear).undo().canRedo()); // true
   * }</pre>
   */
  public boolean canRedo() {
    return redoSteps.size > 0;
  }

  /**
   * Returns the step that {@link #undo} would revert, or null if there is none. Takes O(1).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * stack = stack.update("Clear", OrderedMap::clear);
   * System.out.println("Undo " + stack.nextUndo().label()); // Undo Clear
   * }</pre>
   */
  public @Nullable Step<T> nextUndo() {
    return canUndo() ? undoSteps.top() : null;
  }

  /**
   * Returns the step that {@link #redo} would apply, or null if there is none. Takes O(1).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * stack = stack.update("Clear", OrderedMap::clear).undo();
   * System.out.println("Redo " + stack.nextRedo().label()); // Redo Clear
   * }</pre>
   */
  public @Nullable Step<T> nextRedo() {
    return canRedo() ? redoSteps.top() : null;
  }

  /**
   * Returns the steps that can be undone, as a read-only list that ends with {@link #nextUndo}.
   * Takes O(n).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * stack = stack.update("Move", point -> point.put("x", 2)).update("Clear", OrderedMap::clear);
   * System.out.println(stack.undoSteps().get(0).label()); // Move
   * }</pre>
   */
  public List<Step<T>> undoSteps() {
    return Collections.unmodifiableList(undoSteps.bottomFirst());
  }

  /**
   * Returns the steps that can be redone, as a read-only list that starts with {@link #nextRedo}.
   * Takes O(n).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * stack = stack.update("Move", point -> point.put("x", 2)).update("Clear", OrderedMap::clear);
   * System.out.println(stack.undo().undo().redoSteps().get(0).label()); // Move
   * }</pre>
   */
  public List<Step<T>> redoSteps() {
    return Collections.unmodifiableList(redoSteps.topFirst());
  }

  /**
   * Returns a stack that keeps at most the given number of steps to undo. The limit applies at
   * once, and after every later commit and redo. The oldest steps are dropped, so that they can be
   * garbage collected. Steps that can be redone do not count towards the limit. Takes O(log n) for
   * each dropped step.
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay).withLimit(1);
   * stack = stack.update("Move", point -> point.put("x", 2)).update("Clear", OrderedMap::clear);
   * System.out.println(stack.undo().canUndo()); // false
   * }</pre>
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  @CheckReturnValue
  public UndoStack<T> withLimit(int steps) {
    Versions.requireValidLimit(steps);
    return steps == limit ? this : new UndoStack<>(undoSteps, current, redoSteps, replayer, steps);
  }

  /**
   * Returns the maximum number of steps to undo, or {@link Integer#MAX_VALUE} if there is no limit.
   * Takes O(1).
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * System.out.println(stack.withLimit(50).limit()); // 50
   * }</pre>
   */
  public int limit() {
    return limit;
  }

  /**
   * Returns the current version and the numbers of steps, as in {@code UndoStack[a, 0 to undo, 1 to
   * redo]}. Takes O(1), plus the cost of the current version's {@code toString}.
   */
  @Override
  public String toString() {
    return "UndoStack["
        + current
        + ", "
        + undoSteps.size
        + " to undo, "
        + redoSteps.size
        + " to redo]";
  }

  private T replay(T from, T to) {
    return isSame(current, from) ? to : replayer.replay(current, from, to);
  }

  private UndoStack<T> with(Versions<Step<T>> toUndo, T next, Versions<Step<T>> toRedo) {
    return new UndoStack<>(toUndo, next, toRedo, replayer, limit);
  }

  private static void requireLabel(String label) {
    requireNonNull(label, "The label of a step must not be null");
  }

  private static <S> List<S> requireSteps(List<S> steps) {
    requireNonNull(steps, "The list of steps must not be null")
        .forEach(step -> requireNonNull(step, "A step must not be null"));
    return steps;
  }

  @JsonValue
  private Object toJson() {
    throw new UnsupportedOperationException(STORE_ITS_STEPS);
  }

  @Serial
  private Object writeReplace() throws NotSerializableException {
    throw new NotSerializableException(STORE_ITS_STEPS);
  }
}
