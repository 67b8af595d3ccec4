package dev.bristlecone.interop

import java.io.File

fun kotlinBlocks(page: File): List<String> = Regex("(?s)```kotlin\n(.*?)```").findAll(page.readText()).map { it.groupValues[1] }.toList()

/** The file that the manual tells users to paste. */
val pasted: String = kotlinBlocks(File("../docs/kotlin.md")).single { it.startsWith("// OrderedMaps.kt") }

/** That file, in a package that a program has to import. */
val pastedSource = "OrderedMaps" to "package pasted\n$pasted"

/** Puts the statements into a main function. What cannot be local stays outside. */
fun program(
    code: String,
    withPasted: Boolean,
): String {
    val (outside, statements) = code.lines().partition { Regex("^(import|object|@Serializable) ") in it }
    val imports = listOfNotNull("import dev.bristlecone.*", "import pasted.*".takeIf { withPasted })
    return (imports + outside + "fun main() {" + statements + "}").joinToString("\n")
}
