package dev.bristlecone.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.bristlecone.OrderedMap;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
  @Property(tries = 200, seed = "12")
  void matchesAListWithAPosition(
      @ForAll @Size(max = 300) List<@IntRange(max = 99) Integer> steps, @ForAll long seed) {
    Random random = new Random(seed);
    List<String> versions =
        new ArrayList<>(
            IntStream.rangeClosed(0, random.nextInt(200)).mapToObj(i -> "old" + i).toList());
    int position = random.nextInt(versions.size());
    int limit = Integer.MAX_VALUE;
    History<String> history =
        History.restore(
            versions.subList(0, position),
            versions.get(position),
            versions.subList(position + 1, versions.size()));
    for (int step : steps) {
      History<String> before = history;
      List<Object> shown = describe(before);
      String next = String.valueOf(random.nextInt(3));
      if (step < 20) {
        history = history.undo();
        position = Math.max(0, position - 1);
      } else if (step < 35) {
        history = history.redo();
        position = Math.min(versions.size() - 1, position + 1);
      } else if (step < 55) {
        int reach = step < 45 ? 5 : versions.size();
        position =
            random.nextInt(
                Math.max(0, position - reach), Math.min(versions.size(), position + reach));
        history = history.jumpTo(position);
      } else if (step < 57) {
        limit = random.nextInt(100);
        history = history.withLimit(limit);
      } else if (step < 62) {
        history = history.amend(next);
        versions.subList(position, versions.size()).clear();
        versions.add(next);
      } else if (step < 75 && next.equals(history.current())) {
        assertSame(history, history.commitIfChanged(next));
      } else {
        history = step < 75 ? history.commitIfChanged(next) : history.commit(next);
        versions.subList(++position, versions.size()).clear();
        versions.add(next);
      }
      for (; position > limit; position--) {
        versions.remove(0);
      }
      assertEquals(
          List.of(
              versions,
              versions.subList(0, position),
              versions.get(position),
              versions.subList(position + 1, versions.size()),
              position,
              limit,
              position > 0,
              position < versions.size() - 1),
          describe(history));
      assertEquals(shown, describe(before));
    }
  }

  private static List<Object> describe(History<String> history) {
    return List.of(
        IntStream.range(0, history.size()).mapToObj(history::versionAt).toList(),
        history.past(),
        history.current(),
        history.future(),
        history.position(),
        history.limit(),
        history.canUndo(),
        history.canRedo());
  }

  @Test
  void aJumpCostsWhatItsDistanceDoes() {
    List<Integer> past = IntStream.range(0, 200_000).boxed().toList();
    History<Integer> history = History.restore(past, -1, List.of());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int distance : List.of(1000, 10, 200_000)) {
      long before = threads.getCurrentThreadAllocatedBytes();
      int reached = history.jumpTo(past.size() - distance).current();
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;
      assertEquals(past.size() - distance, reached);
      assertTrue(
          bytes < Math.min(1000L * distance, 200L * past.size()), bytes + " bytes for " + distance);
    }
  }

  @Test
  void committingAnEqualMapKeepsTheRedoSide() {
    OrderedMap<String, Integer> first = OrderedMap.of("a", 1000);
    History<OrderedMap<String, Integer>> undone =
        History.of(first).commit(first.put("b", 1)).undo();
    assertFalse(undone.commit(first.put("a", 1000)).canRedo());
    assertTrue(undone.commitIfChanged(first.put("a", 1000)).canRedo());
  }

  @Test
  void aSharedHistoryCarriesOnFromItsPlaceAndLimit() {
    Versioned<Integer> versioned =
        Versioned.from(History.restore(List.of(1), 2, List.of(3)).withLimit(1));
    assertTrue(versioned.redo());
    assertEquals(List.of(2), versioned.updateHistory(now -> now.amend(4)).past());
    assertEquals(4, versioned.get());
  }

  @Test
  void historiesAreEqualByVersionsPositionAndLimit() {
    History<String> history = History.of("a").update(text -> text + "b").commit(null).undo();
    History<String> twin = History.restore(List.of("a"), "ab", Arrays.asList((String) null));
    assertEquals(twin, history);
    assertEquals(twin.hashCode(), history.hashCode());
    assertSame(history, history.update(text -> text));
    List.of(
            history.undo(),
            history.withLimit(9),
            history.amend("ab"),
            History.restore(List.of("x"), "ab", history.future()),
            History.restore(List.of("a"), "x", history.future()),
            History.restore(List.of("a"), "ab", List.of("x")))
        .forEach(other -> assertNotEquals(history, other));
  }

  @Test
  void aCommitDropsTheRedoSide() {
    History<Integer> history = History.of(1).withLimit(5).commit(2).commit(3).undo().commit(9);
    assertFalse(history.canRedo());
    assertEquals(2, history.undo().current());
  }

  @Test
  void stepsThatChangeNothingReturnTheSameInstance() {
    History<String> history = History.of(null);
    Stream.of(
            history.undo(),
            history.redo(),
            history.commit(null),
            history.commitIfChanged(null),
            history.amend(null),
            history.jumpTo(0))
        .forEach(same -> assertSame(history, same));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 40, 1100})
  void versionsThatCannotBeReachedAreCollected(int limit) {
    Versioned<Object> versioned = Versioned.of(new Object(), limit);
    List<WeakReference<Object>> all = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      if (i % 7 == 0) {
        versioned.undo();
      }
      all.add(new WeakReference<>(versioned.update(old -> new Object())));
    }
    System.gc();
    assertEquals(limit + 1, all.stream().filter(version -> version.get() != null).count());
    assertEquals(limit, versioned.history().past().size());
  }

  @Test
  void replacingTheCurrentVersionKeepsTheOthers() {
    History<String> history = History.restore(List.of("a"), "b", List.of("c")).withLimit(4);
    assertEquals(
        History.restore(List.of("a"), "B", List.of("c")).withLimit(4), history.replaceCurrent("B"));
    assertSame(history, history.replaceCurrent(history.current()));
  }

  @Test
  void mappingVisitsEachVersionOnceAndKeepsThePositionAndLimit() {
    List<String> visited = new ArrayList<>();
    History<Integer> mapped =
        History.restore(List.of("a", "bb"), "", List.of("ccc", "dddd"))
            .withLimit(2)
            .mapVersions(text -> visited.add(text) && text.isEmpty() ? null : text.length());
    assertEquals(List.of("a", "bb", "", "ccc", "dddd"), visited);
    assertEquals(History.restore(List.of(1, 2), null, List.of(3, 4)).withLimit(2), mapped);
  }

  @Test
  void badInputChangesNothing() {
    Versioned<Integer> versioned = Versioned.of(0);
    History<Integer> before = versioned.history();
    assertThrows(ArithmeticException.class, () -> versioned.update(n -> 1 / n));
    assertThrows(NullPointerException.class, () -> versioned.updateHistory(now -> null));
    assertThrows(NullPointerException.class, () -> Versioned.from(null));
    for (int position : List.of(-1, 1)) {
      assertThrows(IndexOutOfBoundsException.class, () -> before.versionAt(position));
      assertThrows(
          IndexOutOfBoundsException.class,
          () -> versioned.updateHistory(now -> now.jumpTo(position)));
    }
    assertSame(before, versioned.history());
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Versioned.of(0, -1))
            .getMessage()
            .contains("negative"));
  }
}
