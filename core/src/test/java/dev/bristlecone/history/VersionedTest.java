package dev.bristlecone.history;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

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
  void aListenerIsNeverSentBackByAnotherThatUpdates() {
    text.subscribe(version -> text.update(now -> now.equals("b") ? "c" : now));
    text.subscribe(heard::add);
    text.set("b");
    assertEquals(List.of("a", "c"), heard);
  }

  @Test
  void aFailingListenerIsReportedAndStopsNothing() throws InterruptedException {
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
    writer.setUncaughtExceptionHandler((thread, failure) -> failures.add(failure.getMessage()));
    writer.start();
    writer.join();
    assertEquals(List.of("a", "b", "a"), heard);
    assertEquals(heard, failures);
  }

  @Test
  void aNullListenerIsRefused() {
    assertFails(NullPointerException.class, "listener", () -> text.subscribe(null));
  }
}
