package dev.bristlecone;

import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.Abbreviation;
import dev.bristlecone.internal.order.Derived;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.read.Cursor;
import dev.bristlecone.internal.read.Tree;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The order of one tree while it is read from a stream. A key that refers back to the owner of its
 * map has no fields yet. So comparing waits until the whole graph is read, and a prefix that was
 * taken from a key's parts is provisional until then.
 */
final class StoredOrder {
  private final AtomicBoolean prefixesHold = new AtomicBoolean(true);
  private KeyOrder<Object> order;
  private boolean hasKeys;

  StoredOrder(KeyOrder<Object> order) {
    this.order = order;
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

  /** The tree of those keys. The stream will check it at its end. */
  <V extends @Nullable Object> Tree<Object, V> finish(Node<Object, V> root, ObjectInputStream in)
      throws IOException {
    Tree<Object, V> tree = new Tree<>(root, order);
    in.registerValidation(() -> check(tree), 0);
    return tree;
  }

  private KeyOrder<Object> startingWith(Object key) {
    KeyOrder<Object> started = order.startingWith(key);
    if (!(started.comparator() instanceof Abbreviation.Source) || !started.abbreviates()) {
      return started;
    }
    return started.abbreviatedBy(
        Derived.<Object>whileTrue(prefixesHold::get, started.abbreviation()));
  }

  private <V extends @Nullable Object> void check(Tree<Object, V> tree)
      throws InvalidObjectException {
    Object previous = null;
    try {
      for (Cursor<Object, V> at = tree.ascending().cursor(); at.advance(); ) {
        Object key = at.key();
        KeyOrder<Object> admitting = order.admit(key, previous);
        if (previous != null && order.compare(previous, key) >= 0) {
          throw new InvalidObjectException(
              "Keys are out of order: " + key + " follows " + previous);
        }
        if (!admitting.abbreviates() || admitting.prefix(key) != at.prefix()) {
          prefixesHold.set(false);
        }
        previous = key;
      }
    } catch (RuntimeException cause) {
      InvalidObjectException failure =
          new InvalidObjectException("The stored keys cannot be compared: " + cause);
      failure.initCause(cause);
      throw failure;
    }
  }
}
