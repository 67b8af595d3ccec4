// A program written for release 0.4.0 and its OrderedMaps.kt. It uses the names that later files gave new meanings on other types.
// Add to it only what compiles against 0.4.0, and do not change it to suit a later release.
@file:Suppress("ktlint:standard:no-wildcard-imports")

package dev.bristlecone.released.v4

import dev.bristlecone.Change
import dev.bristlecone.OrderedMap
import dev.bristlecone.history.UndoStack
import dev.bristlecone.kt.*

private fun show(vararg results: Any?) = println(results.joinToString(" "))

private val map = orderedMapOf(1 to "a", 3 to "b")
private val names = orderedSetOf(String.CASE_INSENSITIVE_ORDER, "ash", "Elm")

/** These calls are Kotlin's own, and must stay so. */
private fun kotlinsFunctions() {
    show(map.filterTo(mutableListOf()) { it.key > 1 }, map.filterNotTo(ArrayList()) { it.key > 1 }) // [3=b] [1=a]
    show(map.entryAt(0) in map, map.contains(mapOf(1 to "z").entries.first()), map.toList()) // true false [1=a, 3=b]
    show(listOf("Elm", "ELM", null).map { it in names }) // [true, false, false]
    show(orderedSetOf(compareBy { it.first }, 1 to "a").toMap(), names.toSortedSet()) // {1=a} [Elm, ash]
    show(mapOf(1 to 2) + emptyMap(), mapOf(1 to 2) + emptyList()) // {1=2} {1=2}
    show(mapOf(1 to 2) + orderedSetOf(compareBy { it.first }, 3 to 4)) // {1=2, 3=4}
    show(listOf(1).containsAll(emptyList()), listOf(1).ifEmpty { 2 }, "".ifEmpty { "b" }) // true [1] b
    val nothing: List<Int>? = null
    show(nothing.orEmpty(), nothing.isNullOrEmpty(), (1..1).random()) // [] true 1
}

private fun extensions() {
    val isOdd: (Map.Entry<Int, String>) -> Boolean = { it.key % 2 == 1 }
    show(map.filter(isOdd), map.filterNot(test = isOdd), map.filter { return@filter it.key > 1 }) // {1=a, 3=b} {} {3=b}
    show(map.mapValues { it }, map.mapValuesNotNull { (k, v) -> v.takeIf { k > 1 } }) // {1=1=a, 3=3=b} {3=b}
    show(map.mapKeys(reverseOrder()) { it.value }, names.partition { it < "a" }) // {b=b, a=a} ([Elm], [ash])
    show(map.putAll(emptyList()), map.putAll(map.entries), map.edit { it.putAll(emptyList()).remove(1) }) // {1=a, 3=b} {1=a, 3=b} {3=b}
    show(map.getValue(1), map.getOrDefault(2, "z"), (map::get)(1), listOf(1, 2).filter(map::contains)) // a z a [1]
    show(names.withPrefix("e"), 1 in orderedMultimapOf(1 to 2)) // [] true
}

private fun changes() {
    val change = map.diff(map + (1 to "z")).single()
    show(if (change is Change.Updated) change.before.length + change.after.length else 0) // 2
    val stack = UndoStack.of(map, OrderedMap<Int, String>::replay).update("Drop") { it - 1 }
    show(stack.current, stack.nextUndo()?.label, stack.undoSteps().size) // {3=b} Drop 1
}

fun main() {
    kotlinsFunctions()
    extensions()
    changes()
}
