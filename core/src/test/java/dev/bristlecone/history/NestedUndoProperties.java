package dev.bristlecone.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.history.UndoStack.Replayer;
import dev.bristlecone.history.UndoStack.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Two users edit a random nested document, and one of them undoes and redoes. */
class NestedUndoProperties {
  /** In the tree, a key that starts with m has a map, s has a set, and v has a number. */
  private record Document(Integer title, OrderedMap<String, Object> tree) {}

  private static final Document BLANK = new Document(null, OrderedMap.empty());

  private static final Replayer<Document> REPLAYER =
      Replayers.byParts(at -> new Document(at.part(Document::title), at.part(Document::tree)));

  @Property(seed = "1", tries = 300)
  void aNestedDocumentBehavesAsTheFlatMapOfItsPaths(@ForAll long seed) {
    Random random = new Random(seed);
    var nested = UndoStack.of(BLANK, REPLAYER);
    var flat = UndoStack.of(pathsOf(BLANK), NestedUndoProperties::replayPaths);
    List<Runnable> checksOfOldVersions = new ArrayList<>();
    for (int n = 0; n < 60; n++) {
      int action = random.nextInt(7);
      // The flat map cannot show that a collaborator has deleted an entire map, so none does here.
      Document next = edited(nested.current(), random, action >= 2);
      switch (action) {
        case 0, 1 -> {
          nested = nested.commitUntracked(next);
          flat = flat.commitUntracked(pathsOf(next));
        }
        case 2, 3 -> {
          nested = nested.commit("Edit", next);
          flat = flat.commit("Edit", pathsOf(next));
        }
        case 4, 5 -> {
          nested = nested.undo();
          flat = flat.undo();
        }
        default -> {
          nested = nested.redo();
          flat = flat.redo();
        }
      }
      Document version = nested.current();
      Map<String, Object> expected = flat.current();
      checksOfOldVersions.add(() -> assertEquals(expected, pathsOf(version)));
    }
    checksOfOldVersions.forEach(Runnable::run);
  }

  @Property(seed = "2", tries = 200)
  void undoKeepsEveryUntrackedChangeAndRedoRestoresTheDocument(@ForAll long seed) {
    for (UndoStack<Document> stack : stacksToUndo(seed, REPLAYER)) {
      Step<Document> step = stack.nextUndo();
      Document current = stack.current();
      Document undone = stack.undo().current();
      Set<String> reverted = changedPaths(current, undone);
      assertTrue(changedPaths(step.before(), step.after()).containsAll(reverted));
      assertTrue(changedPaths(step.after(), current).stream().noneMatch(reverted::contains));

      assertSame(current, stack.undo().redo().current());
      // An untracked change makes the redo call the replayer.
      Document copy = new Document(undone.title, undone.tree);
      assertEquals(current, stack.undo().commitUntracked(copy).redo().current());
    }
  }

  @Property(seed = "3", tries = 200)
  void aStepUnderAllOrNothingIsNeverHalfApplied(@ForAll long seed) {
    for (UndoStack<Document> stack : stacksToUndo(seed, Replayers.allOrNothing(REPLAYER))) {
      Step<Document> step = stack.nextUndo();
      Document current = stack.current();
      Document undone = stack.undo().current();
      Set<String> ofStep = changedPaths(step.before(), step.after());
      Set<String> reverted = changedPaths(current, undone);
      assertEquals(reverted.isEmpty() ? Set.of() : ofStep, reverted);

      Document inPart = REPLAYER.replay(current, step.after(), step.before());
      int possible = changedPaths(current, inPart).size();
      Statistics.collect(
          possible > 0 && possible < ofStep.size()
              ? "would be half applied"
              : !reverted.isEmpty() && !current.equals(step.after()) ? "replayed" : "other");
    }
    Statistics.coverage(
        seen -> {
          seen.check("would be half applied").percentage(share -> share > 3);
          seen.check("replayed").percentage(share -> share > 10);
        });
  }

  /** Returns the stacks with a step to undo that arise in a random session. */
  private static List<UndoStack<Document>> stacksToUndo(long seed, Replayer<Document> replayer) {
    Random random = new Random(seed);
    List<UndoStack<Document>> stacks = new ArrayList<>();
    var stack = UndoStack.of(BLANK, replayer);
    for (int n = 0; n < 50; n++) {
      Document next = edited(stack.current(), random, true);
      stack =
          switch (random.nextInt(8)) {
            case 0, 1, 2 -> stack.commitUntracked(next);
            case 3, 4 -> stack.commit("Edit", next);
            case 5 -> stack.amend(next);
            case 6 -> stack.undo();
            default -> stack.redo();
          };
      if (stack.canUndo()) {
        stacks.add(stack);
      }
    }
    return stacks;
  }

  private static Document edited(Document document, Random random, boolean mayDeleteMaps) {
    OrderedMap<String, Object> tree = document.tree;
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      tree = edited(tree, random, 3, mayDeleteMaps);
    }
    return new Document(random.nextInt(8) == 0 ? valueOrNull(random) : document.title, tree);
  }

  @SuppressWarnings("unchecked")
  private static OrderedMap<String, Object> edited(
      OrderedMap<String, Object> map, Random random, int depth, boolean mayDeleteMaps) {
    String key = "vvsmmm".charAt(random.nextInt(depth == 0 ? 3 : 6)) + "" + random.nextInt(2);
    if (key.startsWith("v")) {
      return random.nextInt(4) == 0 ? map.remove(key) : map.put(key, valueOrNull(random));
    } else if (mayDeleteMaps && random.nextInt(8) == 0) {
      return map.remove(key);
    } else if (key.startsWith("s")) {
      var set = (OrderedSet<Integer>) map.getOrDefault(key, OrderedSet.of());
      int element = random.nextInt(3);
      return map.put(key, set.contains(element) ? set.remove(element) : set.add(element));
    }
    var inner = (OrderedMap<String, Object>) map.getOrDefault(key, OrderedMap.of());
    return map.put(key, edited(inner, random, depth - 1, mayDeleteMaps));
  }

  /** Returns one of a few values, so that the users often make the same change. */
  private static Integer valueOrNull(Random random) {
    return random.nextInt(5) == 0 ? null : Integer.valueOf(1000 + random.nextInt(3));
  }

  private static Map<String, Object> pathsOf(Document document) {
    Map<String, Object> paths = new TreeMap<>();
    addPaths("title", document.title, paths);
    addPaths("", document.tree, paths);
    return paths;
  }

  private static void addPaths(String path, Object value, Map<String, Object> paths) {
    if (value instanceof OrderedMap<?, ?> map) {
      map.forEach((key, inner) -> addPaths(path + "/" + key, inner, paths));
    } else if (value instanceof OrderedSet<?> set) {
      set.forEach(element -> paths.put(path + "/" + element, "present"));
    } else {
      paths.put(path, String.valueOf(value));
    }
  }

  private static Set<String> changedPaths(Document one, Document other) {
    return changedPaths(pathsOf(one), pathsOf(other));
  }

  private static Set<String> changedPaths(Map<String, Object> one, Map<String, Object> other) {
    Set<String> paths = new TreeSet<>(one.keySet());
    paths.addAll(other.keySet());
    paths.removeIf(path -> Objects.equals(one.get(path), other.get(path)));
    return paths;
  }

  /** The model of a replay. */
  private static Map<String, Object> replayPaths(
      Map<String, Object> current, Map<String, Object> from, Map<String, Object> to) {
    Map<String, Object> result = new TreeMap<>(current);
    for (String path : changedPaths(from, to)) {
      result.compute(path, (same, now) -> Objects.equals(now, from.get(path)) ? to.get(path) : now);
    }
    return result;
  }
}
