package dev.bristlecone.bench.work;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.bench.contender.Contender;
import dev.bristlecone.bench.contender.Library;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * An editor's work on a document, which maps the ids of its items to small maps of their fields.
 * The size is the number of items. Every library undoes by returning to a version that it kept.
 */
public class Documents extends Workload {
  private static final int ACTIONS = 10_000;
  private static final int UNDO_LIMIT = 100;
  private static final int FIELD_NAMES = 12;
  private static final int LEAST_FIELDS = 3;
  private static final int MOST_FIELDS = 9;

  private enum Kind {
    READ,
    PUT,
    REMOVE,
    UNDO
  }

  /** An action. Its number is the value that a put stores. */
  private record Action(Kind kind, Object id, Object field, Integer number) {}

  /** The document after the last action, and a hash of all the values that were read. */
  private record Outcome(Object document, int valuesRead) {}

  private final Random random = new Random(1);
  private final Map<Object, List<Object>> fieldsById = new HashMap<>();
  private final List<Action> actions = new ArrayList<>();
  private List<Object> ids = List.of();
  private List<Object> fieldNames = List.of();
  private Contender<Object, ?> contender;
  private Object start;

  @Setup
  public void setUp() {
    List<Object> words = List.of(keys.first(size + FIELD_NAMES));
    ids = words.subList(0, size);
    fieldNames = words.subList(size, words.size());
    ids.forEach(id -> fieldsById.put(id, drawFields()));
    for (int number = 0; number < ACTIONS; number++) {
      actions.add(drawAction(number));
    }
    contender = keys.contender(library);
    start = firstVersion(contender);
    settle();
  }

  private List<Object> drawFields() {
    List<Object> shuffled = new ArrayList<>(fieldNames);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, random.nextInt(LEAST_FIELDS, MOST_FIELDS + 1));
  }

  /**
   * Of 100 actions, 80 read a field that the item had at the start, and 12 replace such a field.
   * Three put any field, three remove any field, and two are undos.
   */
  private Action drawAction(int number) {
    int dice = random.nextInt(100);
    Kind kind = dice < 80 ? Kind.READ : dice < 95 ? Kind.PUT : dice < 98 ? Kind.REMOVE : Kind.UNDO;
    Object id = drawFrom(ids);
    Object field = drawFrom(dice < 92 ? requireNonNull(fieldsById.get(id)) : fieldNames);
    return new Action(kind, id, field, number);
  }

  private Object drawFrom(List<Object> choices) {
    return Keys.copy(choices.get(random.nextInt(choices.size())));
  }

  private Object firstVersion(Contender<Object, ?> maps) {
    Object document = maps.empty();
    for (Object id : ids) {
      Object item = maps.empty();
      for (Object field : requireNonNull(fieldsById.get(id))) {
        item = maps.put(item, field, fieldNames.indexOf(field));
      }
      document = maps.put(document, id, item);
    }
    return document;
  }

  private Outcome perform(Contender<Object, ?> maps, Object document) {
    Deque<Object> earlier = new ArrayDeque<>();
    int valuesRead = 0;
    for (Action action : actions) {
      switch (action.kind) {
        case READ -> {
          Object item = requireNonNull(maps.get(document, action.id));
          valuesRead = 31 * valuesRead + Objects.hashCode(maps.get(item, action.field));
        }
        case PUT, REMOVE -> {
          if (earlier.size() == UNDO_LIMIT) {
            earlier.removeFirst();
          }
          earlier.addLast(document);
          document = maps.update(document, action.id, item -> edit(maps, item, action));
        }
        case UNDO -> document = earlier.isEmpty() ? document : earlier.removeLast();
      }
    }
    return new Outcome(document, valuesRead);
  }

  private static Object edit(Contender<Object, ?> maps, Object item, Action action) {
    return action.kind == Kind.PUT
        ? maps.put(item, action.field, action.number)
        : maps.remove(item, action.field);
  }

  /** Checks that another library reads the same values, and ends with the same document. */
  @Override
  void checkAfterTiming() {
    Contender<Object, ?> other =
        keys.contender(library == Library.AVL ? Library.SCALA : Library.AVL);
    check(trace(contender, start).equals(trace(other, firstVersion(other))));
  }

  private List<Object> trace(Contender<Object, ?> maps, Object document) {
    Outcome outcome = perform(maps, document);
    List<Object> trace = new ArrayList<>(List.of(outcome.valuesRead));
    maps.iterate(
        outcome.document,
        (id, item) -> maps.iterate(item, (field, value) -> trace.add(List.of(id, field, value))));
    return trace;
  }

  @Benchmark
  public Object run() {
    return perform(contender, start);
  }
}
