package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * A bulk method whose callback writes to the map makes the calls that the skip list's makes, and
 * leaves the same entries. The callbacks avoid only what the shared map's rules say is different:
 * they do not read an entry that the bulk method has already edited.
 */
class BulkEditProperties {
  private static final int KEYS = 24;

  enum Method {
    REMOVE_KEYS,
    RETAIN_KEYS,
    REMOVE_VALUES,
    REMOVE_ENTRIES,
    REPLACE_ALL
  }

  enum View {
    ENTIRE,
    DESCENDING,
    MIDDLE
  }

  @Property(tries = 3000, seed = "50")
  void aCallbackThatWritesMeetsWhatItWouldInTheSkipList(
      @ForAll long seed, @ForAll Method method, @ForAll View view) {
    assertEquals(
        new Run(new ConcurrentSkipListMap<>(), seed, method, view).outcome(),
        new Run(new ConcurrentOrderedMap<>(), seed, method, view).outcome());
  }

  @Test
  void aRetryThatFollowsAnInsertAfterItsKeyMatchesTheSkipList() {
    aCallbackThatWritesMeetsWhatItWouldInTheSkipList(-9826, Method.REPLACE_ALL, View.MIDDLE);
  }

  /** A value names its key, so that a callback that receives only the value knows where it is. */
  private record Value(int key, int serial) {
    @Override
    public String toString() {
      return key + "." + serial;
    }
  }

  private static final class Run {
    private final ConcurrentNavigableMap<Integer, Value> map;
    private final ConcurrentNavigableMap<Integer, Value> shown;
    private final Method method;
    private final Random random;

    /** Whether the skip list iterates, and so reads one entry ahead of the callback. */
    private final boolean readsAhead;

    private final Set<Integer> edited = new HashSet<>();
    private final List<Object> calls = new ArrayList<>();
    private int serial;

    /** The key that the skip list has read ahead. It does not read again when it retries a key. */
    private Integer next;

    Run(ConcurrentNavigableMap<Integer, Value> map, long seed, Method method, View view) {
      this.map = map;
      this.method = method;
      random = new Random(seed);
      shown =
          switch (view) {
            case ENTIRE -> map;
            case DESCENDING -> map.descendingMap();
            case MIDDLE -> map.subMap(4, KEYS - 4);
          };
      readsAhead = view != View.ENTIRE || isByKey();
      IntStream.range(0, KEYS).filter(key -> random.nextBoolean()).forEach(this::put);
    }

    List<Object> outcome() {
      switch (method) {
        case REMOVE_KEYS -> shown.keySet().removeIf(key -> visit(key, key));
        case RETAIN_KEYS -> shown.keySet().retainAll(listWith(key -> !visit(key, key)));
        case REMOVE_VALUES -> shown.values().removeIf(value -> visit(value.key, value));
        case REMOVE_ENTRIES -> shown.entrySet().removeIf(entry -> visit(entry.getKey(), entry));
        case REPLACE_ALL -> shown.replaceAll((key, old) -> visit(key, old) ? fresh(key) : old);
      }
      return List.of(calls, new TreeMap<>(map));
    }

    /** Makes some writes, and returns whether the bulk method is to edit the entry. */
    private boolean visit(int key, Object argument) {
      calls.add(argument);
      int visits = (int) calls.stream().filter(call -> keyOf(call) == key).count();
      if (readsAhead && visits == 1) {
        next = shown.higherKey(key);
      }
      // Once the current key is removed, the skip list misses a key that is added right after it.
      for (int writes = random.nextInt(3); writes > 0 && map.containsKey(key); writes--) {
        int target = random.nextBoolean() ? random.nextInt(KEYS) : key + random.nextInt(5) - 2;
        // The skip list would go on to pass its stale copy of the next entry to the callback.
        boolean isReadAhead = next != null && next == target;
        boolean isReplaced = method == Method.REPLACE_ALL && edited.contains(target);
        if (target >= 0 && target < KEYS && !isReadAhead && !isReplaced && visits < 3) {
          write(target);
        }
      }
      edited.remove(key);
      return random.nextBoolean() && edited.add(key);
    }

    private void write(int key) {
      Value value = fresh(key);
      switch (random.nextInt(edited.contains(key) ? 7 : 9)) {
        case 0 -> map.put(key, value);
        case 1 -> map.putAll(Map.of(key, value));
        case 2 -> map.merge(key, value, (old, given) -> given);
        case 3 -> map.compute(key, (same, old) -> value);
        case 4 -> map.replace(key, value);
        case 5 -> map.computeIfPresent(key, (same, old) -> value);
        case 6 -> map.remove(key);
        case 7 -> map.putIfAbsent(key, value);
        default -> map.computeIfPresent(key, (same, old) -> old);
      }
    }

    private void put(int key) {
      map.put(key, fresh(key));
    }

    private Value fresh(int key) {
      return new Value(key, serial++);
    }

    private boolean isByKey() {
      return method == Method.REMOVE_KEYS || method == Method.RETAIN_KEYS;
    }

    private static int keyOf(Object call) {
      Object argument = call instanceof Map.Entry<?, ?> entry ? entry.getKey() : call;
      return argument instanceof Value value ? value.key : (Integer) argument;
    }

    private static List<Integer> listWith(IntPredicate contains) {
      return new ArrayList<>() {
        private static final long serialVersionUID = 1;

        @Override
        public boolean contains(Object key) {
          return contains.test((Integer) key);
        }
      };
    }
  }
}
