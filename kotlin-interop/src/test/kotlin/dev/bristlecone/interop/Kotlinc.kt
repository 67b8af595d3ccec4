package dev.bristlecone.interop

import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import java.net.URLClassLoader
import java.nio.file.Path
import kotlin.io.path.writeText

private fun jars(pattern: String) = System.getProperty("java.class.path").split(File.pathSeparator).filter { Regex(pattern) in it }

/** The class path of a user without Jackson. */
val libraries =
    jars("core[/\\\\]target|bristlecone-core|vavr|jspecify|error_prone|kotlin-stdlib|kotlinx-(coroutines|serialization)")

/** The same, with today's OrderedMaps.kt and OrderedSerializers.kt. */
private val librariesAndExtensions = libraries + jars("test-classes")

/** Compiles sources into the folder, and returns the errors and warnings. */
fun compile(
    folder: Path,
    sources: Map<String, String>,
    classPath: List<String> = librariesAndExtensions,
    extraOptions: List<String> = emptyList(),
): List<String> {
    val files = sources.map { (name, code) -> folder.resolve("$name.kt").apply { writeText(code) }.toString() }
    val options = listOf("-no-stdlib", "-jvm-target", "17", "-d", folder.toString(), "-cp", classPath.joinToString(File.pathSeparator))
    val plugin = "-Xplugin=" + jars("kotlin-serialization-compiler-plugin").single()
    val messages = ByteArrayOutputStream()
    K2JVMCompiler().exec(PrintStream(messages, true), *(options + extraOptions + plugin + files).toTypedArray())
    return messages.toString().lines().filter { Regex("\\b(error|warning|exception): ") in it }
}

/** Runs a compiled source's main function with only the given class path, and returns the lines that it prints. */
fun run(
    folder: Path,
    name: String,
    classPath: List<String> = librariesAndExtensions,
): List<String> {
    val urls = (listOf(folder.toString()) + classPath).map { File(it).toURI().toURL() }
    return URLClassLoader(urls.toTypedArray(), ClassLoader.getPlatformClassLoader()).use { loader ->
        printedBy { loader.loadClass("${name}Kt").getMethod("main").invoke(null) }
    }
}

fun printedBy(program: () -> Unit): List<String> {
    val usual = System.out
    val printed = ByteArrayOutputStream()
    System.setOut(PrintStream(printed, true))
    try {
        program()
    } finally {
        System.setOut(usual)
    }
    return printed.toString().lines().dropLastWhile(String::isEmpty)
}
