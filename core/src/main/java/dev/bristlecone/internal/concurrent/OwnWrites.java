package dev.bristlecone.internal.concurrent;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells the writes that a user's callback makes to a shared map from the writes of other threads. A
 * method opens a {@link Log} while it calls the user's code, and the log receives the writes of
 * that thread alone.
 */
final class OwnWrites<K, V> {
  /**
   * One write to one key. A null value means that the key is absent.
   *
   * @param needsEntry whether the write would have done nothing if the key had been absent, as is
   *     true of {@code replace} but not of {@code put}
   */
  record Write<K, V>(K key, @Nullable V before, @Nullable V after, boolean needsEntry) {
    static <K, V> Write<K, V> of(Delta<K> change, boolean needsEntry) {
      return new Write<>(
          change.key(),
          Tree.<V>orNull(change.before()),
          Tree.<V>orNull(change.after()),
          needsEntry);
    }

    boolean isChange() {
      return !isSame(before, after);
    }
  }

  /** The writes that one thread has made since it opened or last drained this log. */
  final class Log implements AutoCloseable {
    private final Thread thread = Thread.currentThread();
    private final List<Write<K, V>> writes = new ArrayList<>();

    boolean isEmpty() {
      return writes.isEmpty();
    }

    /** Returns the writes, oldest first, and empties the log. */
    List<Write<K, V>> drain() {
      List<Write<K, V>> drained = new ArrayList<>(writes);
      writes.clear();
      return drained;
    }

    @Override
    public void close() {
      logs.remove(this);
    }
  }

  private final List<Log> logs = new CopyOnWriteArrayList<>();

  Log open() {
    Log log = new Log();
    logs.add(log);
    return log;
  }

  /**
   * Lets the source add its writes to each log that the current thread has open. The source is not
   * called if there is no such log, which is the usual case.
   */
  void report(Consumer<Consumer<Write<K, V>>> source) {
    if (logs.isEmpty()) {
      return;
    }
    for (Log log : logs) {
      if (isSame(log.thread, Thread.currentThread())) {
        source.accept(log.writes::add);
      }
    }
  }
}
