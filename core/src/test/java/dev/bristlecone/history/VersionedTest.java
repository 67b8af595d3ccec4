package dev.bristlecone.history;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionedTest {
  private final Versioned<String> text = Versioned.of("a");
  private final List<String> heard = new ArrayList<>();

  @Test
  void eachWayToWriteCommits() {
    text.set("b");
    assertEquals("b", text.getAndUpdate(now -> "c"));
    assertTrue(text.compareAndSet("c", "d"));
    assertEquals(List.of("a", "b", "c"), text.history().past());
    assertEquals("d", text.get());
  }

  @Test
  void compareAndSetGoesByIdentityAndAFailureKeepsWhatCanBeRedone() {
    text.set("b");
    text.undo();
    assertFalse(text.compareAndSet(String.valueOf('a'), "z"));
    assertTrue(text.redo());
    assertEquals("b", text.get());
  }

  @Test
  void aListenerHearsTheCurrentVersionAndThenEachChangeUntilItIsClosed() {
    Versioned.Subscription subscription = text.subscribe(heard::add);
    assertEquals(List.of("a"), heard);
    text.set("b");
    text.set("b");
    text.undo();
    text.undo();
    text.redo();
    text.updateHistory(now -> now.withLimit(5));
    text.updateHistory(now -> now.amend(null));
    subscription.close();
    text.set("unheard");
    subscription.close();
    assertEquals(Arrays.asList("a", "b", "a", "b", null), heard);
  }

  @Test
  void aHistoryListenerIsCalledForEveryChangeOfTheHistory() {
    text.subscribeToHistory(history -> heard.add(history.current() + history.position()));
    text.set("b");
    text.set("b");
    text.redo();
    text.updateHistory(now -> now.withLimit(0));
    assertEquals(List.of("a0", "b1", "b0"), heard);
  }

  @Test
  void aListenerMayUpdateAndItsCallsDoNotNest() {
    text.subscribe(
        version -> {
          heard.add("<" + version);
          text.update(now -> now.length() < 3 ? now + "+" : now);
          heard.add(">");
        });
    assertEquals("<a><a+><a++>", String.join("", heard));
  }

  @Test
  void aFunctionThatAlwaysUpdatesItsOwnReferenceIsRejected() {
    assertFails(
        IllegalStateException.class,
        "writes to the Versioned",
        () -> text.update(now -> text.update(inner -> inner + "+") + "!"));
    assertEquals("a++++++++", text.get());
  }

  @Test
  void aFunctionIsRetriedForAsLongAsTheConflictsAreNotAllItsOwn() {
    Versioned<Integer> count = Versioned.of(0);
    count.update(
        now -> {
          if (now < 2) {
            count.set(now + 1);
          } else if (now < 50) {
            CompletableFuture.runAsync(() -> count.set(now + 1)).join();
          }
          return -now;
        });
    assertEquals(-50, count.get());
  }

  @Test
  void aListenerIsNeverSentBackByAnotherThatUpdates() {
    text.subscribe(version -> text.update(now -> now.equals("b") ? "c" : now));
    text.subscribe(heard::add);
    text.set("b");
    assertEquals(List.of("a", "c"), heard);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailingListenerIsReportedAndStopsNothing(boolean handlerRethrows)
      throws InterruptedException {
    List<String> failures = new ArrayList<>();
    Thread writer =
        new Thread(
            () -> {
              text.subscribe(
                  version -> {
                    throw new IllegalStateException(version);
                  });
              text.subscribe(heard::add);
              text.set("b");
              text.undo();
            });
    writer.setUncaughtExceptionHandler(
        (thread, failure) -> {
          failures.add(failure.getMessage());
          if (handlerRethrows) {
            throw new IllegalStateException(failure);
          }
        });
    writer.start();
    writer.join();
    assertEquals(List.of("a", "b", "a"), heard);
    assertEquals(heard, failures);
  }

  @Test
  void aNullListenerIsRefused() {
    assertFails(NullPointerException.class, "listener", () -> text.subscribe(null));
  }

  @Test
  void aClosedSubscriptionKeepsNothingAlive() {
    List<WeakReference<Object>> gone = new ArrayList<>();
    Versioned.Subscription subscription = subscribeToANewDocument(gone);
    subscription.close();
    try {
      System.gc();
      assertEquals(List.of(), gone.stream().filter(each -> each.get() != null).toList());
    } finally {
      Reference.reachabilityFence(subscription);
    }
  }

  private Versioned.Subscription subscribeToANewDocument(List<WeakReference<Object>> parts) {
    Versioned<Object> document = Versioned.of(new Object());
    Consumer<Object> listener = version -> heard.add(version.toString());
    List.of(document, document.get(), listener)
        .forEach(part -> parts.add(new WeakReference<>(part)));
    return document.subscribe(listener);
  }
}
