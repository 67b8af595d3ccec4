package dev.bristlecone.kt

import dev.bristlecone.OrderedMap
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Assertions.assertSame
import org.junit.jupiter.api.Test
import kotlin.io.path.Path

/** What StandardLibraryTest cannot compare, because Kotlin's maps have no counterpart: defaults, comparators and sharing. */
class BuilderTest {
    @Test
    fun onlyGetAndGetValueUseTheDefault() {
        val counts = orderedMapOf("a" to 1).withDefaultValue(0)
        val edited =
            counts.edit {
                assertEquals(listOf(0, 7, 7), listOf(it.getValue("b"), it.getOrDefault("b", 7), it.getOrElse("b") { 7 }))
                assertEquals(2, it.getOrPut("b") { 2 })
                assertNull(it.putIfAbsent("c", 3))
                assertNull(it.computeIfPresent("d") { _, n -> n + 1 })
            }
        assertEquals("{a=1, b=2, c=3}", edited.toString())
        assertEquals(listOf(0, null), listOf("q", null).map { counts[it] })
        assertEquals(0, counts.edit { it.clear() }["a"])
    }

    @Test
    fun aNullableKeyIsMatchedByTheComparator() {
        val map = buildOrderedMap(String.CASE_INSENSITIVE_ORDER) { put("Elm", 1) }
        assertEquals(listOf(1, null), listOf("ELM", null).map { map[it] })
        assertEquals(listOf(true, false), listOf("a", null).map { it in orderedMultimapOf("a" to 1) })
        assertEquals("{Elm=2}", map.putAll(listOf("ELM" to 2)).toString())
    }

    @Test
    fun factoriesTakeArraysAndBuilders() {
        val map = buildOrderedMap<Int, String> { (1..4).forEach { this[it] = "n" } }
        assertEquals(arrayOf(4 to "n").toOrderedMap(), map.edit { it -= 1..3 })
        assertEquals("{2=b, 1=a}", arrayOf(1 to "a").toOrderedMap(reverseOrder()).putAll(arrayOf(2 to "b")).toString())
        assertEquals(map, map.clear().putAll(map.keys.asSequence().map { it to "n" }))
        assertEquals("[1, 2] [2, 1]", "${arrayOf(2, 1).toOrderedSet()} ${arrayOf(1, 2).toOrderedSet(reverseOrder())}")
    }

    @Test
    fun aPathIsOneKey() {
        val files = orderedMapOf(Path("a") to 1, Path("a", "b") to 2)
        assertEquals(orderedMapOf(Path("a") to 1), files.edit { it -= Path("a", "b") })
    }

    @Test
    fun theInlineFunctionsKeepTheOrderAndShareWhatTheyDoNotChange() {
        val map = (1..500).map { it to "n$it" }.toOrderedMap(reverseOrder()).withDefaultValue("none")
        assertSame(map, map.filter { true })
        assertSame(map, map.partition { true }.first)
        assertEquals(listOf("none", "none"), map.partition { it.key > 5 }.toList().map { it[0] })
        assertEquals(map.filterKeys { it % 7 == 0 }.toList(), map.mapValuesNotNull { (k, v) -> v.takeIf { k % 7 == 0 } }.toList())
        assertEquals(map.remove(250), map.mapValuesNotNull { (k, v) -> v.takeIf { k != 250 } })
        assertEquals(OrderedMap.of(0, "n1"), map.mapKeys { 0 })
    }
}
