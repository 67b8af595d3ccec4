package dev.bristlecone.history;

import static dev.bristlecone.Fixtures.assertFails;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ExecutorListenerTest {
  private final Versioned<Integer> counter = Versioned.of(0, 5);
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final List<Integer> received = new ArrayList<>();
  private final ExecutorService pool = Executors.newFixedThreadPool(4);

  @AfterEach
  void stopThePool() {
    pool.shutdownNow();
  }

  @Test
  void oneTaskWaitsAtATimeAndDeliversTheLatestVersion() {
    Versioned.Subscription subscription = counter.subscribe(received::add, tasks::add);
    counter.set(1);
    counter.set(2);
    assertEquals(List.of(), received);
    assertEquals(1, tasks.size());
    tasks.remove().run();
    counter.undo();
    tasks.remove().run();
    counter.set(3);
    subscription.close();
    tasks.remove().run();
    assertEquals(List.of(2, 1), received);
  }

  @Test
  void aHistoryListenerIsCalledWhenOnlyTheHistoryChanges() {
    counter.set(1);
    counter.subscribeToHistory(history -> received.add(history.size()), tasks::add);
    tasks.remove().run();
    counter.updateHistory(history -> History.of(history.current()));
    tasks.remove().run();
    assertEquals(List.of(2, 1), received);
  }

  @Test
  void aRejectionIsReportedAndLosesNeitherTheUpdateNorTheListener() throws InterruptedException {
    AtomicBoolean isFull = new AtomicBoolean(true);
    List<String> reported = new ArrayList<>();
    Thread updater =
        new Thread(
            () -> {
              counter.subscribe(
                  received::add,
                  task -> {
                    if (isFull.get()) {
                      throw new RejectedExecutionException("full at " + counter.get());
                    }
                    tasks.add(task);
                  });
              counter.set(1);
              isFull.set(false);
              counter.update(n -> n + 1);
            });
    updater.setUncaughtExceptionHandler((thread, failure) -> reported.add(failure.getMessage()));
    updater.start();
    updater.join();
    tasks.remove().run();
    assertEquals(List.of("full at 0", "full at 1"), reported);
    assertEquals(List.of(2), received);
  }

  @Test
  void noUpdaterWaitsForABlockedListener() throws Exception {
    var started = new CompletableFuture<Integer>();
    var release = new CompletableFuture<Integer>();
    counter.subscribe(
        version -> {
          started.complete(version);
          received.add(version);
          release.join();
        },
        pool);
    assertEquals(0, started.get());
    IntStream.range(0, 1000).forEach(n -> counter.update(old -> old + 1));
    release.complete(0);
    awaitThePool();
    assertEquals(List.of(0, 1000), received);
  }

  @Test
  void callsOnAPoolNeverOverlapAndEndWithTheLatestVersion() throws InterruptedException {
    Set<Thread> listening = ConcurrentHashMap.newKeySet();
    Set<Thread> updating = ConcurrentHashMap.newKeySet();
    AtomicInteger inProgress = new AtomicInteger();
    AtomicBoolean overlapped = new AtomicBoolean();
    counter.subscribe(
        version -> {
          overlapped.compareAndSet(false, inProgress.incrementAndGet() > 1);
          listening.add(Thread.currentThread());
          received.add(version);
          inProgress.decrementAndGet();
        },
        pool);
    IntStream.range(0, 50_000)
        .parallel()
        .forEach(
            n -> {
              updating.add(Thread.currentThread());
              counter.update(old -> old + 1);
            });
    awaitThePool();
    assertFalse(overlapped.get());
    assertFalse(listening.removeAll(updating));
    assertEquals(received.stream().sorted().distinct().toList(), received);
    assertEquals(50_000, received.get(received.size() - 1));
  }

  @Test
  void aNullArgumentIsNamed() {
    Class<NullPointerException> npe = NullPointerException.class;
    assertFails(npe, "executor", () -> counter.subscribe(received::add, null));
    assertFails(npe, "executor", () -> counter.subscribeToHistory(history -> {}, null));
    assertFails(npe, "listener", () -> counter.subscribeToHistory(null, pool));
  }

  private void awaitThePool() throws InterruptedException {
    pool.shutdown();
    assertTrue(pool.awaitTermination(30, SECONDS));
  }
}
