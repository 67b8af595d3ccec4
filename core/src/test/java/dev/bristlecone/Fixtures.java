package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.concurrent.Atom;
import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.tree.Tree;
import dev.bristlecone.internal.unbalanced.Splaying;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

/** Collections and checks that many tests need. */
public final class Fixtures {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Fixtures() {}

  /** Both balancings, at capacities small enough to reach every rotation, and at the real one. */
  public static List<Joiner> joiners() {
    return Stream.of(Joiner.AVL, Joiner.RED_BLACK)
        .flatMap(
            real ->
                IntStream.of(0, 1, 2, 3, 7, real.capacity())
                    .mapToObj(capacity -> new Joiner(real.balancer(), capacity)))
        .toList();
  }

  public static <K, V> OrderedMap<K, V> empty(Balancing balancing) {
    return balancing == Balancing.AVL ? OrderedMap.avl() : OrderedMap.redBlack();
  }

  public static <K, V> OrderedMap<K, V> empty(
      Balancing balancing, Comparator<? super K> comparator) {
    return balancing == Balancing.AVL
        ? OrderedMap.avl(comparator)
        : OrderedMap.redBlack(comparator);
  }

  public static <K, V> OrderedMap<K, V> empty(Joiner joiner) {
    return OrderedMap.empty(KeyOrder.natural(), joiner);
  }

  /** Each number from first to last, put one at a time as its own value. */
  public static OrderedMap<Integer, Integer> range(Balancing balancing, int first, int last) {
    OrderedMap<Integer, Integer> map = empty(balancing);
    for (int key = first; key <= last; key++) {
      map = map.put(key, key);
    }
    return map;
  }

  public static OrderedSet<Integer> set(Balancing balancing, Integer... elements) {
    return Fixtures.<Integer, Object>empty(balancing).keySet().addAll(List.of(elements));
  }

  public static PlainMap<Integer, Integer> plain(int... keys) {
    PlainMap<Integer, Integer> map = PlainMap.empty();
    for (int key : keys) {
      map = map.put(key, key);
    }
    return map;
  }

  /** A shared map whose writers take the lock after so many failed attempts, instead of eight. */
  static <K, V> ConcurrentOrderedMap<K, V> lockingAfter(int attempts, OrderedMap<K, V> start) {
    return new ConcurrentOrderedMap<>(new Atom<>(start, attempts));
  }

  /** Natural order, but it counts its calls. */
  public static Comparator<Integer> countingOrder(AtomicInteger calls) {
    return (one, other) -> {
      calls.incrementAndGet();
      return one.compareTo(other);
    };
  }

  /** Natural order, but it throws "tired" on the call that brings the count to zero. */
  static Comparator<Integer> tiringOrder(AtomicInteger callsLeft) {
    return (one, other) -> {
      if (callsLeft.decrementAndGet() == 0) {
        throw new IllegalStateException("tired");
      }
      return one.compareTo(other);
    };
  }

  public static <T> List<T> listOf(Iterable<T> items) {
    List<T> list = new ArrayList<>();
    items.iterator().forEachRemaining(list::add);
    return list;
  }

  /** The map has the model's entries, in its order, and is sound inside. */
  public static <K, V> void assertMatches(NavigableMap<K, V> model, ReadableMap<K, V> map) {
    assertEquals(listOf(model.entrySet()), listOf(map));
    assertEquals(model.size(), map.size());
    map.shape().checkInvariants();
    Tree<K, V> tree = ReadHandles.of(map).tree();
    assertSound(
        tree.root,
        tree.order,
        map instanceof OrderedMap<K, V> ordered ? ordered.joiner.capacity() : 0);
  }

  private static <K, V> void assertSound(Node<K, V> node, KeyOrder<K> order, int capacity) {
    if (node instanceof Branch<K, V> branch) {
      assertPrefix(order, branch.key, branch.prefix);
      if (capacity == Joiner.AVL.capacity()) {
        assertTrue(
            Math.min(branch.left.size(), branch.right.size()) >= capacity / 2,
            "a block is less than half full");
      }
      assertSound(branch.left, order, capacity);
      assertSound(branch.right, order, capacity);
    } else if (node instanceof Block<K, V> block) {
      assertTrue(block.size <= capacity, "a block is over capacity");
      for (int i = 0; i < block.size; i++) {
        assertPrefix(order, block.key(i), block.prefix(i));
      }
    }
  }

  private static <K> void assertPrefix(KeyOrder<K> order, K key, long stored) {
    if (order.abbreviates()) {
      assertTrue(order.abbreviation().covers(key), () -> key + " is not covered");
      assertEquals(order.prefix(key), stored);
    }
  }

  public static void assertFails(
      Class<? extends Throwable> type, String phrase, Executable action) {
    String message = assertThrows(type, action).getMessage();
    assertTrue(message != null && message.contains(phrase), message);
  }

  /** For a failure that a serializer may have wrapped. */
  public static void assertCausedBy(String phrase, Executable action) {
    Throwable failure = assertThrows(Exception.class, action);
    assertTrue(
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .anyMatch(cause -> String.valueOf(cause.getMessage()).contains(phrase)),
        failure.toString());
  }

  public static byte[] serialize(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  public static Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }

  @SuppressWarnings("unchecked")
  public static <T> T roundTrip(T object) throws IOException, ClassNotFoundException {
    return (T) deserialize(serialize(object));
  }

  public static long allocatedBytes() {
    return THREADS.getCurrentThreadAllocatedBytes();
  }

  /** The library's objects, and their arrays, that the start leads to. */
  public static Set<Object> reachable(Object start) throws IllegalAccessException {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    ArrayDeque<Object> agenda = new ArrayDeque<>(List.of(start));
    while (!agenda.isEmpty()) {
      Object next = agenda.pop();
      if (next instanceof Object[] array && seen.add(array)) {
        Arrays.stream(array).filter(Objects::nonNull).forEach(agenda::push);
      } else if (isOurs(next) && seen.add(next)) {
        for (Field field : fieldsOf(next)) {
          field.setAccessible(true);
          Optional.ofNullable(field.get(next)).ifPresent(agenda::push);
        }
      }
    }
    return seen;
  }

  private static boolean isOurs(Object object) {
    return object.getClass().getName().startsWith("dev.bristlecone") && !(object instanceof Enum);
  }

  static List<Field> fieldsOf(Object object) {
    return Stream.<Class<?>>iterate(object.getClass(), Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .toList();
  }

  // Settings that no public method shows, for the tests in other packages.

  public static Comparator<?> yOrderOf(GridMap<?, ?, ?> grid) {
    return grid.emptyColumn.comparator();
  }

  public static ReadableMap<?, ?> groupsOf(SplayMultimap<?, ?> multimap) {
    return multimap.grouped();
  }

  public static Splaying splayingOf(SplayMap<?, ?> map) {
    return map.root.splaying;
  }
}
