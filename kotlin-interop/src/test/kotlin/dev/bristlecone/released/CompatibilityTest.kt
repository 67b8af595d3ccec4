package dev.bristlecone.released

import dev.bristlecone.interop.compile
import dev.bristlecone.interop.libraries
import dev.bristlecone.interop.printedBy
import dev.bristlecone.interop.run
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.io.File
import java.nio.file.Path
import java.security.MessageDigest
import dev.bristlecone.released.v4.main as mainOf040
import dev.bristlecone.released.v5.main as mainOf050

/** Checks that a program written for a release works whether its author keeps that release's Kotlin files or copies today's. */
class CompatibilityTest {
    private fun program(name: String) = File("src/test/kotlin/dev/bristlecone/released/$name.kt").readText()

    private fun expectedFrom(name: String) = Regex("show\\(.* // (.*)").findAll(program(name)).map { it.groupValues[1] }.toList()

    /** Reads a file as it was released. The suffix .txt keeps the formatter away from it. */
    private fun released(
        version: String,
        name: String,
        sha256: String,
    ): Pair<String, String> {
        val bytes = File("src/test/resources/released/$version/$name.kt.txt").readBytes()
        assertEquals(sha256, MessageDigest.getInstance("SHA-256").digest(bytes).toHexString(), "$name must stay as it was released")
        return name to bytes.decodeToString()
    }

    private fun assertCompilesAndRuns(
        folder: Path,
        name: String,
        mainClass: String,
        vararg files: Pair<String, String>,
    ) {
        assertEquals(emptyList<String>(), compile(folder, mapOf(*files, "Program" to program(name)), libraries, listOf("-Werror")))
        assertEquals(expectedFrom(name), run(folder, mainClass, libraries))
    }

    @Test
    fun theFilesOf030CompileWithoutWarningsAndRunTheirProgram(
        @TempDir folder: Path,
    ) {
        val maps = released("0.3.0", "OrderedMaps", "790f7f3647555b61e8d8d093da2de1b74166ab48aadf75922e0232988232f02a")
        val serializers = released("0.3.0", "OrderedSerializers", "6740769361f8c81203f58ecb8f711b945fb96846f5a9a623405aa69e4b62864a")
        assertCompilesAndRuns(folder, "Program", "dev.bristlecone.released.Program", maps, serializers)
    }

    @Test
    fun theFileOf040CompilesWithoutWarningsAndRunsItsProgram(
        @TempDir folder: Path,
    ) {
        val maps = released("0.4.0", "OrderedMaps", "2ba414067aa69e278185021720a84dbee53bf846e2760c07d42806f662591353")
        assertCompilesAndRuns(folder, "Program040", "dev.bristlecone.released.v4.Program", maps)
    }

    @Test
    fun theFileOf050CompilesWithoutWarningsAndRunsItsProgram(
        @TempDir folder: Path,
    ) {
        val maps = released("0.5.0", "OrderedMaps", "cb66dc7aa34b76e9a90e0d7cf9c063e1b05163e5484d68146e157d082f9033ab")
        assertCompilesAndRuns(folder, "Program050", "dev.bristlecone.released.v5.Program", maps)
    }

    /** Maven has already compiled the programs against today's files, with -Werror. */
    @Test
    fun todaysFilesRunThePrograms() {
        assertTrue(listOf("Program", "Program040", "Program050").all { expectedFrom(it).isNotEmpty() })
        assertEquals(expectedFrom("Program"), printedBy(::main))
        assertEquals(expectedFrom("Program040"), printedBy(::mainOf040))
        assertEquals(expectedFrom("Program050"), printedBy(::mainOf050))
    }
}
