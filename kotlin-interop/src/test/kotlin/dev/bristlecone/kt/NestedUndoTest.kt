package dev.bristlecone.kt

import dev.bristlecone.Change
import dev.bristlecone.OrderedMap
import dev.bristlecone.history.Replayers
import dev.bristlecone.history.UndoStack
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Test

/** Replayers, gestures and differences, as a Kotlin program with nullable properties writes them. */
class NestedUndoTest {
    private data class Address(
        val town: String,
        val street: String?,
    )

    private data class Person(
        val nickname: String?,
        val address: Address?,
        val isSelected: Boolean = false,
    )

    private val addresses = replayerOf<Address> { Address(part(Address::town), part(Address::street)) }
    private val people = replayerOf<Person> { current.copy(nickname = part { it.nickname }, address = part(Person::address, addresses)) }
    private val ely = Address("Ely", null)
    private val start = UndoStack.of(Person(null, ely), people)

    @Test
    fun undoLooksInsideANullablePart() {
        val mine = start.update("Edit") { it.copy(nickname = "Bo", address = Address("Rye", null), isSelected = true) }
        val both = mine.updateUntracked { it.copy(address = it.address?.copy(street = "High")) }
        assertEquals(Person(null, Address("Ely", "High"), true), both.undo().current)
        assertEquals(both.current, both.undo().redo().current)
    }

    @Test
    fun aChangeToOrFromNullIsOneUnit() {
        val cleared = start.update("Clear") { it.copy(address = null) }
        assertEquals(Person("Al", ely), cleared.updateUntracked { it.copy(nickname = "Al") }.undo().current)
        val rye = Address("Rye", null)
        assertEquals(Person(null, rye), cleared.updateUntracked { it.copy(address = rye) }.undo().current)
    }

    @Test
    fun aMapMayHaveNullValuesUnderAReplayerThatTakesNone() {
        val adding = UndoStack.Replayer<Int> { current, from, to -> current + to - from }
        val counts = Replayers.byKey<String, Int?>(adding.nullable())
        val from = orderedMapOf("a" to 1, "b" to null, "c" to 1)
        val to = orderedMapOf("a" to 2, "b" to 2, "c" to null)
        assertEquals(orderedMapOf("a" to 11, "b" to 2, "c" to 5), counts.replay(from + ("a" to 10) + ("c" to 5), from, to))
    }

    @Test
    fun aGestureIsOneStep() {
        val typed = "Bob".fold(start) { stack, c -> stack.updateGesture(start, "Type") { it.copy(nickname = it.nickname.orEmpty() + c) } }
        assertEquals(listOf("Bob"), typed.undoSteps.map { it.after.nickname })
        assertEquals("Type", typed.nextUndo?.label)
        assertEquals(typed.undoSteps, typed.undo().redoSteps)
        assertEquals(typed.nextUndo, typed.undo().nextRedo)
        assertNull(typed.cancelGesture(start).nextUndo)
    }

    @Test
    fun differencesHaveNullForAMissingSide() {
        val older = orderedMapOf("a" to 1, "b" to 2)
        val newer = older - "a" + ("b" to 5) + ("c" to 3)
        assertEquals(listOf(1 to null, 2 to 5, null to 3), older.diff(newer).map { it.before to it.after })
        assertEquals(listOf(0, 3, 0), older.diff(newer).map { if (it is Change.Updated) it.after - it.before else 0 })
        val sums: OrderedMap<String, Int> = older.mergeDifferences(newer) { _, ours, theirs -> theirs?.plus(ours ?: 0) }
        assertEquals(orderedMapOf("b" to 7, "c" to 3), sums)
        assertEquals(false, older.allDifferences(newer) { _, _, theirs -> theirs != null })
    }
}
