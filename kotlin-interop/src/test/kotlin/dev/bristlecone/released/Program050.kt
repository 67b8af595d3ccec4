// A program written for release 0.5.0 and its OrderedMaps.kt. It uses the functions that this release added.
// Add to it only what compiles against 0.5.0, and do not change it to suit a later release.
@file:Suppress("ktlint:standard:no-wildcard-imports")

package dev.bristlecone.released.v5

import dev.bristlecone.OrderedMap
import dev.bristlecone.history.Replayers
import dev.bristlecone.history.UndoStack
import dev.bristlecone.kt.*

private fun show(vararg results: Any?) = println(results.joinToString(" "))

private val map = arrayOf(1 to "a", 3 to "b").toOrderedMap()

private fun functionsOfMapAndSet() {
    val noKey: Int? = null
    val noMap: OrderedMap<Int, String>? = null
    show(map[noKey], noKey in map, noMap.orEmpty(), noMap.isNullOrEmpty(), noMap.ifEmpty { map }) // null false {} true {1=a, 3=b}
    show(map.toMap(), map.toSortedMap(reverseOrder()), mapOf(5 to "c") + map) // {1=a, 3=b} {3=b, 1=a} {5=c, 1=a, 3=b}
    show(map.filterTo(mutableMapOf()) { it.key > 1 }, map.mapValuesTo(mutableMapOf()) { it.key }) // {3=b} {1=1, 3=3}
    val set = arrayOf("elm").toOrderedSet()
    show(set.random(), set.indices, set.toTypedArray().toList(), listOf("ash", "elm").containsAll(set)) // elm 0..0 [elm] true
}

private fun functionsOfMutableMap() {
    val built =
        buildOrderedMap<Int, String> {
            this += map
            this += 5 to "c"
            this -= 1
            getOrPut(7) { "d" }
            putIfAbsent(3, "z")
        }
    show(built) // {3=b, 5=c, 7=d}
}

private data class Card(
    val title: String,
    val owner: String? = null,
)

private fun nestedUndo() {
    val card = replayerOf<Card> { current.copy(title = part(Card::title), owner = part(Card::owner)) }
    val start = UndoStack.of(orderedMapOf(1 to Card("Sow")), Replayers.byKey(card))
    val typed = start.updateGesture(start, "Type") { it + (1 to Card("Reap")) }
    val shared = typed.updateUntracked { it + (1 to Card("Reap", "Ann")) }
    show(shared.nextUndo?.label, shared.undoSteps.size, shared.undo().current) // Type 1 {1=Card(title=Sow, owner=Ann)}
    show(start.current.diff(typed.current).map { it.before?.title to it.after?.title }) // [(Sow, Reap)]
}

fun main() {
    functionsOfMapAndSet()
    functionsOfMutableMap()
    nestedUndo()
}
