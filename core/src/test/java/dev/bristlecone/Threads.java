package dev.bristlecone;

import java.util.concurrent.CompletableFuture;

/** Runs parts of a test on threads of their own. */
final class Threads {
  private Threads() {}

  /** The thread is a daemon, so that a deadlock fails the test and does not hang the build. */
  static CompletableFuture<Void> start(Runnable action) {
    return CompletableFuture.runAsync(
        action,
        task -> {
          Thread thread = new Thread(task);
          thread.setDaemon(true);
          thread.start();
        });
  }

  /** Waits for the action. If it writes to a shared map whose lock the caller holds, this hangs. */
  static void inAnotherThread(Runnable action) {
    start(action).join();
  }
}
