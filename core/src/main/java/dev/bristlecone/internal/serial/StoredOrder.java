package dev.bristlecone.internal.serial;

import dev.bristlecone.internal.order.Abbreviation;
import dev.bristlecone.internal.order.FunctionAbbreviation;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.serial.Overlap.Run;
import dev.bristlecone.internal.serial.TreeReader.ValueSource;
import dev.bristlecone.internal.tree.Tree;
import java.io.InvalidObjectException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The order of one tree while it is read from a stream. A key that refers back to the owner of its
 * map has no fields yet. So comparing waits until the whole graph is read, and a prefix that was
 * taken from a key's parts is provisional until then.
 */
final class StoredOrder {
  private final AtomicBoolean prefixesHold;
  private KeyOrder<Object> order;
  private boolean hasKeys;

  StoredOrder(KeyOrder<Object> order) {
    this(order, false, new AtomicBoolean(true));
  }

  private StoredOrder(KeyOrder<Object> order, boolean hasKeys, AtomicBoolean prefixesHold) {
    this.order = order;
    this.hasKeys = hasKeys;
    this.prefixesHold = prefixesHold;
  }

  /** For a tree that takes over some of these keys, with their prefixes. */
  StoredOrder copy() {
    return new StoredOrder(order, hasKeys, prefixesHold);
  }

  /** The order of the keys that have come. */
  KeyOrder<Object> soFar() {
    return order;
  }

  /** Takes the next key, and gives its prefix. */
  long prefix(Object key) throws InvalidObjectException {
    try {
      if (!hasKeys) {
        hasKeys = true;
        order = startingWith(key);
      }
      if (order.abbreviation().covers(key)) {
        return order.prefix(key);
      }
    } catch (RuntimeException unfinished) {
      // If it is not just that a field is still to come, the check of the order will say so.
    }
    if (order.abbreviation().restoresKeys()) {
      throw new InvalidObjectException(
          "The stored keys cannot be compared: a "
              + key.getClass().getName()
              + " is among numbers");
    }
    order = order.unabbreviated();
    return 0;
  }

  /** For the stream's end. It passes over the runs of an earlier tree, which has its own check. */
  <V extends @Nullable Object> void check(
      Tree<Object, V> tree, Function<Tree<Object, V>, List<Run>> runs, ValueSource<V> values)
      throws InvalidObjectException {
    try {
      int from = 0;
      for (Run run : runs.apply(tree)) {
        check(IndexRange.all(tree).part(from, run.at() + 1), values);
        from = run.at() + run.count() - 1;
      }
      check(IndexRange.all(tree).part(from, tree.size()), values);
    } catch (RuntimeException cause) {
      InvalidObjectException failure =
          new InvalidObjectException("The stored keys cannot be compared: " + cause);
      failure.initCause(cause);
      throw failure;
    }
  }

  private KeyOrder<Object> startingWith(Object key) {
    KeyOrder<Object> started = order.startingWith(key);
    if (!(started.comparator() instanceof Abbreviation.Source) || !started.abbreviates()) {
      return started;
    }
    return started.abbreviatedBy(
        FunctionAbbreviation.<Object>whileTrue(prefixesHold::get, started.abbreviation()));
  }

  private <V extends @Nullable Object> void check(
      IndexRange<Object, V> entries, ValueSource<V> values) throws InvalidObjectException {
    Object previous = null;
    for (Cursor<Object, ?> at = entries.cursor(); at.advance(); ) {
      Object key = at.key();
      // To a comparator, a key that ties with itself may lack a part that it never needed.
      if (previous != null || order.customComparator() == null) {
        order.admit(key, previous);
      }
      if (previous != null && order.compare(previous, key) >= 0) {
        throw new InvalidObjectException("Keys are out of order: " + key + " follows " + previous);
      }
      Abbreviation<? super Object> abbreviation = order.abbreviation();
      if (order.abbreviates()
          && !(abbreviation.covers(key) && abbreviation.prefix(key) == at.prefix())) {
        prefixesHold.set(false);
      }
      previous = key;
    }
    String flaw = values.flawIn(entries, order);
    if (flaw != null) {
      throw new InvalidObjectException(flaw);
    }
  }
}
