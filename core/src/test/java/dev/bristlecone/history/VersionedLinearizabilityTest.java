package dev.bristlecone.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.bristlecone.Interleavings;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Validate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
public class VersionedLinearizabilityTest {
  public static class VersionedOperations {
    private final Versioned<Integer> versioned = Versioned.of(0, 2);

    @Operation
    public int add(int amount) {
      return versioned.update(total -> (total + amount) % 100);
    }

    @Operation
    public int getAndAdd(int amount) {
      return versioned.getAndUpdate(total -> (total + amount) % 100);
    }

    @Operation
    public boolean setIfZero(int next) {
      return versioned.compareAndSet(0, next % 100);
    }

    @Operation
    public String amend(int amount) {
      return versioned.updateHistory(now -> now.amend((now.current() + amount) % 100)).toString();
    }

    @Operation
    public String jumpToOldest() {
      return versioned.updateHistory(now -> now.jumpTo(0)).toString();
    }

    @Operation
    public int get() {
      return versioned.get();
    }

    @Operation
    public boolean undo() {
      return versioned.undo();
    }

    @Operation
    public boolean redo() {
      return versioned.redo();
    }
  }

  /** Once all is still, a listener has heard rising versions, one at a time, up to the latest. */
  public static class ListenerOperations {
    private final Versioned<Integer> versioned = Versioned.of(0, 0);
    private final Listener early = new Listener();
    private final Listener late = new Listener();
    private final AtomicBoolean hasLate = new AtomicBoolean();

    public ListenerOperations() {
      versioned.subscribe(early);
    }

    @Operation
    public void raise() {
      versioned.update(total -> total + 1);
    }

    @Operation
    public void subscribe() {
      if (!hasLate.getAndSet(true)) {
        versioned.subscribe(late);
      }
    }

    @Validate
    public void check() {
      early.assertEndedOn(versioned.get());
      late.assertEndedOn(hasLate.get() ? versioned.get() : -1);
    }
  }

  private static final class Listener implements Consumer<Integer> {
    private int last = -1;
    private boolean isCalled;
    private boolean isWronged;

    @Override
    public void accept(Integer version) {
      if (isCalled || version <= last) {
        isWronged = true;
      }
      isCalled = true;
      last = version;
      isCalled = false;
    }

    void assertEndedOn(int latest) {
      assertFalse(isWronged, "calls overlapped or went back");
      assertEquals(latest, last);
    }
  }

  @Test
  void listenersHearInOrderAndEndOnTheLatest() {
    Interleavings.checkEndState(ListenerOperations.class, 8);
  }

  @Test
  void isLinearizableAndTakesNoLock() {
    Interleavings.check(VersionedOperations.class, 12);
  }
}
