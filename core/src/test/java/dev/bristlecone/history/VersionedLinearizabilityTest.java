package dev.bristlecone.history;

import dev.bristlecone.Interleavings;
import org.jetbrains.lincheck.datastructures.Operation;
import org.junit.jupiter.api.Test;

public class VersionedLinearizabilityTest {
  public static class VersionedOperations {
    private final Versioned<Integer> versioned = Versioned.of(0, 2);

    @Operation
    public int add(int amount) {
      return versioned.update(total -> (total + amount) % 100);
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

  @Test
  void isLinearizableAndTakesNoLock() {
    Interleavings.check(VersionedOperations.class, 12);
  }
}
