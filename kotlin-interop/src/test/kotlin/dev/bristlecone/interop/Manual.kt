package dev.bristlecone.interop

import java.io.File

fun kotlinBlocks(page: File): List<String> = Regex("(?s)```kotlin\n(.*?)```").findAll(page.readText()).map { it.groupValues[1] }.toList()

const val IMPORT_EXTENSIONS = "import dev.bristlecone.kt.*\n"

/** Puts the statements into a main function. What cannot be local stays outside. */
fun program(code: String): String {
    val parts = code.split(Regex("\n(?![ }])"))
    val (imports, rest) = parts.partition { it.startsWith("import ") }
    val (types, statements) = rest.partition { Regex("^(object|enum class|data class|@Serializable) ") in it }
    return (listOf("import dev.bristlecone.*") + imports + types + "fun main() {" + statements + "}").joinToString("\n")
}
