package examples.kanban

import dev.bristlecone.OrderedMap
import dev.bristlecone.interop.printedBy
import examples.kanban.Column.DOING
import examples.kanban.Column.DONE
import examples.kanban.Column.TO_DO
import net.jqwik.api.ForAll
import net.jqwik.api.Property
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Assertions.assertThrows
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import kotlin.concurrent.thread
import kotlin.random.Random

class KanbanTest {
    private val opened =
        Kanban(OrderedMap.empty())
            .apply {
                listOf("a", "b", "c").forEachIndexed {
                    i,
                    title,
                    ->
                    add(i + 1, title, TO_DO, i)
                }
            }.cards
    private val me = Kanban(opened)
    private val them = Kanban(opened)

    private val Kanban.cards get() = screen.value.board.cards

    private fun Kanban.ids(column: Column) = screen.value.rowsOf(column).map { it.key }

    private fun Kanban.columns() = Column.entries.joinToString("|") { ids(it).joinToString("") }

    /** Acts on this board, and returns the function that sends the changes to the other user. */
    private fun Kanban.offline(action: Kanban.() -> Unit): () -> Unit {
        val before = cards
        action()
        val after = cards
        return { (if (this === me) them else me).receive { it.replay(before, after) } }
    }

    private fun Kanban.online(action: Kanban.() -> Unit) = offline(action)()

    private fun Kanban.move(
        column: Column,
        index: Int,
        vararg ids: Int,
    ) = online {
        select(ids.toList())
        dragTo(column, index)
        drop()
    }

    @Test
    fun `the example types, drags, cancels and undoes`() {
        assertEquals(
            listOf(
                "Writing 2 cards",
                "[[Reap@Bo], [], [Sow]] [Sow] [Undo Move] saved",
                "[[Sow, Reap@Bo], [], []] [Sow] [Undo Typing, Redo Move] edited",
                "[[Reap@Bo, Sow], [], []] [Sow] [Undo Move] edited",
                "[[Sow, Reap@Bo], [], []] [Sow] [Undo Typing, Redo Move] edited",
                "[[Sow, Re@Bo], [], []] [Re] [Undo Add, Redo Typing] edited",
                "[[Reap@Bo], [], [Sow]] [Reap] [Undo Move] saved",
            ),
            printedBy { main() },
        )
    }

    @Test
    fun `undoing a move keeps the card that they added and the order that they chose`() {
        me.move(DONE, 0, 1)
        them.online { add(4, "d", DONE, 1) }
        them.move(TO_DO, 0, 3)
        me.undo()
        assertEquals("132||4", me.columns())
    }

    @Test
    fun `a card that they deleted stays deleted, and the older step is undone instead`() {
        me.move(DOING, 0, 2)
        me.move(DONE, 0, 1)
        them.online {
            select(listOf(1))
            delete()
        }
        assertEquals(emptyList<Card>(), me.screen.value.selected)
        me.undo()
        assertEquals("23||", me.columns())
    }

    @Test
    fun `a move of two cards is not undone by half`() {
        me.move(DONE, 0, 1, 2)
        them.move(DOING, 0, 2)
        assertNull(me.screen.value.undoMenu)
        me.undo()
        assertEquals("3|2|1", me.columns())
    }

    @Test
    fun `a drag that does not leave its place adds no step`() {
        me.move(TO_DO, 1, 2)
        me.move(TO_DO, 9, 3)
        assertNull(me.screen.value.undoMenu)
    }

    @Test
    fun `there is room between two cards at one position`() {
        listOf(me.offline { add(5, "e", TO_DO, 1) }, them.offline { add(4, "d", TO_DO, 1) }).forEach { send -> send() }
        assertEquals(me.cards.getValue(4).place, me.cards.getValue(5).place)
        listOf(me.offline { add(7, "g", TO_DO, 2) }, them.offline { add(6, "f", TO_DO, 2) }).forEach { send -> send() }
        me.move(TO_DO, 3, 3)
        assertEquals(listOf("1463752||", "1463752||"), listOf(me.columns(), them.columns()))
        assertThrows(IllegalArgumentException::class.java) { me.add(7, "again", DONE, 0) }
    }

    @Test
    fun `ten thousand inserts at one place keep their order`() {
        val model = mutableListOf(1, 2, 3)
        for (id in 4..10_003) {
            // The last inserts go to alternate sides of the newest card, which makes the fractions grow fastest.
            val index = 1 + maxOf(0, id - 9_500) / 2
            me.add(id, "", TO_DO, index)
            model.add(index, id)
        }
        assertEquals(model, me.ids(TO_DO))
    }

    @Test
    fun `edits from another thread survive typing and undo`() {
        me.select(listOf(1))
        val collaborator = thread { repeat(500) { n -> me.receive { cards -> cards.update(1) { it.copy(owner = "$n") } } } }
        repeat(500) { me.type("!") }
        collaborator.join()
        me.undo()
        assertEquals(opened.getValue(1).copy(owner = "499"), me.cards[1])
    }

    @Property(seed = "1", tries = 100)
    fun `every card is in exactly one column, whatever two users do`(
        @ForAll seed: Long,
    ) {
        val random = Random(seed)
        val users = List(2) { Kanban(opened) }
        val views = users.associateWith { Column.entries.map(::ColumnView) }
        for (id in 4..80) {
            val user = users.random(random)
            val before = user.cards
            user.actAtRandom(random, id)
            (users - user).single().receive { it.patch(before.diff(user.cards)) }
            for ((each, columns) in views) {
                columns.forEach { it.show(each.screen.value) }
                assertEquals(user.cards.values, columns.flatMap { it.widgets }.sortedBy { it.id })
                for ((column, view) in Column.entries.zip(columns)) {
                    assertTrue(view.widgets.all { it.place.column == column })
                    assertEquals(user.ids(column), view.widgets.map { it.id })
                }
            }
        }
    }

    private fun Kanban.actAtRandom(
        random: Random,
        newId: Int,
    ) {
        val column = Column.entries.random(random)
        val index = random.nextInt(4)
        when (random.nextInt(14)) {
            0, 1 -> add(newId, "", column, index)
            2, 3 -> select(cards.keys.shuffled(random).take(1 + random.nextInt(2)))
            4, 5, 6 -> dragTo(column, index)
            7 -> type("x")
            8 -> assign(listOf("Ann", "Bo", null).random(random))
            9 -> if (random.nextBoolean()) delete() else drop()
            10 -> escape()
            11, 12 -> undo()
            else -> redo()
        }
    }
}
