package dev.bristlecone.interop

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.io.File
import java.lang.reflect.Field
import java.lang.reflect.Modifier
import java.nio.file.Path

/** Compiles and runs the manual's Kotlin. A comment after a println is what that line must print. */
class DocsTest {
    @Test
    fun examplesPrintWhatTheySay(
        @TempDir folder: Path,
    ) {
        val pages = File("../docs").walk().filter { it.extension == "md" } + File("../README.md")
        val programs = pages.flatMap(::kotlinBlocks).withIndex().associate { (i, code) -> "Example$i" to program(code) }
        assertTrue(programs.isNotEmpty())
        assertEquals(emptyList<String>(), compile(folder, programs))
        for ((name, code) in programs) {
            assertEquals(Regex("println\\(.* +// (.*)").findAll(code).map { it.groupValues[1] }.toList(), run(folder, name))
        }
    }

    @Test
    fun theComposeStabilityFileNamesOnlyClassesWithFinalFields() {
        val names = File("../docs/kotlin.md").readLines().filter { Regex("dev\\.bristlecone\\.[\\w.]+") matches it }
        assertTrue("dev.bristlecone.OrderedMap" in names)
        val fields = names.flatMap { Class.forName(it).declaredFields.toList() }
        assertEquals(emptyList<Field>(), fields.filterNot { Modifier.isFinal(it.modifiers) })
    }

    @Test
    fun theOrderBookMatchesOrdersAndKeepsItsOpening() {
        assertEquals(
            listOf(
                "Quote: none / none",
                "Quote: 99=4 / 101=5",
                "Quote: 99=4 / 102=6",
                "Bids down to 98: {99=4, 98=6}",
                "Asks at the opening: {101=5, 102=8}",
                "Since then: [Removed[key=101, value=5], Updated[key=102, before=8, after=6]]",
            ),
            printedBy { examples.main() },
        )
    }

    @Test
    fun `the to-do store follows edits and an undo`() {
        assertEquals(
            listOf(
                "[] {}",
                "[prune] {garden=1}",
                "[buy seed, prune] {garden=2, shop=1}",
                "[buy seed, buy tea, prune] {garden=2, shop=2}",
                "[buy tea, prune] {garden=1, shop=1}",
                "[buy seed, buy tea, prune] {garden=2, shop=2}",
            ),
            printedBy { examples.todo.main() },
        )
    }
}
