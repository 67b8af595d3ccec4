package dev.bristlecone;

import static dev.bristlecone.Threads.inAnotherThread;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the shared map's bulk methods promise beyond the skip list, while others write. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BulkEditTest {
  private final ConcurrentOrderedMap<Integer, Integer> map =
      new ConcurrentOrderedMap<>(Map.of(1, 1, 2, 2, 3, 3));
  private final List<Integer> calls = new ArrayList<>();

  @Test
  void onlyAReplacedValueIsVisitedAgainAndAllEditsLandTogether() {
    map.replaceAll(
        (key, value) -> {
          calls.add(value);
          assertTrue(map.values().stream().allMatch(each -> each > 0), map.toString());
          if (key == 3) {
            inAnotherThread(() -> map.update(now -> now.put(0, 5).put(1, 10).remove(2)));
          }
          return -value;
        });
    assertEquals(List.of(1, 2, 3, 10), calls);
    assertEquals("{0=5, 1=-10, 3=-3}", map.toString());
  }

  @Test
  void aValueThatChangesAndChangesBackIsJudgedByWhatItEndsAs() {
    map.values()
        .removeIf(
            value -> {
              calls.add(value);
              inAnotherThread(() -> map.put(2, value == 1 ? 20 : 2));
              return value == 20;
            });
    assertEquals(List.of(1, 20, 3, 2), calls);
    assertEquals("{1=1, 2=2, 3=3}", map.toString());
  }

  @Test
  void afterFourAttemptsTheValidResultsLandAndTheRestFollowSingly() {
    List<String> states = new ArrayList<>();
    map.replaceAll(
        (key, value) -> {
          if (key == 2) {
            states.add(map.toString());
            inAnotherThread(() -> map.put(2, Math.min(value + 1, 7)));
          }
          return -value;
        });
    assertEquals(
        List.of(
            "{1=1, 2=2, 3=3}",
            "{1=1, 2=3, 3=3}",
            "{1=1, 2=4, 3=3}",
            "{1=1, 2=5, 3=3}",
            "{1=-1, 2=6, 3=-3}",
            "{1=-1, 2=7, 3=-3}"),
        states);
    assertEquals("{1=-1, 2=-7, 3=-3}", map.toString());
  }

  @Test
  void anEntryThatSettlesAfterTheLastAttemptIsStillRemoved() {
    assertTrue(
        map.tailMap(3)
            .values()
            .removeIf(
                value -> {
                  inAnotherThread(() -> map.put(3, Math.min(value + 1, 7)));
                  return calls.add(value);
                }));
    assertEquals(List.of(3, 4, 5, 6, 7), calls);
    assertEquals("{1=1, 2=2}", map.toString());
  }

  @Test
  void aWriterThatKeepsAddingEntriesCannotKeepABulkMethodGoing() {
    map.keySet()
        .removeIf(
            key -> {
              inAnotherThread(() -> map.put(map.lastKey() + 1, 0));
              return true;
            });
    assertEquals("{13=0, 14=0, 15=0}", map.toString());
  }

  @Test
  void nothingIsReportedAsRemovedIfAnotherThreadRemovedItFirst() {
    assertFalse(
        map.values()
            .removeIf(
                value -> {
                  inAnotherThread(() -> map.remove(value));
                  return true;
                }));
  }

  @Test
  void aReplacementIsNotLostWhenTheFunctionWritesToThatKeyLater() {
    map.replaceAll(
        (key, value) -> {
          if (key == 3) {
            map.merge(1, 10, Integer::sum);
          }
          return -value;
        });
    assertEquals("{1=-11, 2=-2, 3=-3}", map.toString());
  }

  @Test
  void aCallbackDoesNotSeeTheRemovalsOfItsOwnCall() {
    map.keySet().removeIf(key -> map.size() > 2);
    assertEquals("{}", map.toString());
  }
}
