package examples.kanban

import dev.bristlecone.Derived
import dev.bristlecone.OrderedMap
import dev.bristlecone.OrderedSet
import dev.bristlecone.history.Replayers
import dev.bristlecone.history.UndoStack
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.flow.update

enum class Column { TO_DO, DOING, DONE }

/** Where a card is. A position means nothing in another column, so undo treats the two as one value. */
data class Place(
    val column: Column,
    val position: Position,
)

/** A card stores its own place, so no mix of edits can put it in two columns or in none. */
data class Card(
    val id: Int,
    val title: String,
    val owner: String?,
    val place: Place,
) {
    val uniquePosition = place.position.withId(id)
}

typealias Cards = OrderedMap<Int, Card>
typealias Row = Map.Entry<Int, Card>

/** The state that undo works on. The selection may name cards that a collaborator has deleted. */
data class Board(
    val cards: Cards,
    val selection: OrderedSet<Int>,
)

private val cardReplayer =
    Replayers.byParts<Card> { at -> Card(at.current().id, at.part(Card::title), at.part(Card::owner), at.part(Card::place)) }

private val boardReplayer =
    Replayers.byParts<Board> { at ->
        Board(
            at.part(Board::cards, Replayers.byKey(cardReplayer)),
            at.part(Board::selection) { _, _, to -> to }, // Undo selects the cards that were selected before the step.
        )
    }

/** A drag or a run of typing that is in progress. */
data class Gesture(
    val label: String,
    val start: UndoStack<Board>,
)

/** Everything that the window shows. */
data class Screen(
    val stack: UndoStack<Board>,
    val saved: Cards,
    val sorted: Derived<Int, Card, OrderedSet<Row>>,
    val gesture: Gesture? = null,
) {
    val board: Board get() = stack.current()
    val selected: List<Card> get() = board.selection.mapNotNull { board.cards[it] }
    val undoMenu: String? get() = stack.dropEmptySteps().nextUndo()?.let { "Undo ${it.label}" }
    val redoMenu: String? get() = stack.dropEmptySteps().nextRedo()?.let { "Redo ${it.label}" }

    // The comparison is fast, because equals skips the subtrees that the two maps share.
    val isSaved: Boolean get() = board.cards == saved

    fun rowsOf(column: Column): OrderedSet<Row> = sorted.result().subSetBy { (_, card) -> card.place.column.compareTo(column) }

    /** Returns the cards with the given ones placed together in a column, after [index] of the other cards. */
    fun placing(
        moving: List<Card>,
        column: Column,
        index: Int,
    ): Cards {
        val rows = rowsOf(column)
        val others = rows.removeAll(moving.mapNotNull { board.cards.entry(it.id) })
        val isInPlace = rows.drop(minOf(index, others.size)).take(moving.size).map { it.value } == moving
        if (isInPlace) return board.cards
        var lower = others.take(index).lastOrNull()?.value
        val higher = others.drop(index).firstOrNull()?.value
        return moving.fold(board.cards) { cards, card ->
            val placed = card.copy(place = Place(column, Position.between(lower?.uniquePosition, higher?.uniquePosition)))
            lower = placed
            cards.put(card.id, placed)
        }
    }

    fun with(
        next: UndoStack<Board>,
        gesture: Gesture?,
    ) = Screen(next, saved, sorted.withMap(next.current().cards), gesture)
}

/** A board that the user edits, and that collaborators edit from other threads. */
class Kanban(
    opened: Cards,
) {
    private val state =
        MutableStateFlow(
            Screen(
                stack = UndoStack.of(Board(opened, OrderedSet.empty()), Replayers.allOrNothing(boardReplayer)).withLimit(100),
                saved = opened,
                sorted = Derived.sorted(opened, compareBy({ it.place.column }, Card::uniquePosition)),
            ),
        )
    val screen: StateFlow<Screen> = state

    fun select(ids: List<Int>) = endGesture { stack.commitUntracked(board.copy(selection = OrderedSet.copyOf(ids))) }

    /** Adds a card and selects it. The id must be one that no other user can choose. */
    fun add(
        id: Int,
        title: String,
        column: Column,
        index: Int,
    ) = endGesture {
        require(id !in board.cards) { "There is already a card with the id $id" }
        val card = Card(id, title, owner = null, Place(column, Position.between(null, null)))
        stack.commit("Add", Board(placing(listOf(card), column, index), OrderedSet.of(id)))
    }

    fun assign(owner: String?) = step("Assign") { editingSelected { it.copy(owner = owner) } }

    fun delete() = step("Delete") { board.cards.removeAll(board.selection) }

    fun type(text: String) = gesture("Typing") { editingSelected { it.copy(title = it.title + text) } }

    fun dragTo(
        column: Column,
        index: Int,
    ) = gesture("Move") { placing(selected, column, index) }

    fun drop() = endGesture { stack }

    fun escape() = endGesture { if (gesture == null) stack else stack.cancelGesture(gesture.start) }

    fun undo() = endGesture { stack.dropEmptySteps().undo() }

    fun redo() = endGesture { stack.dropEmptySteps().redo() }

    /** Applies a collaborator's edit, which may arrive in the middle of a gesture. */
    fun receive(edit: (Cards) -> Cards) =
        state.update { it.with(it.stack.commitUntracked(it.board.copy(cards = edit(it.board.cards))), it.gesture) }

    /** Writes the cards, and records them as saved. An edit that arrives during the write still counts as unsaved. */
    fun save(write: (Cards) -> Unit) {
        val cards = state.value.board.cards
        write(cards)
        state.update { it.copy(saved = cards) }
    }

    private fun step(
        label: String,
        edit: Screen.() -> Cards,
    ) = endGesture { stack.commit(label, board.with(edit())) }

    private fun gesture(
        label: String,
        edit: Screen.() -> Cards,
    ) = state.update { now ->
        val gesture = now.gesture?.takeIf { it.label == label } ?: Gesture(label, now.stack)
        now.with(now.stack.commitGesture(gesture.start, label, now.board.with(now.edit())), gesture)
    }

    private fun endGesture(change: Screen.() -> UndoStack<Board>) = state.update { it.with(it.change(), gesture = null) }
}

/** Returns this same board if the cards are equal, so that an edit that changes nothing adds no step. */
private fun Board.with(next: Cards) = if (next == cards) this else copy(cards = next)

private fun Screen.editingSelected(edit: (Card) -> Card): Cards =
    selected.fold(board.cards) { cards, card -> cards.put(card.id, edit(card)) }

/** Stands for a list widget. It inserts, removes or repaints only the rows that have changed. */
class ColumnView(
    private val column: Column,
) {
    val widgets = mutableListOf<Card>()
    private var shown: OrderedSet<Row>? = null

    fun show(screen: Screen) {
        val rows = screen.rowsOf(column)
        for (change in (shown ?: rows.clear()).diff(rows)) {
            val index = rows.rank(change.key())
            val after = change.after()
            when {
                after == null -> widgets.removeAt(index)
                change.before() == null -> widgets.add(index, after.value)
                else -> widgets[index] = after.value
            }
        }
        shown = rows
    }
}

fun main() {
    val kanban = Kanban(OrderedMap.empty())
    val views = Column.entries.map(::ColumnView)

    fun show() =
        with(kanban.screen.value) {
            views.forEach { it.show(this) }
            val columns = views.map { view -> view.widgets.map { listOfNotNull(it.title, it.owner).joinToString("@") } }
            println("$columns ${selected.map { it.title }} ${listOfNotNull(undoMenu, redoMenu)} ${if (isSaved) "saved" else "edited"}")
        }

    kanban.add(1, "Sow", Column.TO_DO, 0)
    kanban.add(2, "Re", Column.TO_DO, 1)
    kanban.type("a")
    kanban.receive { cards -> cards.update(2) { it.copy(owner = "Bo") } }
    kanban.type("p")
    kanban.select(listOf(1))
    kanban.dragTo(Column.DOING, 0)
    kanban.dragTo(Column.DONE, 0)
    kanban.drop()
    kanban.save { println("Writing ${it.size} cards") }
    show()

    kanban.select(listOf(2))
    kanban.undo()
    show()
    kanban.dragTo(Column.TO_DO, 1)
    show()
    kanban.escape()
    show()
    kanban.undo()
    show()
    kanban.redo()
    kanban.redo()
    show()
}
