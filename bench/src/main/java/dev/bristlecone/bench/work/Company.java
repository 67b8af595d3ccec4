package dev.bristlecone.bench.work;

import java.util.function.Consumer;

/** A second thread, which acts on one key after another as fast as it can. */
final class Company {
  private final Thread thread;

  /** Starts in the middle of the keys, so as to be out of step with the thread that is timed. */
  Company(Object[] keys, Consumer<Object> action) {
    thread =
        new Thread(
            () -> {
              for (int i = keys.length / 2; !Thread.interrupted(); i = (i + 1) % keys.length) {
                action.accept(keys[i]);
              }
            });
    thread.start();
  }

  /** Fails if the thread did, since the figure would then be that of one thread alone. */
  void stop() throws InterruptedException {
    if (!thread.isAlive()) {
      throw new IllegalStateException("The second thread has failed");
    }
    thread.interrupt();
    thread.join();
  }
}
