package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.Aggregate;
import dev.bristlecone.Derived;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedMultimap;
import dev.bristlecone.OrderedRangeMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.history.UndoStack.Replayer;
import dev.bristlecone.internal.arguments.Decisions;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds {@linkplain Replayer replayers} for nested state, such as maps of records of maps. With
 * these replayers, an {@link UndoStack} reverts only the innermost values that a step changed, and
 * keeps a collaborator's changes to the values around them.
 *
 * <pre>{@code
 * record Card(String title, String owner) {}
 * UndoStack.Replayer<Card> card =
 *     Replayers.byParts(at -> new Card(at.part(Card::title), at.part(Card::owner)));
 * var stack = UndoStack.of(OrderedMap.of(1, new Card("Sow", "Ann")), Replayers.byKey(card));
 * stack = stack.update("Rename", cards -> cards.put(1, new Card("Reap", "Ann")));
 * stack = stack.commitUntracked(stack.current().put(1, new Card("Reap", "Bo")));
 * System.out.println(stack.undo().current()); // {1=Card[title=Sow, owner=Bo]}
 * }</pre>
 *
 * <p>Each replayer receives three versions, {@code current}, {@code from} and {@code to}. It
 * returns {@code current} with the change from {@code from} to {@code to} made, except where {@code
 * current} has itself changed since {@code from}. So <b>a step can be half undone</b>, unless you
 * wrap the replayer in {@link #allOrNothing}.
 *
 * <p>A replayer returns {@code current} itself if nothing changes. Its cost depends on how much the
 * step changed, and not on the size of the state. Values are compared with {@code equals}. The
 * replayers use no reflection, hold no state, and may be shared between threads.
 *
 * @since 0.5.0
 */
public final class Replayers {
  private Replayers() {}

  /**
   * The parts of a record that is being replayed. The function that you pass to {@link #byParts}
   * asks this object for each part, and builds a new record from the answers.
   *
   * <pre>{@code
   * record Point(int x, int y) {}
   * UndoStack.Replayer<Point> point =
   *     Replayers.byParts(at -> new Point(at.part(Point::x), at.part(Point::y)));
   * Point replayed = point.replay(new Point(0, 9), new Point(0, 0), new Point(5, 5));
   * System.out.println(replayed); // Point[x=5, y=9]
   * }</pre>
   *
   * @param <T> the type of the record
   * @since 0.5.0
   */
  public interface Parts<T extends @Nullable Object> {
    /**
     * Returns one part of the record, replayed with {@link Replayers#deep}.
     *
     * <pre>{@code
     * record Note(OrderedSet<String> tags) {}
     * UndoStack.Replayer<Note> note = Replayers.byParts(at -> new Note(at.part(Note::tags)));
     * var from = new Note(OrderedSet.of());
     * var to = new Note(OrderedSet.of("red"));
     * var current = new Note(OrderedSet.of("big"));
     * System.out.println(note.replay(current, from, to)); // Note[tags=[big, red]]
     * }</pre>
     *
     * @param getter reads the part from a version of the record
     * @param <P> the type of the part
     * @since 0.5.0
     */
    <P extends @Nullable Object> P part(Function<? super T, ? extends P> getter);

    /**
     * Returns one part of the record, replayed with the given replayer. Use this method for a part
     * that holds other records, or that needs a rule of its own.
     *
     * <pre>{@code
     * record Post(int likes) {}
     * UndoStack.Replayer<Integer> counter = (current, from, to) -> current + to - from;
     * UndoStack.Replayer<Post> post =
     *     Replayers.byParts(at -> new Post(at.part(Post::likes, counter)));
     * System.out.println(post.replay(new Post(7), new Post(1), new Post(0))); // Post[likes=6]
     * }</pre>
     *
     * @param getter reads the part from a version of the record
     * @param <P> the type of the part
     * @since 0.5.0
     */
    <P extends @Nullable Object> P part(
        Function<? super T, ? extends P> getter, Replayer<P> replayer);

    /**
     * Returns the current version of the record. Read from it each part that undo must leave alone.
     * Change such a part only with {@link UndoStack#commitUntracked}, because the stack does not
     * call the replayer if nothing has changed since the step. It then restores every part.
     *
     * <pre>{@code
     * record Page(String text, int zoom) {}
     * UndoStack.Replayer<Page> page =
     *     Replayers.byParts(at -> new Page(at.part(Page::text), at.current().zoom()));
     * var stack = UndoStack.of(new Page("", 100), page).commit("Type", new Page("Hi", 100));
     * stack = stack.commitUntracked(new Page("Hi", 150));
     * System.out.println(stack.undo().current()); // Page[text=, zoom=150]
     * }</pre>
     *
     * @since 0.5.0
     */
    T current();
  }

  /**
   * Returns a replayer that looks inside this library's collections, to any depth. It chooses what
   * to do by the class of the three values at run time:
   *
   * <ul>
   *   <li>An {@link OrderedMap} is replayed as {@code byKey(deep())} replays it.
   *   <li>An {@link OrderedSet}, {@link OrderedMultimap}, {@link OrderedRangeMap} or {@link
   *       GridMap} is replayed by its {@code replay} method.
   *   <li>A {@link Derived} or an {@link Aggregate} is replayed through its map. A unique index
   *       that would get a duplicate label stays as it is.
   *   <li>Any other value, such as null, a list or a record, is one unit: it becomes {@code to} if
   *       it equals {@code from}. The same holds if the three values are not of the same kind. To
   *       look inside a record, use {@link #byParts}.
   * </ul>
   *
   * <pre>{@code
   * var blank = OrderedMap.of("Sheet", OrderedMap.<String, Integer>empty());
   * var stack = UndoStack.of(blank, Replayers.deep());
   * stack = stack.update("Set A1", book -> book.update("Sheet", cells -> cells.put("A1", 1)));
   * stack = stack.commitUntracked(stack.current().update("Sheet", cells -> cells.put("B2", 2)));
   * System.out.println(stack.undo().current()); // {Sheet={B2=2}}
   * }</pre>
   *
   * @param <T> the type of the state
   * @since 0.5.0
   */
  public static <T extends @Nullable Object> Replayer<T> deep() {
    return DeepReplayer.<T>instance();
  }

  /**
   * Returns a replayer for a map. It works as {@link OrderedMap#replay} does, except for a key
   * whose value has changed both in the step and in {@code current}:
   *
   * <ul>
   *   <li>If all three maps have the key, the replayer of the values computes its new value.
   *   <li>If {@code current} lacks the key, the key stays absent.
   *   <li>If {@code from} or {@code to} lacks the key, the value stays as it is, unless it is an
   *       {@link OrderedMap} or an {@link OrderedSet}. For those, the missing value counts as
   *       empty, and the replayer of the values is called. The key is removed if {@code to} lacks
   *       it and the result is empty.
   * </ul>
   *
   * <pre>{@code
   * UndoStack.Replayer<Integer> counter = (current, from, to) -> current + to - from;
   * var stack = UndoStack.of(OrderedMap.of("fig", 10), Replayers.byKey(counter));
   * stack = stack.update("Sell 3", stock -> stock.put("fig", 7));
   * stack = stack.commitUntracked(stack.current().put("fig", 6));
   * System.out.println(stack.undo().current()); // {fig=9}
   * }</pre>
   *
   * @param values the replayer of the values
   * @param <K> the type of the keys
   * @param <V> the type of the values
   * @since 0.5.0
   */
  public static <K, V extends @Nullable Object> Replayer<OrderedMap<K, V>> byKey(
      Replayer<V> values) {
    return withNullAsUnit(new MapReplayer<K, V>(requireReplayer(values)));
  }

  /**
   * Returns a replayer for a record or a data class, which replays each part separately. If the
   * function's result equals the current value, the replayer returns the current value itself. If
   * any of the three versions is null, the function is not called, and the value is one unit.
   *
   * <p>Parts that only make sense together, such as a column and a position in that column, belong
   * in one part.
   *
   * <pre>{@code
   * record Card(String title, String owner) {}
   * UndoStack.Replayer<Card> card =
   *     Replayers.byParts(at -> new Card(at.part(Card::title), at.part(Card::owner)));
   * var stack = UndoStack.of(new Card("Sow", "Ann"), card).commit("Rename", new Card("Reap", "Ann"));
   * stack = stack.commitUntracked(new Card("Reap", "Bo"));
   * System.out.println(stack.undo().current()); // Card[title=Sow, owner=Bo]
   * }</pre>
   *
   * @param rebuild builds a record from its replayed {@link Parts}
   * @param <T> the type of the record
   * @since 0.5.0
   */
  public static <T extends @Nullable Object> Replayer<T> byParts(
      Function<? super Parts<T>, ? extends T> rebuild) {
    Decisions.requireFunction(rebuild);
    return Replayers.<T>withNullAsUnit(
        (current, from, to) -> {
          T rebuilt = rebuild.apply(new ThreeVersions<T>(current, from, to));
          return Objects.equals(rebuilt, current) ? current : rebuilt;
        });
  }

  /**
   * Returns a replayer that makes either every change of a step or none. It returns {@code current}
   * if the given replayer would skip any change. A change also counts as skipped if a collaborator
   * has already made it. Use it for steps such as a move or a swap, in which half a step would lose
   * or duplicate data.
   *
   * <p>The given replayer is called up to four times, so it must have no side effects. Apply this
   * method to the outermost replayer, unless you want the rule to hold for only a part of the
   * state.
   *
   * <pre>{@code
   * var stack = UndoStack.of(OrderedMap.of("a", "mine"), Replayers.allOrNothing(Replayers.deep()));
   * stack = stack.update("Rename a to b", files -> files.remove("a").put("b", "mine"));
   * stack = stack.commitUntracked(stack.current().put("a", "theirs"));
   * System.out.println(stack.undo().current()); // {a=theirs, b=mine}
   * }</pre>
   *
   * @param <T> the type of the state
   * @since 0.5.0
   */
  public static <T extends @Nullable Object> Replayer<T> allOrNothing(Replayer<T> replayer) {
    requireReplayer(replayer);
    return (current, from, to) -> {
      T result = replayer.replay(current, from, to);
      if (isSame(result, current)) {
        return current;
      }
      // Makes the changes that really happened, starting from a version that has no conflicts.
      T reached = replayer.replay(from, current, result);
      // Equality with "to" proves that the step is complete, but is not necessary: a Derived equals
      // only itself, and some parts are never replayed. So also ask whether anything is left to do.
      boolean isComplete =
          Objects.equals(reached, to)
              || Objects.equals(reached, replayer.replay(reached, from, to))
              || Objects.equals(reached, replayer.replay(reached, reached, to));
      return isComplete ? result : current;
    };
  }

  /** Returns a replayer that calls the given replayer only if no version is null. */
  private static <T extends @Nullable Object> Replayer<T> withNullAsUnit(Replayer<T> replayer) {
    return (current, from, to) ->
        current == null || from == null || to == null
            ? DeepReplayer.<T>asUnit(current, from, to)
            : replayer.replay(current, from, to);
  }

  static <R> R requireReplayer(R replayer) {
    return requireNonNull(replayer, "The replayer must not be null");
  }

  private record ThreeVersions<T extends @Nullable Object>(T current, T from, T to)
      implements Parts<T> {
    @Override
    public <P extends @Nullable Object> P part(Function<? super T, ? extends P> getter) {
      return this.<P>part(getter, Replayers.<P>deep());
    }

    @Override
    public <P extends @Nullable Object> P part(
        Function<? super T, ? extends P> getter, Replayer<P> replayer) {
      Decisions.requireFunction(getter);
      return requireReplayer(replayer)
          .replay(getter.apply(current), getter.apply(from), getter.apply(to));
    }
  }
}
