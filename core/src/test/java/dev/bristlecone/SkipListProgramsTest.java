package dev.bristlecone;

import static dev.bristlecone.Threads.inAnotherThread;
import static dev.bristlecone.Threads.start;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Runs small programs on a skip list and on our map, and expects the same result from both. Our map
 * runs each twice: as users get it, and with every write taking the writers' lock. A deadlock fails
 * by the time limit.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SkipListProgramsTest {
  private interface Program<V> {
    Object run(ConcurrentNavigableMap<Integer, V> map) throws Exception;
  }

  private static <V> void assertBothPrint(
      String expected, Map<Integer, V> start, Program<V> program) throws Exception {
    assertEquals(
        expected, program.run(new ConcurrentSkipListMap<>(start)).toString(), "the skip list");
    assertEquals(expected, program.run(new ConcurrentOrderedMap<>(start)).toString());
    assertEquals(
        expected,
        program.run(Fixtures.lockingAfter(0, OrderedMap.copyOf(start))).toString(),
        "with the lock");
  }

  private static Map<Integer, Integer> numbers(int count) {
    return Fixtures.range(Balancing.AVL, 1, count).asMap();
  }

  @Test
  void removeDuplicatesWhileAnotherThreadAddsAnEntry() throws Exception {
    for (int bound : List.of(10, 100)) {
      assertBothPrint(
          "{1=a, 3=b, 99=z}",
          Map.of(1, "a", 2, "a", 3, "b"),
          map -> {
            Set<String> seen = new HashSet<>();
            map.headMap(bound)
                .values()
                .removeIf(
                    value -> {
                      inAnotherThread(() -> map.put(99, "z"));
                      return !seen.add(value);
                    });
            return map;
          });
    }
  }

  @Test
  void keepTheNewestOfEachThroughADescendingView() throws Exception {
    assertBothPrint(
        "{3=a, 4=b}",
        Map.of(1, "a", 2, "b", 3, "a", 4, "b"),
        map -> {
          Set<String> seen = new HashSet<>();
          map.descendingMap().values().removeIf(value -> !seen.add(value));
          return map;
        });
  }

  @Test
  void numberTheEntriesFromTheEndWhileAnotherThreadWrites() throws Exception {
    assertBothPrint(
        "{1=3, 2=2, 3=1, 50=3}",
        numbers(3),
        map -> {
          AtomicInteger next = new AtomicInteger();
          map.headMap(10)
              .descendingMap()
              .replaceAll(
                  (key, value) -> {
                    inAnotherThread(() -> map.merge(50, 1, Integer::sum));
                    return next.incrementAndGet();
                  });
          return map;
        });
  }

  @Test
  void countEvictionsIntoAnotherKeyOfTheSameMap() throws Exception {
    for (int counter : List.of(0, 9)) {
      assertBothPrint(
          counter == 0 ? "[[1, 2, 3, 4], {0=4, 1=1, 3=3}]" : "[[1, 2, 3, 4, 9], {1=1, 3=3, 9=5}]",
          numbers(4),
          map -> {
            List<Integer> calls = new ArrayList<>();
            map.entrySet()
                .removeIf(
                    entry -> {
                      calls.add(entry.getKey());
                      map.merge(counter, 1, Integer::sum);
                      return entry.getKey() % 2 == 0;
                    });
            return List.of(calls, map);
          });
    }
  }

  @Test
  void archiveEachRemovedEntryUnderAnEarlierKey() throws Exception {
    assertBothPrint(
        "{-3=3, -2=2, -1=1}",
        numbers(3),
        map -> {
          map.keySet().removeIf(key -> map.put(-key, map.get(key)) == null);
          return map;
        });
  }

  @Test
  void aRemovedEntryIsNotBroughtBackByAWriteThatNeedsIt() throws Exception {
    for (boolean byKey : List.of(true, false)) {
      assertBothPrint(
          "{}",
          Map.of(1, 10, 2, 20),
          map -> {
            Predicate<Integer> bumpsThePrevious =
                key -> {
                  map.computeIfPresent(key - 1, (previous, value) -> value + 1);
                  return true;
                };
            if (byKey) {
              map.keySet().removeIf(bumpsThePrevious);
            } else {
              map.entrySet().removeIf(entry -> bumpsThePrevious.test(entry.getKey()));
            }
            return map;
          });
    }
  }

  @Test
  void moveEveryEntryToANeighbouringKey() throws Exception {
    for (int distance : List.of(-10, 1)) {
      assertBothPrint(
          distance < 0 ? "{0=a, 10=a, 20=b}" : "{11=a, 21=a, 31=b}",
          Map.of(10, "a", 20, "a", 30, "b"),
          map -> {
            map.keySet()
                .removeIf(
                    key -> {
                      map.put(key + distance, map.get(key));
                      return true;
                    });
            return map;
          });
    }
  }

  @Test
  void workThroughAListThatThePredicateExtends() throws Exception {
    assertBothPrint(
        "[500, {}]",
        numbers(1),
        map -> {
          AtomicInteger done = new AtomicInteger();
          map.values().removeIf(job -> done.incrementAndGet() == 500 || add(map, job + 1));
          return List.of(done, map);
        });
  }

  private static boolean add(Map<Integer, Integer> map, int key) {
    return map.put(key, key) == null;
  }

  @Test
  void keysThatAnotherThreadAddsBehindThePassAreNotVisited() throws Exception {
    assertBothPrint(
        "[200, 2000, -1]",
        numbers(200),
        map -> {
          AtomicInteger calls = new AtomicInteger();
          Runnable addTen = () -> IntStream.range(0, 10).forEach(n -> addFirst(map));
          map.values()
              .removeIf(value -> after(() -> inAnotherThread(addTen), calls.incrementAndGet() > 0));
          return List.of(calls, map.size(), map.lastKey());
        });
  }

  private static void addFirst(ConcurrentNavigableMap<Integer, Integer> map) {
    add(map, Math.min(0, map.firstKey()) - 1);
  }

  @Test
  void releaseEachBufferOnceWhenRemovingAParentRemovesItsChild() throws Exception {
    assertBothPrint(
        "[[2, 1, 4, 3], {}]",
        numbers(4),
        map -> {
          List<Integer> released = new ArrayList<>();
          map.values()
              .removeIf(
                  buffer -> {
                    released.add(map.remove(buffer + 1));
                    return released.add(buffer);
                  });
          return List.of(released, map);
        });
  }

  @Test
  void aPredicateRenewsOrRestoresEntries() throws Exception {
    assertBothPrint(
        "{1=-1, 2=-2}",
        numbers(3),
        map -> {
          map.values().removeIf(value -> value < 3 ? map.put(value, -value) > 0 : true);
          return map;
        });
    assertBothPrint(
        "{1=-3}",
        numbers(3),
        map -> {
          map.keySet()
              .removeIf(
                  key -> {
                    map.put(1, -key);
                    return true;
                  });
          return map;
        });
  }

  @Test
  void aPredicateSeesAValueThatWasRefreshedBeforeItsTurn() throws Exception {
    assertBothPrint(
        "[[1, 2, 30], {3=30}]",
        numbers(3),
        map -> {
          List<Integer> calls = new ArrayList<>();
          map.values()
              .removeIf(
                  value -> {
                    inAnotherThread(() -> map.replace(3, 3, 30));
                    return calls.add(value) && value < 10;
                  });
          return List.of(calls, map);
        });
  }

  @Test
  void anEntryThatAnotherThreadRefreshesDuringEveryTestStays() throws Exception {
    assertBothPrint(
        "[true, [2]]",
        numbers(3),
        map -> {
          boolean removed =
              map.entrySet()
                  .removeIf(
                      entry -> {
                        inAnotherThread(() -> map.merge(2, 1, Integer::sum));
                        return true;
                      });
          return List.of(removed, map.keySet());
        });
  }

  @Test
  void aKeyIsTestedOnceHoweverOftenItsValueChanges() throws Exception {
    assertBothPrint(
        "[[1, 2, 3], [1, 3]]",
        numbers(3),
        map -> {
          List<Integer> calls = new ArrayList<>();
          map.keySet()
              .removeIf(
                  key -> {
                    inAnotherThread(() -> map.replaceAll((any, value) -> value + 1));
                    return calls.add(key) && key == 2;
                  });
          return List.of(calls, map.keySet());
        });
  }

  @Test
  void aCollectionThatWaitsForAWriterIsAskedOnceAboutEachElement() throws Exception {
    assertBothPrint(
        "[[1, 2, 3, 4, 2, 4], {50=6}]",
        numbers(4),
        map -> {
          List<Object> calls = new ArrayList<>();
          Set<Integer> evens =
              setOf(
                  element -> {
                    inAnotherThread(() -> map.merge(50, 1, Integer::sum));
                    return calls.add(element) && (int) element % 2 == 0;
                  });
          map.headMap(10).keySet().retainAll(evens);
          map.headMap(10).values().removeAll(evens);
          return List.of(calls, map);
        });
  }

  /** A set that is too large to iterate over, as one in a database is. */
  private static Set<Integer> setOf(Predicate<Object> contains) {
    return new AbstractSet<>() {
      @Override
      public boolean contains(Object element) {
        return contains.test(element);
      }

      @Override
      public Iterator<Integer> iterator() {
        throw new UnsupportedOperationException();
      }

      @Override
      public int size() {
        return Integer.MAX_VALUE;
      }
    };
  }

  @Test
  void everyFunctionForOneKeyMayWaitForAWriterAndRunsOnce() throws Exception {
    assertBothPrint(
        "{1=7, 2=7, 3=7, 4=7, 50=4}",
        numbers(3),
        map -> {
          Runnable count = () -> inAnotherThread(() -> map.merge(50, 1, Integer::sum));
          map.compute(1, (key, old) -> after(count, 7));
          map.computeIfPresent(2, (key, old) -> after(count, 7));
          map.merge(3, 0, (old, given) -> after(count, 7));
          map.computeIfAbsent(4, key -> after(count, 7));
          return map;
        });
  }

  @Test
  void aFunctionThatLosesManyTimesNeverHoldsUpAnotherWriter() throws Exception {
    assertBothPrint(
        "{1=-31}",
        numbers(1),
        map -> {
          map.compute(
              1,
              (key, old) -> {
                inAnotherThread(() -> map.put(1, Math.min(old + 1, 31)));
                return -old;
              });
          return map;
        });
  }

  private static <T> T after(Runnable action, T result) {
    action.run();
    return result;
  }

  @Test
  void aValuesEqualsMayWaitForAWriter() throws Exception {
    assertBothPrint(
        "[2, 50]",
        Map.<Integer, Object>of(1, "a", 2, "b", 3, "c", 4, "d"),
        map -> {
          map.remove(1, equalTo("a", map));
          map.replace(2, equalTo("b", map), "B");
          map.values().remove(equalTo("c", map));
          map.entrySet().removeAll(List.of(Map.entry(4, "d")));
          return map.keySet();
        });
  }

  private static Object equalTo(String text, Map<Integer, Object> map) {
    return new Object() {
      @Override
      public boolean equals(Object other) {
        inAnotherThread(() -> map.put(50, new Object()));
        return text.equals(other);
      }

      @Override
      public int hashCode() {
        return text.hashCode();
      }
    };
  }

  private static final class Session {
    private boolean expired;

    synchronized boolean isExpired() {
      return expired;
    }

    synchronized void expire() {
      expired = true;
    }

    synchronized void register(Map<Integer, Session> sessions, int id) {
      sessions.remove(id);
      sessions.put(id, this);
    }
  }

  @Test
  void sweepWithASynchronizedGetterWhileASynchronizedMethodWrites() throws Exception {
    assertBothPrint(
        "[0]",
        Map.<Integer, Session>of(),
        map -> {
          Session active = new Session();
          active.register(map, 0);
          IntStream.rangeClosed(1, 200).forEach(id -> new Session().register(map, id));
          besideAWriter(
              () -> active.register(map, 0),
              () -> {
                for (int id = 1; id <= 200; id++) {
                  map.get(id).expire();
                  map.values().removeIf(Session::isExpired);
                }
              });
          return map.keySet();
        });
  }

  @Test
  void replaceAllBesideABusyCounterLosesNeitherKindOfWrite() throws Exception {
    assertBothPrint(
        "[[50], 0]",
        Map.<Integer, List<Integer>>of(),
        map -> {
          IntStream.range(0, 100).forEach(key -> map.put(key, List.of(0, 0)));
          AtomicInteger hits = new AtomicInteger();
          besideAWriter(
              () ->
                  map.compute(
                      hits.incrementAndGet() % 3,
                      (key, old) -> List.of(old.get(0), old.get(1) + 1)),
              () -> {
                for (int pass = 0; pass < 50; pass++) {
                  map.replaceAll((key, old) -> List.of(old.get(0) + 1, old.get(1)));
                }
              });
          int counted = map.values().stream().mapToInt(pair -> pair.get(1)).sum();
          return List.of(
              map.values().stream().map(pair -> pair.get(0)).distinct().toList(),
              hits.get() - counted);
        });
  }

  private static void besideAWriter(Runnable write, Runnable work) {
    AtomicBoolean stop = new AtomicBoolean();
    CompletableFuture<Void> started = new CompletableFuture<>();
    CompletableFuture<Void> writer =
        start(
            () -> {
              started.complete(null);
              while (!stop.get()) {
                write.run();
              }
            });
    try {
      started.join();
      work.run();
    } finally {
      stop.set(true);
    }
    writer.join();
  }

  @Test
  void aSweepByIteratorKeepsAnEntryThatWasRefreshedAheadOfIt() throws Exception {
    assertBothPrint(
        "{4=40}",
        numbers(4),
        map -> {
          for (Iterator<Entry<Integer, Integer>> at = map.entrySet().iterator(); at.hasNext(); ) {
            if (at.next().getValue() < 10) {
              at.remove();
            }
            inAnotherThread(() -> map.replace(4, 4, 40));
          }
          return map;
        });
    assertBothPrint(
        "{1=10}",
        numbers(4),
        map -> {
          for (Iterator<Integer> at = map.descendingMap().values().iterator(); at.hasNext(); ) {
            if (at.next() < 10) {
              at.remove();
            }
            map.replace(1, 1, 10);
          }
          return map;
        });
  }

  @Test
  void aSweepByIteratorRemovesAnEntryThatItHasJustChanged() throws Exception {
    assertBothPrint(
        "{}",
        numbers(3),
        map -> {
          for (Iterator<Entry<Integer, Integer>> at = map.entrySet().iterator(); at.hasNext(); ) {
            map.put(at.next().getKey(), -1);
            at.remove();
          }
          return map;
        });
  }

  @Test
  void aSweepByKeyRemovesWhateverTheValueHasBecome() throws Exception {
    assertBothPrint(
        "{}",
        numbers(4),
        map -> {
          for (Iterator<Integer> at = map.keySet().iterator(); at.hasNext(); ) {
            map.replace(4, -at.next());
            at.remove();
          }
          return map;
        });
  }

  @Test
  void sendTheMapTwiceOverOneStream() throws Exception {
    assertBothPrint(
        "[{1=a}, {1=a, 2=b}]",
        Map.of(1, "a"),
        map -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeUnshared(map);
            map.put(2, "b");
            out.writeUnshared(map);
          }
          var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
          return List.of(in.readObject(), in.readObject());
        });
  }

  @Test
  void printAMapThatHoldsItself() throws Exception {
    assertBothPrint(
        "[{1=a, 2=(this Map)}, {2={1=a, 2=(this Map)}}]",
        Map.<Integer, Object>of(1, "a"),
        map -> {
          map.put(2, map);
          return List.of(map, map.tailMap(2));
        });
  }
}
