package dev.bristlecone.interop

import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import java.nio.file.Path
import kotlin.io.path.writeText

/** Compiles sources into the folder, as a user without Jackson would, and returns the errors and warnings. */
fun compile(
    folder: Path,
    sources: Map<String, String>,
): List<String> {
    val files = sources.map { (name, code) -> folder.resolve("$name.kt").apply { writeText(code) }.toString() }
    val classPath =
        System.getProperty("java.class.path").split(File.pathSeparator).filter {
            Regex("core[/\\\\]target|bristlecone-core|vavr|jspecify|error_prone|kotlin-stdlib") in
                it
        }
    val options = listOf("-no-stdlib", "-jvm-target", "17", "-d", folder.toString(), "-cp", classPath.joinToString(File.pathSeparator))
    val messages = ByteArrayOutputStream()
    K2JVMCompiler().exec(PrintStream(messages, true), *(options + files).toTypedArray())
    return messages.toString().lines().filter { Regex("\\b(error|warning|exception): ") in it }
}
