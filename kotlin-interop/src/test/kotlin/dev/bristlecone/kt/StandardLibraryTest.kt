package dev.bristlecone.kt

import dev.bristlecone.interop.IMPORT_EXTENSIONS
import dev.bristlecone.interop.compile
import dev.bristlecone.interop.program
import dev.bristlecone.interop.run
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path

/** Compiles the same expressions for Kotlin's maps and sets and for ours, and compares the results. */
class StandardLibraryTest {
    private val onMaps =
        """
        map.toMap()
        map.toMap(linkedMapOf<String, Int?>("z" to 0))
        map.toMutableMap().apply { put("z", 0) } to map
        map.toSortedMap()
        map.toSortedMap(reverseOrder())
        mapOf("z" to 0, "a" to 9) + map
        mutableMapOf<String, Int?>("z" to 0).also { it += map }
        mutableMapOf<Any, Any?>("z" to 0).apply { putAll(map) }
        map.filterTo(mutableMapOf()) { it.value != null }
        map.filterTo(sortedMapOf(reverseOrder())) { (key, _) -> key < "c" }
        map.filterNotTo(mutableMapOf()) { it.value != null }
        map.mapKeysTo(mutableMapOf()) { it.key.length }
        map.mapValuesTo(mutableMapOf()) { it.key }
        map.filter { it.key > "a" }
        map.filterNot { it.key.endsWith("1") }
        map.mapValues { it.key + it.value }
        map.mapKeys { it.key + it.value }
        map.mapKeys { it.key.take(1) }
        map.takeIf { it.size > 1 }.orEmpty()
        map.takeIf { it.size > 1 }.let { if (it.isNullOrEmpty()) -1 else it.size }
        map.isNullOrEmpty()
        map.ifEmpty { null }
        map.ifEmpty { other }.size
        listOf("a", "q", null).map { map[it] }
        listOf("a", "b", "q", null).map { it in map }
        listOf("a", "b", "q", null).map { map.containsKey(it) }
        listOf("a", "b", "q", null).map { key -> map.getOrDefault(key, 7) }
        run { val a: Int? by map; a }
        run { val q: Int? by map; q }
        map.maxByOrNull { it.key }
        map.firstNotNullOfOrNull { it.value }
        map.count { it.value == null }
        map.onEach { it.key }
        run<Any?> { map.filter { if (it.value == null) return@run it.key else true } }
        run<Any?> { map.filterNot { return@run it.key } }
        run<Any?> { map.mapValues { it.value ?: return@run it.key } }
        run<Any?> { map.mapKeys { it.value ?: return@run it.key }.size }
        sequence { map.mapValues { yield(it.key) }; map.filterTo(mutableMapOf()) { yield(it.key); true } }.toList()
        """

    private val onSets =
        """
        set.random(Random(1))
        set.randomOrNull(Random(2))
        set.random() in set
        set.takeIf { it.size > 1 }.orEmpty()
        set.takeIf { it.size > 1 }.let { if (it.isNullOrEmpty()) -1 else it.size }
        set.ifEmpty { null }
        set.toTypedArray().joinToString()
        set.indices
        listOf("a", "b", "c", null).containsAll(set)
        set.filterNot { it.endsWith("1") }
        set.partition { it.endsWith("1") }
        run<Any?> { set.partition { return@run it } }
        sequence { set.filterNot { yield(it); true } }.toList()
        """

    private val onBuilders =
        """
        listOf("a", "b", "q").map { key -> it.getOrPut(key) { 7 } }
        listOf("a", "b", "q").map { key -> it.getOrElse(key) { 7 } }
        listOf("a", "b", "q", null).map { key -> it.getOrDefault(key, 7) }
        listOf("a", "b", "q", null).map { key -> Triple(it[key], key in it, it.containsKey(key)) }
        listOf("a", "b", "q").map { key -> it.putIfAbsent(key, 7) }
        listOf("a", "b", "q").map { key -> it.compute(key) { _, n -> if (n == null) 7 else null } }
        listOf("a", "b", "q").map { key -> it.computeIfAbsent(key) { _ -> 7 } }
        listOf("a", "b", "q").map { key -> it.computeIfAbsent(key) { _ -> null } }
        listOf("a", "b", "q").map { key -> it.computeIfPresent(key) { _, n -> n + 1 } }
        listOf("a", "b", "q").map { key -> it.computeIfPresent(key) { _, _ -> null } }
        it.getValue("b")
        it.getValue("q")
        run<Any?> { it.getOrPut("q") { return@run "left" } }
        it.isEmpty() to it.isNotEmpty()
        run { it += "q" to 1; it += listOf("r" to 2); it += arrayOf("s" to 3); it += sequenceOf("a" to null) }
        run { it += mapOf("q" to 1); it += other }
        run { it.putAll(listOf("r" to 2)); it.putAll(arrayOf("s" to 3)); it.putAll(sequenceOf("a" to 4)) }
        run { it -= "a"; it -= listOf("b", "q") }
        run { it -= arrayOf("a"); it -= sequenceOf("b") }
        run { it -= set }
        run { it["q"] = 1; it.clear(); it["r"] = 2 }
        """

    private val kotlins =
        """
        val map: Map<String, Int?> = pairs.toMap()
        val other: Map<String, Int?> = mapOf("x" to 1)
        val set: Set<String> = map.keys.toSet()
        fun edited(change: (MutableMap<String, Int?>) -> Any?) = map.toMutableMap().let { change(it) to it.toSortedMap() }
        """

    private val ours =
        """
        val map = pairs.toOrderedMap()
        val other = orderedMapOf<String, Int?>("x" to 1)
        val set = map.keySet()
        fun edited(change: (OrderedMap.Builder<String, Int?>) -> Any?) = map.toBuilder().let { change(it) to it.build() }
        """

    private fun String.expressions() = trimIndent().lines()

    private val expressions = onMaps.expressions() + onSets.expressions() + onBuilders.expressions().map { "edited { $it }" }

    private fun source(declarations: String) =
        """
        |import kotlin.random.Random
        |fun show(result: () -> Any?) = println(try { result() } catch (e: NoSuchElementException) { "no such element" })
        |val small = listOf("a" to 1, "b" to null, "c" to 3)
        |for (pairs in listOf(listOf(), small, small + (1000..1500).map { "k" + it to it })) {
        |${(declarations.expressions() + expressions.map { "show { $it }" }).joinToString("\n").prependIndent()}
        |}
        """.trimMargin()

    @Test
    fun eachExpressionGivesWhatKotlinsOwnCollectionsGive(
        @TempDir folder: Path,
    ) {
        val sources = mapOf("Kotlins" to program(source(kotlins)), "Ours" to program(IMPORT_EXTENSIONS + source(ours)))
        assertEquals(emptyList<String>(), compile(folder, sources).filterNot { "Kotlins.kt" in it && "warning" in it })
        val (expected, actual) = sources.keys.map { run(folder, it) }
        assertEquals(3 * expressions.size, expected.size)
        expected.forEachIndexed { i, result -> assertEquals(result, actual[i], expressions[i % expressions.size]) }
    }
}
