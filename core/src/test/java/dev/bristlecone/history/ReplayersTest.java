package dev.bristlecone.history;

import static dev.bristlecone.Fixtures.assertFails;
import static dev.bristlecone.history.Replayers.allOrNothing;
import static dev.bristlecone.history.Replayers.byKey;
import static dev.bristlecone.history.Replayers.byParts;
import static dev.bristlecone.history.Replayers.deep;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bristlecone.Derived;
import dev.bristlecone.DuplicateLabelException;
import dev.bristlecone.Fixtures;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedMultimap;
import dev.bristlecone.OrderedRangeMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.history.UndoStack.Replayer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReplayersTest {
  private record Card(String title, String owner) {}

  private record Row(int pos, String text) {}

  private static final Replayer<Card> CARD =
      byParts(at -> new Card(at.part(Card::title), at.part(Card::owner)));

  private static final Replayer<Integer> COUNTER = (current, from, to) -> current + to - from;

  /** Makes my step and then their untracked change, and returns the version after an undo. */
  private static <T> T undone(
      Replayer<T> replayer, T start, UnaryOperator<T> mine, UnaryOperator<T> theirs) {
    UndoStack<T> stack = UndoStack.of(start, replayer).update("Mine", mine);
    return stack.commitUntracked(theirs.apply(stack.current())).undo().current();
  }

  @Test
  void undoRevertsMyFieldAndKeepsTheirs() {
    assertEquals(
        OrderedMap.of(1, new Card("Sow", "Bo")),
        undone(
            byKey(CARD),
            OrderedMap.of(1, new Card("Sow", null)),
            cards -> cards.put(1, new Card("Reap", null)),
            cards -> cards.put(1, new Card("Reap", "Bo"))));
  }

  @Test
  void anAmendedStepIsUndoneEntirelyAroundTheirChange() {
    var stack =
        UndoStack.of(OrderedMap.of(1, new Card("", null)), byKey(CARD))
            .commit("Type", OrderedMap.of(1, new Card("He", null)))
            .commitUntracked(OrderedMap.of(1, new Card("He", "Bo")))
            .amend(OrderedMap.of(1, new Card("Hello", "Bo")));
    assertEquals(OrderedMap.of(1, new Card("", "Bo")), stack.undo().current());
  }

  @Test
  void aMissingMapOrSetCountsAsEmptyAndAnyOtherValueStays() {
    Replayer<OrderedMap<String, Object>> replayer = deep();
    OrderedMap<String, Object> none = OrderedMap.of();
    var mine = none.put("k", OrderedMap.of("A1", 1));
    var both = none.put("k", OrderedMap.of("A1", 1, "B2", 2));
    var theirs = none.put("k", OrderedMap.of("B2", 2));
    assertEquals(theirs, replayer.replay(both, mine, none));
    assertEquals(both, replayer.replay(theirs, none, mine));
    assertEquals(none, replayer.replay(mine, both, none));
    assertSame(none, replayer.replay(none, both, theirs));

    var set = none.put("k", OrderedSet.of(1, 2));
    assertEquals(
        none.put("k", OrderedSet.of(2)),
        replayer.replay(set, none.put("k", OrderedSet.of(1)), none));
    assertSame(set, replayer.replay(set, mine, none));
    assertSame(set, replayer.replay(set, none, mine));
    assertSame(set, replayer.replay(set, mine, both));
    var text = none.put("k", "theirs");
    assertSame(text, replayer.replay(text, none.put("k", "mine"), none));
    assertSame(text, replayer.replay(text, none, none.put("k", "mine")));
  }

  @Test
  void deepLooksInsideEveryCollection() {
    var tags = OrderedMultimap.<String, Integer>empty();
    var grid = GridMap.<Integer, Integer, String>empty();
    var spans = OrderedRangeMap.<Integer, String>empty();
    assertEquals(
        OrderedMap.of(1, tags.put("a", 2), 2, grid.put(0, 2, "b"), 3, spans.put(5, 9, "b")),
        Replayers.<OrderedMap<Integer, Object>>deep()
            .replay(
                OrderedMap.of(
                    1, tags.put("a", 1).put("a", 2),
                    2, grid.put(0, 1, "a").put(0, 2, "b"),
                    3, spans.put(0, 5, "a").put(5, 9, "b")),
                OrderedMap.of(1, tags.put("a", 1), 2, grid.put(0, 1, "a"), 3, spans.put(0, 7, "a")),
                OrderedMap.of(1, tags, 2, grid, 3, spans)));

    var sum = OrderedMap.of("a", 1).aggregate(0, (key, value) -> value, Integer::sum);
    assertEquals(5, undone(deep(), sum, it -> it.put("a", 2), it -> it.put("b", 4)).total());
    var index = Derived.index(OrderedMap.of(1, "oak"), (id, kind) -> kind);
    assertEquals(
        "{oak=[1, 2]}",
        undone(allOrNothing(deep()), index, it -> it.put(1, "fir"), it -> it.put(2, "oak"))
            .result()
            .toString());
  }

  @Test
  void aStepThatWouldBreakAUniqueIndexIsEmptyAndOlderStepsCanBeUndone() {
    var users = Derived.uniqueIndex(OrderedMap.of(1, "ann"), (id, name) -> name);
    for (var stack :
        List.of(UndoStack.of(users, deep()), UndoStack.of(users, allOrNothing(deep())))) {
      stack = stack.update("Add", it -> it.put(3, "cy")).update("Delete", it -> it.remove(1));
      stack = stack.commitUntracked(stack.current().put(2, "ann"));
      assertSame(stack.current(), stack.undo().current());
      assertEquals(OrderedMap.of("ann", 2), stack.undo().undo().current().result());
      assertEquals("Add", stack.dropEmptySteps().nextUndo().label());
    }
  }

  @Test
  void onlyADuplicateLabelIsSwallowed() {
    var users =
        Derived.uniqueIndex(
            OrderedMap.of(1, new StringBuilder("ann")), (id, name) -> name.toString());
    var stack = UndoStack.of(users, deep()).update("Add", it -> it.put(2, new StringBuilder("b")));
    var edited = stack.commitUntracked(stack.current().put(3, new StringBuilder("cy")));
    edited.current().map().get(2).append("o");
    assertFails(IllegalStateException.class, "mutated", () -> edited.undo().current());
  }

  @Test
  void theExceptionForADuplicateIsSerializableEvenIfItsLabelIsNot() throws Exception {
    var duplicate =
        assertThrows(
            DuplicateLabelException.class,
            () ->
                Derived.uniqueIndex(
                    OrderedMap.of(1, "a", 2, "a"),
                    (id, name) -> Optional.of(name),
                    Comparator.comparing(Optional::get)));
    assertEquals(Optional.of("a"), duplicate.label());
    assertEquals("Optional[a]", Fixtures.roundTrip(duplicate).label());
  }

  @Test
  void allOrNothingKeepsAMoveWhole() {
    var start = OrderedMap.of("a", "mine");
    UnaryOperator<OrderedMap<String, String>> rename = it -> it.remove("a").put("b", "mine");
    assertEquals(
        OrderedMap.of("a", "theirs"), undone(deep(), start, rename, it -> it.put("a", "theirs")));
    assertEquals(
        OrderedMap.of("a", "theirs", "b", "mine"),
        undone(allOrNothing(deep()), start, rename, it -> it.put("a", "theirs")));
    assertEquals(OrderedMap.of(), undone(allOrNothing(deep()), start, rename, it -> it.clear()));
    assertEquals(
        start.put("c", "theirs"),
        undone(allOrNothing(deep()), start, rename, it -> it.put("c", "theirs")));
  }

  @Test
  void allOrNothingAcceptsCountersAndPartsThatAreNeverReplayed() {
    Replayer<Row> counted = byParts(at -> new Row(at.part(Row::pos, COUNTER), at.current().text));
    assertEquals(
        new Row(2, "c"),
        allOrNothing(counted).replay(new Row(7, "c"), new Row(5, "b"), new Row(0, "a")));

    Replayer<Row> row = byParts(at -> new Row(at.part(Row::pos), at.current().text));
    assertEquals(
        OrderedMap.of(1, new Row(0, "c")),
        allOrNothing(byKey(row))
            .replay(
                OrderedMap.of(1, new Row(5, "c")),
                OrderedMap.of(1, new Row(5, "b")),
                OrderedMap.of(1, new Row(0, "a"))));
  }

  @Test
  void theReplayerOfTheValuesIsAskedEvenIfBothSidesAgree() {
    assertEquals(
        OrderedMap.of("fig", 13),
        undone(
            byKey(COUNTER),
            OrderedMap.of("fig", 10),
            stock -> stock.put("fig", 7),
            restocked -> restocked.put("fig", 10)));
  }

  @Test
  void aKeyOrElementThatWasRespelledIsRestored() {
    var files = OrderedMap.<String, Integer>empty(String.CASE_INSENSITIVE_ORDER).put("readme", 1);
    UnaryOperator<OrderedMap<String, Integer>> respell = it -> it.clear().put("README", 1);
    assertEquals(
        files.put("x", 2), undone(OrderedMap::replay, files, respell, it -> it.put("x", 2)));
    assertEquals(files.put("readme", 2), undone(deep(), files, respell, it -> it.put("README", 2)));

    var rows = OrderedSet.empty(Comparator.comparingInt(Row::pos)).add(new Row(1, "old"));
    assertEquals(
        rows.add(new Row(2, "x")),
        undone(
            OrderedSet::replay,
            rows,
            it -> it.clear().add(new Row(1, "NEW")),
            it -> it.add(new Row(2, "x"))));
  }

  @Test
  void nullIsOneUnitForEveryReplayer() {
    Card card = new Card("Sow", null);
    assertNull(CARD.replay(card, card, null));
    assertSame(card, CARD.replay(null, null, card));
    assertNull(CARD.replay(null, card, new Card("Reap", null)));
    assertNull(Replayers.<String, Card>byKey(CARD).replay(OrderedMap.of(), OrderedMap.of(), null));
    assertEquals("to", allOrNothing(deep()).replay(null, null, "to"));
  }

  @Test
  void whatChangesNothingReturnsTheCurrentInstance() {
    Card card = new Card("Sow", "Bo");
    assertSame(card, CARD.replay(card, new Card("A", "B"), new Card("C", "D")));
    assertSame(card, deep().replay(card, new Card("Sow", "Bo"), new Card("Sow", "Bo")));
    var cards = OrderedMap.of(1, card);
    assertSame(cards, deep().replay(cards, cards, OrderedMap.of(1, new Card("Sow", "Bo"))));
  }

  @Test
  void aReplayerThatThrowsLeavesTheStackAsItWas() {
    Replayer<Integer> broken =
        (current, from, to) -> {
          throw new ArithmeticException("broken");
        };
    var start = UndoStack.of(OrderedMap.of("a", 0, "b", 0), allOrNothing(byKey(broken)));
    var stack =
        start
            .commitGesture(start, "Drag", OrderedMap.of("a", 1, "b", 1))
            .commitUntracked(OrderedMap.of("a", 1, "b", 2));
    List<UnaryOperator<UndoStack<OrderedMap<String, Integer>>>> calls =
        List.of(
            UndoStack::undo,
            UndoStack::dropEmptySteps,
            it -> it.cancelGesture(start),
            it -> it.commitGesture(start, "Drag", OrderedMap.of()));
    calls.forEach(call -> assertThrows(ArithmeticException.class, () -> call.apply(stack).limit()));
    assertEquals(OrderedMap.of("a", 1, "b", 2), stack.current());
    var cancelled = stack.commitUntracked(OrderedMap.of("a", 1, "b", 1)).cancelGesture(start);
    assertEquals(start.current(), cancelled.current());
    assertFalse(cancelled.canUndo());
  }

  @Test
  void aNestedUndoCostsWhatItsStepChanged() {
    AtomicInteger comparisons = new AtomicInteger();
    Comparator<Integer> counting = Fixtures.countingOrder(comparisons);
    var keys = OrderedSet.copyOf(IntStream.range(0, 5000).boxed().toList(), counting);
    var sheet = keys.withValues(key -> 0);
    var stack = UndoStack.of(keys.withValues(key -> sheet), allOrNothing(deep()));
    stack = stack.update("Edit", book -> book.put(7, sheet.put(0, 1)));
    for (int n = 1; n < 5000; n++) {
      int cell = n;
      stack =
          stack.commitUntracked(stack.current().update(7, it -> it.put(cell, 2)).put(-n, sheet));
    }
    comparisons.set(0);
    var undone = stack.undo().current();
    assertTrue(comparisons.get() < 100, comparisons + " comparisons");
    assertEquals(stack.current().update(7, it -> it.put(0, 0)), undone);
  }

  @Test
  void badInputIsNamed() {
    Class<NullPointerException> npe = NullPointerException.class;
    assertFails(npe, "replayer", () -> byKey(null));
    assertFails(npe, "replayer", () -> allOrNothing(null));
    assertFails(npe, "function", () -> byParts(null));
    Replayer<String> noGetter = byParts(at -> at.part(null));
    assertFails(npe, "function", () -> noGetter.replay("a", "b", "c"));
    assertFails(npe, "multimap", () -> OrderedMultimap.empty().replay(null, null).size());
    assertFails(npe, "grid", () -> GridMap.empty().replay(null, null).size());
    assertFails(npe, "range map", () -> OrderedRangeMap.empty().replay(null, null).size());
    assertFails(npe, "set", () -> OrderedSet.of().diff(null).size());
  }
}
