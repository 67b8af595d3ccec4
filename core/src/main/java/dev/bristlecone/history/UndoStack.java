package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.arguments.Decisions;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.InEveryView;
import dev.bristlecone.internal.json.IncludeAlways;
import dev.bristlecone.internal.json.JsonField;
import dev.bristlecone.internal.json.ParsedRecords.ParsedStep;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.json.Required;
import java.io.NotSerializableException;
import java.io.Serial;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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
 * you pass to {@link #of}. {@link Replayers} builds replayers for nested state. If the replayer
 * throws, the exception reaches the caller, and the stack is unchanged. If every change can be
 * undone and you need no labels, {@link History} is simpler.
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
   * <p>For nested state, such as a map of records, build a replayer with {@link Replayers}. You can
   * also write your own. This one undoes a change to a counter, whatever others have added since:
   *
   * <pre>{@code
   * UndoStack.Replayer<Integer> counter = (current, from, to) -> current + to - from;
   * var stack = UndoStack.of(0, counter).commit("Add 5", 5).commitUntracked(25);
   * System.out.println(stack.undo().current()); // 20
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
  @IncludeAlways
  @InEveryView
  public record Step<T extends @Nullable Object>(
      @JsonField @Required String label,
      @JsonField @Required T before,
      @JsonField @Required T after)
      implements Serializable {
    /** Creates a step, or throws {@code NullPointerException} if the label is null. */
    public Step {
      requireLabel(label);
    }

    @FromJson(isFallback = true)
    private static <T extends @Nullable Object> Step<T> fromJson(ParsedStep<T> json) {
      return json.toStep();
    }
  }

  /**
   * The gesture that made the latest step, for as long as that step can be extended.
   *
   * @param start the stack that identifies the gesture. The reference is weak, because that stack
   *     would otherwise keep its own gesture's start in memory, and so on without limit.
   * @param markBefore the stack's mark just before the step was added
   * @param step the step, which is kept here too because a limit of zero drops it from the stack
   */
  private record Gesture<T extends @Nullable Object>(
      WeakReference<UndoStack<T>> start, Object markBefore, Step<T> step) {}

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

  /**
   * A token that shows whether any step has been made between two stacks: if none has, they have
   * the same mark. Counting the steps would not work, because their number stops growing at the
   * limit.
   */
  private final transient Object mark;

  private final transient @Nullable Gesture<T> gesture;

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
      int limit,
      Object mark,
      @Nullable Gesture<T> gesture) {
    this.undoSteps = undoSteps.keepTop(limit);
    this.current = current;
    this.redoSteps = redoSteps;
    this.replayer = replayer;
    this.limit = limit;
    this.mark = mark;
    this.gesture = gesture;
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
   *     {@link Replayers#deep()}, or {@code OrderedMap::replay} to treat each value as a unit.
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
        Replayers.requireReplayer(replayer),
        Integer.MAX_VALUE,
        new Object(),
        null);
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
        : withStep(undoSteps, new Step<T>(label, current, next), null);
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
   * last step, which keeps its label. For a drag or a run of typing, use {@link #commitGesture},
   * which knows whether the last step is the right one to extend.
   *
   * <p>An untracked change since the last step stays untracked. If that change set a key that this
   * call sets again, undo restores the value from the untracked change. If the replayer can no
   * longer revert a part of the last step, that part becomes untracked too.
   *
   * <p>If there is no step to undo, the current version is replaced and no step is added. In either
   * case, the steps that could have been redone are dropped.
   *
   * <p>Takes O(log n). After an untracked change, it also replays the entire step so far. So if k
   * calls each change a new key, and an untracked change comes before each call, together they
   * replay O(k²) keys. A drag or a run of typing changes the same few keys, and is not affected.
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * stack = stack.update("Move", point -> point.put("x", 2));
   * stack = stack.amend(stack.current().put("x", 3));
   * System.out.println(stack.undo().current()); // {x=1}
   * }</pre>
   */
  @CheckReturnValue
  public UndoStack<T> amend(T next) {
    if (isSame(next, current)) {
      return canRedo() ? with(undoSteps, next, new Versions<>()) : this;
    }
    Step<T> last = gesture == null ? nextUndo() : gesture.step;
    if (last == null) {
      return with(undoSteps, next, new Versions<>());
    }
    // The joined step starts where an undo would lead, so both its ends have the untracked changes.
    Step<T> joined = new Step<T>(last.label, reverted(last), next);
    return withStep(
        canUndo() ? undoSteps.pop() : undoSteps,
        joined,
        gesture == null ? null : new Gesture<>(gesture.start, gesture.markBefore, joined));
  }

  /**
   * Returns a stack in which {@code next} is current, as part of a <em>gesture</em>: a drag or a
   * run of typing that is undone as one step. Keep the stack as it is when the gesture begins, and
   * pass it as {@code start} in every call. A gesture needs no call to end it.
   *
   * <p>The gesture's first call that changes something adds a step, as {@link #commit} does. Later
   * calls {@linkplain #amend amend} that step, and have the cost of {@code amend}. After an undo, a
   * redo or another commit, the next call adds a new step. Untracked changes in between stay out of
   * the step. If {@code next} is the same instance as the current version, returns this stack.
   *
   * <pre>{@code
   * var start = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * var stack = start;
   * for (int x = 2; x <= 9; x++) {
   *   stack = stack.commitGesture(start, "Drag", stack.current().put("x", x));
   * }
   * System.out.println(stack.current() + " " + stack.undo().current()); // {x=9} {x=1}
   * }</pre>
   *
   * @param start this stack as it was when the gesture began. It is compared by identity.
   * @param label the name of the step, if this call adds one; must not be null
   * @since 0.5.0
   */
  @CheckReturnValue
  public UndoStack<T> commitGesture(UndoStack<T> start, String label, T next) {
    boolean continuesStep = gestureFrom(start) != null;
    requireLabel(label);
    if (isSame(next, current)) {
      return this;
    } else if (continuesStep) {
      return amend(next);
    }
    Step<T> step = new Step<T>(label, current, next);
    return withStep(undoSteps, step, new Gesture<>(new WeakReference<>(start), mark, step));
  }

  /**
   * Returns a stack in which a {@linkplain #commitGesture gesture} is cancelled, as when the user
   * presses Escape during a drag. The gesture's step is reverted as {@link #undo} would revert it,
   * so untracked changes stay in place. The result has the undo and redo steps of {@code start},
   * including any that the gesture had dropped. Takes O(1), plus at most one call of the replayer.
   *
   * <p>Returns this stack unless the gesture's step is the latest step, and the only one since
   * {@code start}. So nothing happens if the gesture has not changed anything yet, or if another
   * step was committed, undone or redone during the gesture.
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1), OrderedMap::replay);
   * var start = stack.update("Clear", OrderedMap::clear).undo();
   * stack = start.commitGesture(start, "Drag", start.current().put("x", 2));
   * stack = stack.cancelGesture(start);
   * System.out.println(stack.current() + " Redo " + stack.nextRedo().label()); // {x=1} Redo Clear
   * }</pre>
   *
   * @param start the stack that was passed to {@code commitGesture}
   * @since 0.5.0
   */
  @CheckReturnValue
  public UndoStack<T> cancelGesture(UndoStack<T> start) {
    Gesture<T> open = gestureFrom(start);
    return open == null || !isSame(open.markBefore, start.mark)
        ? this
        : start.commitUntracked(reverted(open.step)).withLimit(limit);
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
    return isSame(next, current)
        ? this
        : new UndoStack<>(undoSteps, next, redoSteps, replayer, limit, mark, gesture);
  }

  /**
   * Returns a stack in which the last step is reverted, or this stack if there is nothing to undo.
   * Untracked changes stay in place. If they have overwritten all that the step changed, the step
   * is still moved to the redo steps; to pass over such steps, call {@link #dropEmptySteps} first.
   * Takes O(log n), plus at most one call of the replayer.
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
    T undone = reverted(step);
    Versions<Step<T>> toRedo = redoSteps.push(new Step<T>(step.label, undone, current));
    // A gesture that goes on after its own step was undone can still be cancelled.
    Object newMark = gesture == null ? new Object() : gesture.markBefore;
    return new UndoStack<>(undoSteps.pop(), undone, toRedo, replayer, limit, newMark, null);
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
    T redone = applied(step);
    return with(undoSteps.push(new Step<T>(step.label, current, redone)), redone, redoSteps.pop());
  }

  /**
   * Returns a stack in which the next undo and the next redo each change something. A step is
   * <em>empty</em> if undoing or redoing it would give a version that equals the current one,
   * usually because untracked changes have overwritten it. This method drops the next undo step for
   * as long as that step is empty, and then does the same for the redo steps. It returns this stack
   * if it drops nothing.
   *
   * <p>Call {@code dropEmptySteps().undo()} for Ctrl-Z, so that the key never seems to do nothing.
   * For each step that it examines, this method takes O(log n), plus at most one call of the
   * replayer and one of {@code equals}.
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("x", 1, "y", 1), OrderedMap::replay);
   * stack = stack.update("Set x", at -> at.put("x", 2)).update("Set y", at -> at.put("y", 2));
   * stack = stack.commitUntracked(stack.current().put("y", 9));
   * System.out.println(stack.undo().current()); // {x=2, y=9}
   * System.out.println(stack.dropEmptySteps().undo().current()); // {x=1, y=9}
   * }</pre>
   *
   * @since 0.5.0
   */
  @CheckReturnValue
  public UndoStack<T> dropEmptySteps() {
    Versions<Step<T>> toUndo = undoSteps;
    while (toUndo.size > 0 && Objects.equals(reverted(toUndo.top()), current)) {
      toUndo = toUndo.pop();
    }
    Versions<Step<T>> toRedo = redoSteps;
    while (toRedo.size > 0 && Objects.equals(applied(toRedo.top()), current)) {
      toRedo = toRedo.pop();
    }
    if (gesture != null && !isSame(toUndo, undoSteps)) {
      return new UndoStack<>(toUndo, current, toRedo, replayer, limit, gesture.markBefore, null);
    }
    return isSame(toUndo, undoSteps) && isSame(toRedo, redoSteps)
        ? this
        : new UndoStack<>(toUndo, current, toRedo, replayer, limit, mark, gesture);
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
    return steps == limit
        ? this
        : new UndoStack<>(undoSteps, current, redoSteps, replayer, steps, mark, gesture);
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

  private T reverted(Step<T> step) {
    return replay(step.after, step.before);
  }

  private T applied(Step<T> step) {
    return replay(step.before, step.after);
  }

  private T replay(T from, T to) {
    return isSame(current, from) ? to : replayer.replay(current, from, to);
  }

  /** Returns the gesture that made the latest step, if it began at {@code start}, or else null. */
  private @Nullable Gesture<T> gestureFrom(UndoStack<T> start) {
    requireNonNull(start, "The stack at the start of the gesture must not be null");
    return gesture != null && isSame(gesture.start.get(), start) ? gesture : null;
  }

  /** Returns a stack whose latest step is the given one, with nothing to redo. */
  private UndoStack<T> withStep(
      Versions<Step<T>> earlier, Step<T> step, @Nullable Gesture<T> madeBy) {
    return new UndoStack<>(
        earlier.push(step), step.after, new Versions<>(), replayer, limit, new Object(), madeBy);
  }

  private UndoStack<T> with(Versions<Step<T>> toUndo, T next, Versions<Step<T>> toRedo) {
    return new UndoStack<>(toUndo, next, toRedo, replayer, limit, new Object(), null);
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
