package dev.bristlecone.interop

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import java.net.URLClassLoader
import java.nio.file.Path

/** Compiles and runs the manual's Kotlin. A comment after a println is what that line must print. */
class DocsTest {
    @Test
    fun examplesPrintWhatTheySay(
        @TempDir folder: Path,
    ) {
        val pages = File("../docs").walk().filter { it.extension == "md" } + File("../README.md")
        val examples =
            pages.flatMap { Regex("(?s)```kotlin\n(.*?)```").findAll(it.readText()) }.withIndex().associate { (i, block) ->
                "Example$i" to
                    block.groupValues[1]
            }
        assertTrue(examples.isNotEmpty())
        assertEquals(emptyList<String>(), compile(folder, examples.mapValues { (_, code) -> program(code) }))
        URLClassLoader(arrayOf(folder.toUri().toURL()), javaClass.classLoader).use { loader ->
            for ((name, code) in examples) {
                val expected = Regex("println\\(.* +// (.*)").findAll(code).map { it.groupValues[1] }.toList()
                assertEquals(expected, printedBy { loader.loadClass("${name}Kt").getMethod("main").invoke(null) })
            }
        }
    }

    private fun program(code: String): String {
        val (imports, statements) = code.lines().partition { it.startsWith("import ") }
        return (imports + "import dev.bristlecone.*" + "fun main() {" + statements + "}").joinToString("\n")
    }

    private fun printedBy(program: () -> Unit): List<String> {
        val usual = System.out
        val printed = ByteArrayOutputStream()
        System.setOut(PrintStream(printed, true))
        try {
            program()
        } finally {
            System.setOut(usual)
        }
        return printed.toString().trimEnd().lines()
    }
}
