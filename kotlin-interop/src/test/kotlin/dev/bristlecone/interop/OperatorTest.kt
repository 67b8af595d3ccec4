package dev.bristlecone.interop

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path

/** What each operator resolves to, with and without the manual's extensions. */
class OperatorTest {
    private val setup =
        """
        import kotlin.io.path.Path
        val map = OrderedMap.of(1, "a", 2, "b", 3, "c")
        val set = OrderedSet.of(1, 2, 3)
        val plain = PlainMap.empty<Int, String>().putAll(map)
        val longs = OrderedMap.of(1L, "a", 2L, "b")
        val paths = OrderedMap.of(Path("a"), 1, Path("a", "b"), 2, Path("b"), 3)
        val byText = compareBy<List<Int>> { it.toString() }
        val lists = OrderedMap.avl<List<Int>, String>(byText).put(listOf(), "r").put(listOf(1), "a").put(listOf(1, 2), "b")
        val mixed = OrderedMap.avl<Any, String>(compareBy { it.toString() }).put(1, "a").put(listOf(1), "b")
        fun show(result: Any) = println(if (result is List<*>) "list" else result.toString().replace('\\', '/'))
        """.trimIndent()

    private val always =
        mapOf(
            "map - 1" to "{2=b, 3=c}",
            "map - listOf(1, 2)" to "{3=c}",
            "map - setOf(1, 9)" to "{2=b, 3=c}",
            "map - emptyList()" to "{1=a, 2=b, 3=c}",
            "map - map.take(2).keys" to "{3=c}",
            "longs - listOf(1)" to "{2=b}",
            "map.take(1) + mapOf(4 to \"d\")" to "{1=a, 4=d}",
            "map.take(1) + map.drop(2)" to "{1=a, 3=c}",
            "map.take(1) + map.entryAt(1)" to "{1=a, 2=b}",
            "run { var m = map; m += mapOf(1 to \"z\"); m -= listOf(2); m -= 3; m }" to "{1=z}",
            "set + 4" to "[1, 2, 3, 4]",
            "set + listOf(3, 4)" to "[1, 2, 3, 4]",
            "set + OrderedSet.of(0)" to "[0, 1, 2, 3]",
            "set - 1" to "[2, 3]",
            "set - listOf(3, 4)" to "[1, 2]",
            "set - OrderedSet.of(2)" to "[1, 3]",
            "run { var s = set; s += setOf(7); s -= setOf(1, 2); s }" to "[3, 7]",
            "plain - listOf(1, 2) + mapOf(4 to \"d\")" to "{3=c, 4=d}",
            "paths - Path(\"a\", \"b\")" to "{a=1, b=3}",
            "paths - listOf(Path(\"a\", \"b\"), Path(\"b\"))" to "{a=1}",
            "paths.take(1) + mapOf(Path(\"c\", \"d\") to 4)" to "{a=1, c/d=4}",
            "paths.keySet().take(1) + Path(\"c\", \"d\")" to "[a, c/d]",
            "paths.keySet().take(1) + listOf(Path(\"c\", \"d\"))" to "[a, c/d]",
            "paths.keySet() - Path(\"a\", \"b\")" to "[a, b]",
            "paths.keySet() - listOf(Path(\"a\", \"b\"))" to "[a, b]",
            "lists - listOf(1, 2)" to "{[1]=a, []=r}",
            "lists - emptyList()" to "{[1, 2]=b, [1]=a}",
            "lists - emptyList<List<Int>>()" to "{[1, 2]=b, [1]=a, []=r}",
            "lists - listOf(listOf(1), listOf(1, 2))" to "{[]=r}",
            "lists.clear() + mapOf(listOf(3) to \"c\")" to "{[3]=c}",
            "lists.keySet().clear() + listOf(3, 4)" to "[[3, 4]]",
            "lists.keySet().clear() + emptyList()" to "[[]]",
            "lists.keySet().clear() + listOf(listOf(3), listOf(4))" to "[[3], [4]]",
            "lists.keySet() - listOf(1, 2)" to "[[1], []]",
            "lists.keySet() - listOf()" to "[[1, 2], [1]]",
            "lists.keySet() - setOf(listOf(1, 2))" to "[[1], []]",
            "mixed - listOf(1)" to "{1=a}",
            "mixed.remove(listOf(1)) - listOf(1)" to "{1=a}",
            "mixed.keySet().clear() + listOf(1, 2)" to "[[1, 2]]",
        )

    private val listsUnlessExtended =
        mapOf(
            "map + (4 to \"d\")" to "{1=a, 2=b, 3=c, 4=d}",
            "map.take(1) + listOf(4 to \"d\", 1 to \"z\")" to "{1=z, 4=d}",
            "paths.take(1) + (Path(\"c\", \"d\") to 4)" to "{a=1, c/d=4}",
            "lists.clear() + (listOf(3) to \"c\")" to "{[3]=c}",
            "map - (1..2)" to "{3=c}",
            "map - set.take(1)" to "{2=b, 3=c}",
            "set + (3..4)" to "[1, 2, 3, 4]",
            "set - (1..2)" to "[3]",
            "set + arrayOf(4) - sequenceOf(1)" to "[2, 3, 4]",
            "set + sequenceOf(4) - arrayOf(1)" to "[2, 3, 4]",
            "map - sequenceOf(1) - arrayOf(2)" to "{3=c}",
            "map.clear() + sequenceOf(1 to \"a\") + arrayOf(2 to \"b\")" to "{1=a, 2=b}",
            "map.clear() + map.entries" to "{1=a, 2=b, 3=c}",
            "map.filter { (key, _) -> key > 1 }" to "{2=b, 3=c}",
            "map.filterNot { it.key > 1 }" to "{1=a}",
            "map.partition { it.key > 1 }.first" to "{2=b, 3=c}",
            "set.filterNot { it > 1 }" to "[1]",
            "set.partition { it > 1 }.second" to "[1]",
        )

    /** The manual lists these. */
    private val alwaysLists =
        listOf(
            "SplayMultimap.create<Int, Int>() - 1",
            "GridMap.empty<Int, Int, Int>() - 1",
            "map.takeWhile { it.key < 2 }",
            "set.reversed()",
        )

    @Test
    fun operatorsGiveMapsAndSets(
        @TempDir folder: Path,
    ) {
        val bare = always + (listsUnlessExtended.keys + alwaysLists).associateWith { "list" }
        val helped = always + listsUnlessExtended + alwaysLists.associateWith { "list" }
        val sources = mapOf("Bare" to program(showing(bare)), "Helped" to program(IMPORT_EXTENSIONS + showing(helped)))
        assertEquals(emptyList<String>(), compile(folder, sources))
        for ((name, expected) in mapOf("Bare" to bare, "Helped" to helped)) {
            val printed = run(folder, name)
            assertEquals(expected.size, printed.size)
            assertEquals(emptyList<Any>(), expected.keys.zip(printed) - expected.toList().toSet(), name)
        }
    }

    private fun showing(cases: Map<String, String>) = setup + cases.keys.joinToString("") { "\nshow($it)" }
}
