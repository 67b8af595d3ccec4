package dev.bristlecone.interop

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path

/** Each misuse is paired with its mended twin, so that it is known to fail for the right reason. */
class MisuseTest {
    private val wrongAndRight =
        listOf(
            "map.put(null, 1)" to "map.put(\"k\", 1)",
            "map.fetch(null)" to "map[null]",
            "map[1]" to "map[\"k\"]",
            "1 in map" to "\"k\" in map",
            "map.edit { it += \"k\" to null }" to "nullable.edit { it += \"k\" to null }",
            "map.edit { it.getOrPut(\"k\") { null } }" to "nullable.edit { it.getOrPut(\"k\") { null } }",
            "map.mergeDifferences(map) { _, a, b -> a + b }" to "map.mergeDifferences(map) { _, a, b -> a ?: b }",
            "map.allDifferences(map) { _, a, _ -> a > 1 }" to "map.allDifferences(map) { _, a, _ -> a == 1 }",
            "map.diff(map)[0].after + 1" to "map.diff(map)[0].after?.plus(1)",
            "replayerOf<Pair<Int, Int?>> { part { it.second } to 1 }" to "replayerOf<Pair<Int, Int?>> { 1 to part { it.second } }",
            "OrderedMap.avl<String?, Int>()" to "OrderedMap.avl<String, Int?>()",
            "OrderedSet.of(1).add(null)" to "OrderedSet.of(1).add(2)",
            "map.put(\"k\", null)" to "nullable.put(\"k\", null)",
            "map.withDefaultValue(null)" to "nullable.withDefaultValue(null)",
            "map.putAll(mapOf(\"k\" to null))" to "nullable.putAll(mapOf(\"k\" to null))",
            "map.update(\"k\") { null }" to "nullable.update(\"k\") { null }",
            "map.merge(map) { _, _, _ -> null }" to "nullable.merge(nullable) { _, _, _ -> null }",
            "map.withDefaultProc { _, _ -> null }" to "nullable.withDefaultProc { _, _ -> null }",
            "map.getOrElse(\"k\") { null } + 1" to "map.getOrElse(\"k\") { 0 } + 1",
            "map.fold<Int>(0) { _, _, _ -> null }" to "map.fold<Int?>(0) { _, _, _ -> null }",
            "map.mapValues<Int> { _, _ -> null }" to "map.mapValues<Int?> { _, _ -> null }",
            "map.alter(\"k\") { null }" to "map.alter(\"k\") { it }",
            "Versioned.of(map).update { null }" to "Versioned.of(map).update { it }",
            "OrderedMap.empty<Any, Int>()" to "OrderedMap.empty<java.time.LocalDate, Int>()",
            "nullable.merge(\"k\", null) { a, _ -> a }" to "nullable.merge(\"k\", 1) { a, b -> a + b }",
            "map.compute(\"k\") { _, n -> n + 1 }" to "map.compute(\"k\") { _, n -> n?.plus(1) }",
            "map.leftJoin(map) { _, a, b -> a + b }" to "map.innerJoin(map) { _, a, b -> a + b }",
            "map.outerJoin(map) { _, a, _ -> a + 1 }" to "map.leftJoin(map) { _, a, _ -> a + 1 }",
            "map.innerJoin(nullable) { _, a, b -> a + b }" to "nullable.innerJoin(map) { _, a, _ -> a }.fetch(\"k\") + 1",
            "map.computeAll(map) { _, a, b -> a + b }" to "map.computeAll(map) { _, a, b -> a?.plus(b) }",
            "map.keySet().withValues<Int> { null }" to "map.keySet().withValues<Int?> { null }",
            "map.floorKey(\"k\").length" to "map.firstKey().length",
            "map.edit { it[\"k\"] = null }" to "nullable.edit { it[\"k\"] = null }",
            "map.aggregate<Int>(0, { _, _ -> null }) { a, _ -> a }" to "map.aggregate<Int?>(0, { _, _ -> null }) { a, _ -> a }",
            "map[\"k\"] = 1" to "splay[\"k\"] = 1",
            "splay[\"k\"] = null" to "splay[\"k\"] = 0",
            "map[\"k\"] + 1" to "map.getValue(\"k\") + 1",
            "map.floorEntry(\"k\").key" to "map.floorEntry(\"k\")?.key",
            "map.split(\"k\").entry().key" to "map.split(\"k\").entry()?.key",
            "map.keySet().floor(\"k\").length" to "map.keySet().elementAt(0).length",
            "map.shape().root().key()" to "map.shape().root()?.key()",
            "splay.remove(\"k\") + 1" to "splay.fetch(\"k\") + 1",
            "nullable.fetch(\"k\") + 1" to "map.fetch(\"k\") + 1",
            "nullable.forEach { _, value -> value + 1 }" to "map.forEach { _, value -> value + 1 }",
            "map + (1 to 1)" to "map + (\"k\" to 1)",
            "map + (\"k\" to null)" to "nullable + (\"k\" to null)",
            "map - map.floorKey(\"k\")" to "map - map.firstKey()",
            "OrderedSet.of(1L) + map.size" to "OrderedSet.of(1L) + map.size.toLong()",
            "OrderedSet.of(1L) - map.size" to "OrderedSet.of(1L).toList() - map.size",
            "splay - \"k\"" to "splay.remove(\"k\")",
            "for ((_, value) in nullable) value + 1" to "for ((_, value) in map) value + 1",
        )

    private fun program(
        name: String,
        statement: String,
    ) = """
        import dev.bristlecone.*
        import dev.bristlecone.history.*
        import dev.bristlecone.kt.*
        fun $name(map: OrderedMap<String, Int>, nullable: OrderedMap<String, Int?>, splay: SplayMap<String, Int>) {
            $statement
        }
        """.trimIndent()

    @Test
    fun misuseDoesNotCompile(
        @TempDir folder: Path,
    ) {
        val statements = wrongAndRight.flatMapIndexed { i, (wrong, right) -> listOf("wrong$i" to wrong, "right$i" to right) }.toMap()
        val sources = statements.mapValues { (name, statement) -> program(name, statement) }
        val errors = compile(folder, sources).filter { "error: " in it }
        val surprises = statements.filterKeys { name -> errors.any { "$name.kt" in it } != name.startsWith("wrong") }
        assertEquals(emptyMap<String, String>(), surprises, errors.joinToString("\n"))
    }

    @Test
    fun theReturnValueCheckerReportsADiscardedUpdate(
        @TempDir folder: Path,
    ) {
        val statements =
            mapOf(
                "discardedPut" to "map.put(\"k\", 1)",
                "discardedStep" to "History.of(map).undo()",
                "inABuilder" to "println(map.edit { it.put(\"k\", 1); it.remove(\"j\") })",
                "onAMutableMap" to "splay.put(\"k\", 1)",
            )
        val sources = statements.mapValues { (name, statement) -> program(name, statement) }
        val warnings = compile(folder, sources, extraOptions = listOf("-Xreturn-value-checker=check"))
        val reported = statements.keys.filter { name -> warnings.any { "$name.kt" in it && "unused return value" in it } }
        assertEquals(listOf("discardedPut", "discardedStep"), reported, warnings.joinToString("\n"))
    }
}
