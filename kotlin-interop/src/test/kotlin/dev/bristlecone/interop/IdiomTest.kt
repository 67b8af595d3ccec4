package dev.bristlecone.interop

import dev.bristlecone.Balancing
import dev.bristlecone.Change
import dev.bristlecone.ConcurrentOrderedMap
import dev.bristlecone.GridMap
import dev.bristlecone.OrderedMap
import dev.bristlecone.OrderedSet
import dev.bristlecone.PlainMap
import dev.bristlecone.ReadableMap
import dev.bristlecone.SplayMap
import dev.bristlecone.SplayMultimap
import dev.bristlecone.history.History
import dev.bristlecone.history.Versioned
import dev.bristlecone.io.EntryFile
import io.vavr.control.Option
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path
import java.util.stream.Collectors
import kotlin.io.path.appendText

/** Every public type, used as Kotlin's own collections are, with no wrapper. */
class IdiomTest {
    private val ages = OrderedMap.of("fir", 400, "oak", 900)

    @Test
    fun `the sides of a change are nullable, except those of an update`() {
        val changes = ages.diff(ages.remove("fir").put("oak", 901))
        assertEquals(listOf(400, 901), changes.map { it.after() ?: it.before() })
        val updated = changes.filterIsInstance<Change.Updated<String, Int>>().single()
        assertEquals(listOf(1, 1), listOf(updated.after - updated.before, updated.after() - updated.before()))
    }

    @Test
    fun `a side that lacks the key is null in the functions for differences`() {
        val ours = OrderedMap.of("a", 1, "b", 2)
        val theirs = ours.remove("a").put("b", 5).put("c", 3)
        assertEquals(OrderedMap.of("b", 5, "c", 3), ours.mergeDifferences(theirs) { _, a, b -> b?.coerceAtLeast(a ?: 0) })
        assertTrue(ours.allDifferences(theirs) { _, a, b -> (a ?: 0) < (b ?: 9) })
    }

    @Test
    fun operatorsAndProperties() {
        val more: OrderedMap<String, Int> = ages + OrderedMap.of("yew", 3000) - "fir" + ages.entryAt(0)
        assertEquals(3, more.size)
        assertEquals(900, more["oak"])
        assertTrue("yew" in more && "ash" !in more && !more.isEmpty)
        assertEquals(setOf("fir", "oak"), ages.keys)
        assertEquals(1300, ages.values.sum())
        assertEquals("fir", ages.floorEntry("g")?.key)
        assertEquals(Balancing.AVL, ages.balancing())
    }

    @Test
    fun loopsAndTrailingLambdas() {
        val seen = StringBuilder()
        for ((name, age) in ages) seen.append(name, age)
        ages.forEach { name, _ -> seen.append(name) }
        ages.forEach { (_, age) -> seen.append(age) }
        assertEquals("fir400oak900firoak400900", seen.toString())
        val changed =
            ages
                .withDefaultProc { map, key -> map.size + key.length }
                .update("ash") { it * 10 }
                .merge(ages) { _, ours, theirs -> ours + theirs }
                .filter { _, age -> age < 1000 }
                .alter("elm") { Option.some(it.getOrElse(1)) }
                .mapValues { name, age -> "$name:$age" }
        assertEquals(listOf("ash:50", "elm:1", "fir:800"), changed.values)
        assertEquals(1300, ages.fold(0) { sum, _, age -> sum + age })
        assertEquals(3, ages.getOrElse("ash") { it.length })
        assertTrue(ages.any { _, age -> age > 500 } && ages.all { it.value > 0 })
    }

    @Test
    fun kotlinMapsGoInAndComeOut() {
        val view: Map<String, Int> = ages.putAll(mapOf("ash" to 200)).asMap()
        assertEquals(mapOf("ash" to 200, "fir" to 400, "oak" to 900), view)
        val builder = OrderedMap.copyOf(view).toBuilder()
        builder["elm"] = 1
        assertEquals(4, builder.build().size)
    }

    @Test
    fun valuesMayBeNullable() {
        val map =
            OrderedMap
                .redBlack<String, Int?>()
                .put("a", null)
                .put("b", 1)
                .update("b") { null }
        val value: Int? = map.fetch("b")
        assertNull(value)
        assertEquals(0, map.compact().size)
    }

    @Test
    fun recordsDestructureAndChangesAreExhaustive() {
        val (lower, entry, higher) = ages.split("fir")
        assertEquals(listOf(0, 400, 1), listOf(lower.size, entry?.value, higher.size))
        val (old, young) = ages.partition { _, age -> age > 500 }
        assertEquals(ages, young + old)
        val newer = (ages - "fir").put("oak", 901).put("yew", 1)
        val words =
            ages.diff(newer).map { change ->
                when (change) {
                    is Change.Added -> change.let { (key, value) -> "+$key$value" }
                    is Change.Removed -> change.let { (key, value) -> "-$key$value" }
                    is Change.Updated -> change.let { (key, before, after) -> "$key${after - before}" }
                }
            }
        assertEquals(listOf("-fir400", "oak1", "+yew1"), words)
        val merged = ages.put("oak", 0).mergeThreeWay(ages, newer) { (_, _, _, theirs) -> theirs }
        assertEquals(newer, merged)
    }

    @Test
    fun sets() {
        val set: OrderedSet<Int> = OrderedSet.of(3, 1) + 2 - 3 + OrderedSet.of(7, 8) - OrderedSet.of(8)
        assertTrue(7 in set && set.size == 3)
        assertEquals(listOf(1, 7), set.filter { it != 2 }.asSet().toList())
        assertEquals(2, set.floor(6) ?: 0)
    }

    @Test
    fun aggregates() {
        val sums = ages.aggregate(0, { _, age -> age }, Int::plus).put("yew", 3000)
        assertEquals(listOf(4300, 900, 400), listOf(sums.total(), sums.between("g", "p"), sums.before("oak")))
        assertEquals("oak", sums.firstReaching { it > 400 }?.key)
        val oldest = ages.aggregate<Int?>(null, { _, age -> age }) { a, b -> listOfNotNull(a, b).maxOrNull() }
        assertNull(oldest.from("yew"))
        assertEquals(listOf("oak"), oldest.select { it != null && it > 500 }.map { it.key }.toList())
    }

    @Test
    fun theOtherTrees() {
        val splay = SplayMap.create<String, Int>()
        splay["a"] = 1
        splay.update("a") { it + 1 }
        val plain = PlainMap.empty<String, Int>().putAll(mapOf("a" to 2, "b" to 3)) - "b"
        val maps: List<ReadableMap<String, Int>> = listOf(splay, plain)
        assertEquals(listOf(2, 2), maps.map { it["a"] })
        val multimap = SplayMultimap.create<Int, String>().apply { listOf("x", "y").forEach { put(1, it) } }
        assertEquals(listOf(2, "y", listOf(1, 1)), listOf(multimap.size, multimap[1], multimap.keys))
        val grid = GridMap.empty<Int, Int, String>().put(1, 2, "cell")
        assertEquals(listOf(1, "cell"), listOf(grid.size, grid[1, 2]))
        assertEquals(listOf("12cell"), grid.map { (x, y, value) -> "$x$y$value" })
    }

    @Test
    fun shapes() {
        val shape = ages.shape()
        val (key, parent, left, right) = shape.report().last()
        assertEquals(listOf("oak", null, "fir", null), listOf(key, parent, left, right))
        assertEquals(listOf(50), shape.health(1).map { (_, _, percent) -> percent })
        assertEquals(listOf(0, 2), shape.layout(0, 0, 1, 1).map { (_, x, y, parentX, parentY) -> parentX - x + y - parentY })
        assertEquals(400, shape.root()?.left()?.value())
    }

    @Test
    fun histories() {
        assertEquals(
            ages,
            History
                .of(ages)
                .commit(ages - "oak")
                .undo()
                .current(),
        )
        assertEquals(1, Versioned.of(ages).update { it - "oak" }.size)
    }

    @Test
    fun files(
        @TempDir folder: Path,
    ) {
        val file = folder.resolve("ages.csv")
        EntryFile.write(file, ages)
        file.appendText("ash,old")
        val (entries, rejected) = EntryFile.read(file, { it }, { it.toInt() })
        assertEquals(ages, OrderedMap.avl<String, Int?>().putAll(entries))
        assertEquals(listOf("3 ash,old"), rejected.map { (line, text) -> "$line $text" })
    }

    @Test
    fun theJdksNamesTakeKotlinsLambdas() {
        val changed =
            ages
                .merge("fir", 1, Int::plus)
                .compute("ash") { _, age -> (age ?: 0) + 1 }
                .computeIfAbsent("elm") { it.length }
                .computeIfPresent("oak") { _, age -> age.takeIf { it < 500 } }
                .edit { if ("ash" in it) it["yew"] = it["ash"]!! + it.size }
        assertEquals(OrderedMap.of("ash", 1, "elm", 3, "fir", 401, "yew", 4), changed)
        assertEquals(
            listOf("fir"),
            changed
                .filterKeys { it > "b" }
                .filterValues { it > 9 }
                .entries
                .map { it.key },
        )
        assertTrue(changed.isNotEmpty() && changed.containsKey(changed.lastKey()))
        assertEquals(OrderedMap.of(3, 2L), ages.keys.stream().collect(OrderedMap.groupingBy({ it.length }, Collectors.counting())))
    }

    @Test
    fun aSharedMapIsAMutableMap() {
        val shared = ConcurrentOrderedMap.from(ages)
        shared["ash"] = 1
        shared += "elm" to 2
        shared += mapOf("yew" to 3)
        shared -= "oak"
        assertEquals(4, shared.getOrPut("box") { 4 })
        assertTrue("ash" in shared && shared["oak"] == null)
        shared.entries.removeIf { (_, age) -> age > 100 }
        shared.headMap("b").clear()
        val asKotlins: MutableMap<String, Int> = shared
        assertEquals(listOf("box4", "elm2", "yew3"), asKotlins.map { (tree, age) -> "$tree$age" })
        assertEquals(OrderedMap.of("box", 4, "elm", 2), shared.update { it - "yew" })
        assertEquals(mapOf("box" to 4, "elm" to 2), shared)
        assertEquals(listOf(2, 6), listOf(shared.size, shared.values.sum()))
    }

    @Test
    fun aSubscriptionIsClosedByUse() {
        val store = Versioned.of(ages)
        val sizes = mutableListOf<Int>()
        store.subscribe { sizes += it.size }.use { store.set(ages - "fir") }
        store.undo()
        assertEquals(listOf(2, 1), sizes)
    }

    @Test
    fun trapsThatThrowSayWhatToDo() {
        val pairs = assertThrows<ClassCastException> { OrderedMap.of("a" to 1, "b" to 2) }
        assertTrue("write of(\"a\", 1, \"b\", 2)" in pairs.message.orEmpty())
        assertThrows<UnsupportedOperationException> { ages.asMap()["yew"] = 3000 }
    }
}
