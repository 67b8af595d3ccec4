package dev.bristlecone.history;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.Aggregate;
import dev.bristlecone.Derived;
import dev.bristlecone.DuplicateLabelException;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedMultimap;
import dev.bristlecone.OrderedRangeMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.history.UndoStack.Replayer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The replayer that {@link Replayers#deep} describes. */
@SuppressWarnings("unchecked") // Three versions of one value have the same type arguments.
final class DeepReplayer implements Replayer<@Nullable Object> {
  private static final DeepReplayer INSTANCE = new DeepReplayer();

  private DeepReplayer() {}

  static <T extends @Nullable Object> Replayer<T> instance() {
    return (Replayer<T>) INSTANCE;
  }

  /** Replays a value without looking inside it. */
  static <T extends @Nullable Object> T asUnit(T current, T from, T to) {
    return Objects.equals(current, from) && !Objects.equals(from, to) ? to : current;
  }

  @Override
  public @Nullable Object replay(
      @Nullable Object current, @Nullable Object from, @Nullable Object to) {
    if (isSame(from, to)) {
      return current;
    }
    if (current == null || from == null || to == null) {
      return DeepReplayer.<@Nullable Object>asUnit(current, from, to);
    }
    boolean areOfOneClass =
        current.getClass() == from.getClass() && current.getClass() == to.getClass();
    return areOfOneClass ? lookInside(current, from, to) : asUnit(current, from, to);
  }

  private static <K, V, R> Object lookInside(Object current, Object from, Object to) {
    if (current instanceof OrderedMap) {
      return replayMap((OrderedMap<K, V>) current, (OrderedMap<K, V>) from, (OrderedMap<K, V>) to);
    } else if (current instanceof OrderedSet) {
      return ((OrderedSet<K>) current).replay((OrderedSet<K>) from, (OrderedSet<K>) to);
    } else if (current instanceof OrderedMultimap) {
      return ((OrderedMultimap<K, V>) current)
          .replay((OrderedMultimap<K, V>) from, (OrderedMultimap<K, V>) to);
    } else if (current instanceof OrderedRangeMap) {
      return ((OrderedRangeMap<K, V>) current)
          .replay((OrderedRangeMap<K, V>) from, (OrderedRangeMap<K, V>) to);
    } else if (current instanceof GridMap) {
      return ((GridMap<K, V, R>) current).replay((GridMap<K, V, R>) from, (GridMap<K, V, R>) to);
    } else if (current instanceof Aggregate) {
      return replayAggregate(
          (Aggregate<K, V, R>) current, (Aggregate<K, V, R>) from, (Aggregate<K, V, R>) to);
    } else if (current instanceof Derived) {
      return replayDerived(
          (Derived<K, V, R>) current, (Derived<K, V, R>) from, (Derived<K, V, R>) to);
    }
    return asUnit(current, from, to);
  }

  private static <K, V> OrderedMap<K, V> replayMap(
      OrderedMap<K, V> current, OrderedMap<K, V> from, OrderedMap<K, V> to) {
    return new MapReplayer<K, V>(instance()).replay(current, from, to);
  }

  private static <K, V, S> Aggregate<K, V, S> replayAggregate(
      Aggregate<K, V, S> current, Aggregate<K, V, S> from, Aggregate<K, V, S> to) {
    return current.withMap(replayMap(current.map(), from.map(), to.map()));
  }

  private static <K, V, R> Derived<K, V, R> replayDerived(
      Derived<K, V, R> current, Derived<K, V, R> from, Derived<K, V, R> to) {
    OrderedMap<K, V> replayed = replayMap(current.map(), from.map(), to.map());
    try {
      return current.withMap(replayed);
    } catch (DuplicateLabelException taken) {
      // An exception would leave the step on the stack, where it would block every older step.
      return current;
    }
  }
}
